// Reads a style file of any kind. It pulls in three parsers, so load it on demand.

import { readBase16 } from "./base16.js";
import { readChromaStyle } from "./chroma-xml.js";
import type { Style } from "./style.js";
import { readVsCodeTheme } from "./vscode.js";

type Kind = "xml" | "json" | "yaml";

function kindOf(source: string, file: string): Kind {
  const isBase16 = /\bbase00["']?\s*:/.test(source);
  if (/\.xml$/i.test(file)) return "xml";
  if (/\.ya?ml$/i.test(file)) return "yaml";
  if (/\.jsonc?$/i.test(file)) return isBase16 ? "yaml" : "json";
  const first = source.trimStart()[0];
  if (first === "<") return "xml";
  return (first === "{" || first === "/") && !isBase16 ? "json" : "yaml";
}

/** Reads Chroma XML, a base16 scheme or a VS Code theme. Errors begin with `file:line:`. */
export function readStyle(source: string, file: string): Style {
  const text = source.replace(/^\ufeff/, "");
  const kind = kindOf(text, file);
  if (kind === "xml") return readChromaStyle(text, file);
  const stem = (file.split(/[\\/]/).at(-1) ?? "").replace(/\.\w+$/, "");
  const name = stem.replace(/[^\w.+-]/g, "-") || "custom";
  return kind === "json" ? readVsCodeTheme(text, file, name) : readBase16(text, file, name);
}
