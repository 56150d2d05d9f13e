// The optional configuration file. A run without one pays for a failed stat and nothing more.

import { existsSync } from "node:fs";
import type { LexerPatterns } from "../../catalog/catalog.js";
import { userFolder, within } from "../../catalog/paths.js";
import type { Style } from "../../style/style.js";
import type { Options } from "../options.js";

export type StyleKey = "style" | "lightStyle" | "darkStyle";

export interface Config extends LexerPatterns {
  /** Loads a style only when asked, so a wrong name that a flag overrides does no harm. */
  style(key: StyleKey): Style | undefined;
}

export function findConfig(options: Options): Config | undefined {
  if (options["no-config"] || options.compat) return undefined;
  const folder = userFolder("config");
  const file = options.config ?? (folder && within(folder, "config.json"));
  if (file === undefined || (options.config === undefined && !existsSync(file))) return undefined;
  return (require("./read-config.js") as typeof import("./read-config.js")).readConfig(file);
}
