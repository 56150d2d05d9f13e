// The optional configuration file. A run without one pays for a failed stat and nothing more.

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Catalog, LexerEntry } from "../../catalog/catalog.js";
import { userFolder } from "../../catalog/paths.js";
import type { Style } from "../../style/style.js";

export type StyleKey = "style" | "lightStyle" | "darkStyle";

export interface Config {
  /** Loads a style only when asked, so a wrong name that a flag overrides does no harm. */
  style(key: StyleKey): Style | undefined;
  /** The lexer that the file's patterns give a path. */
  lexerFor(path: string, catalog: Catalog): { entry: LexerEntry; reason: string } | undefined;
}

export function findConfig(options: { config?: string; "no-config"?: boolean }): Config | undefined {
  if (options["no-config"]) return undefined;
  const folder = userFolder("config");
  const file = options.config ?? (folder && join(folder, "config.json"));
  if (file === undefined || (options.config === undefined && !existsSync(file))) return undefined;
  return (require("./read-config.js") as typeof import("./read-config.js")).readConfig(file);
}
