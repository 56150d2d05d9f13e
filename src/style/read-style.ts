// Reads a style file of any kind. It pulls in three parsers, so load it on demand.

import { HlError } from "../errors.js";
import { LARGEST_XML } from "../grammar/xml.js";
import { readBase16 } from "./base16.js";
import { readChromaStyle } from "./chroma-xml.js";
import { printable, safeName } from "./safe-text.js";
import type { Style } from "./style.js";
import { readVsCodeTheme } from "./vscode.js";

type Kind = "xml" | "json" | "yaml";

/** In characters. The YAML parser's time is quadratic in the number of keys, and a scheme has about twenty. */
const LARGEST: Record<Kind, number> = { xml: LARGEST_XML, json: 4 << 20, yaml: 32 << 10 };

function kindOf(source: string, file: string): Kind {
  if (/\.xml$/i.test(file)) return "xml";
  if (/\.ya?ml$/i.test(file)) return "yaml";
  // A base16 scheme may be written in JSON, which YAML includes.
  const json = /"base00"\s*:/.test(source) && !source.includes('"tokenColors"') ? "yaml" : "json";
  if (/\.jsonc?$/i.test(file)) return json;
  const first = source.trimStart()[0];
  if (first === "<") return "xml";
  return first === "{" || first === "/" ? json : "yaml";
}

function read(source: string, file: string): Style {
  const kind = kindOf(source, file);
  if (source.length > LARGEST[kind]) {
    throw new HlError(
      `${file}:1: larger than the limit of ${LARGEST[kind] >> 10} KB for a style in ${kind.toUpperCase()}`,
    );
  }
  if (kind === "xml") return readChromaStyle(source, file);
  const name = safeName((file.split(/[\\/]/).at(-1) ?? "").replace(/\.\w+$/, "")) || "custom";
  return kind === "json" ? readVsCodeTheme(source, file, name) : readBase16(source, file, name);
}

/** Reads Chroma XML, a base16 scheme or a VS Code theme. Errors begin with `file:line:`. */
export function readStyle(source: string, file: string): Style {
  try {
    return read(source.replace(/^\ufeff/, ""), file);
  } catch (error) {
    // The parsers' own messages quote the file too.
    throw error instanceof HlError ? new HlError(printable(error.message)) : error;
  }
}
