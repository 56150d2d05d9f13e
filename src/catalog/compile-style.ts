// From a style's file to its resolved form and what formats make of it.
// This pulls in the parsers, so it is loaded on demand.

import { resolve } from "node:path";
import { htmlMarkup } from "../format/native/html.js";
import { wholePage } from "../format/native/stylesheet.js";
import { terminalMarkup } from "../format/native/terminal.js";
import { tokenTables } from "../format/token-tables.js";
import { decodeText } from "../input/decoder.js";
import { readStyle } from "../style/read-style.js";
import { checksum } from "./checksum.js";
import type { Compiled } from "./compiled.js";

/** The content is a line of JSON, with the style, its page's CSS and the place of each token table; then the tables. */
export function compileStyle(file: string, own: Buffer): Compiled {
  const style = readStyle(decodeText(own), file);
  const settings = { style, options: {} };
  const tables: Uint8Array[] = [];
  const places: Record<string, [start: number, end: number]> = {};
  let end = 0;
  for (const name of ["html", 4, 8, 24] as const) {
    const table = tokenTables(name === "html" ? htmlMarkup(settings) : terminalMarkup(settings, name));
    tables.push(table);
    places[name] = [end, end + table.length];
    end += table.length;
  }
  return {
    content: Buffer.concat([Buffer.from(`${JSON.stringify([style, wholePage(settings), places])}\n`), ...tables]),
    sources: [[resolve(file), checksum(own), own]],
  };
}
