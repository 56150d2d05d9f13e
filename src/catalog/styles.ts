// Finding styles.

import { existsSync, readdirSync } from "node:fs";
import { unknownName } from "../errors.js";
import { PREPARED } from "../format/native/prepared.js";
import type { Style } from "../style/style.js";
import { fromUtf8 } from "../utf8.js";
import { loadCompiled } from "./compiled.js";
import { readDefinitionFile } from "./files.js";
import { BUILT_IN_STYLES, within } from "./paths.js";

export function styleNames(): string[] {
  return readdirSync(BUILT_IN_STYLES)
    .filter((file) => file.endsWith(".xml"))
    .map((file) => file.slice(0, -".xml".length))
    .sort();
}

function load(file: string, builtName?: string): Style {
  const own = readDefinitionFile(file);
  const { content } = loadCompiled(file, own, builtName, () => {
    const { compileStyle } = require("./compile-style.js") as typeof import("./compile-style.js");
    return compileStyle(file, own);
  });
  const tables = content.subarray(content.indexOf(10) + 1);
  const [style, pageCss, places] = JSON.parse(fromUtf8(content.subarray(0, content.length - tables.length)));
  PREPARED.set(style, { pageCss, tables: (name) => tables.subarray(...places[name]) });
  return style;
}

/** A built-in style, by its name in any case. */
export function findStyle(name: string): Style | undefined {
  const key = name.toLowerCase();
  const file = within(BUILT_IN_STYLES, `${key}.xml`);
  return /^[\w+-]+$/.test(key) && existsSync(file) ? load(file, `${key}.style`) : undefined;
}

function isFile(nameOrFile: string): boolean {
  return /[\\/]|\.(xml|ya?ml|jsonc?)$/i.test(nameOrFile) || existsSync(nameOrFile);
}

export function requireStyle(nameOrFile: string): Style {
  const style = findStyle(nameOrFile) ?? (isFile(nameOrFile) ? load(nameOrFile) : undefined);
  if (!style) throw unknownName("style", nameOrFile, styleNames(), "--list-styles");
  return style;
}
