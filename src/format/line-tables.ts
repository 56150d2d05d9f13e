// Adds to a markup's token tables what goes around its lines. src/kernel/protocol.ts gives the layout.

import * as protocol from "../kernel/protocol.js";
import { toUtf8 } from "../utf8.js";
import type { LineRange, Markup } from "./markup.js";

const LINE_FEED = 10;
const LARGEST_WORD = 2 ** 31 - 1;
const LONGEST_NUMBER = 20;

function clamp(number: number): number {
  return Math.max(-LARGEST_WORD, Math.min(number, LARGEST_WORD));
}

/** In rising order of both ends. */
function withoutOverlaps(ranges: readonly LineRange[]): number[] {
  const ends: number[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (first <= last && last > (ends.at(-1) ?? -Infinity)) ends.push(clamp(first), clamp(last));
  }
  return ends;
}

export function withLines(tokenTables: Uint8Array, markup: Markup): Uint8Array {
  if (markup.newline === "plain") return tokenTables;
  const { lineStart = "", lineEnd = "", lastLineEnd = "", numberWidth = 0 } = markup;
  const { markedLineStart = lineStart, markedLineEnd = lineEnd, markedLastLineEnd = lastLineEnd } = markup;
  const strings = [lineStart, lineEnd, lastLineEnd, markedLineStart, markedLineEnd, markedLastLineEnd].map(toUtf8);
  const ends = markup.marked ? withoutOverlaps(markup.marked) : [];
  const ranges = (tokenTables.length + 3) & ~3;
  let offset = ranges + 4 * ends.length;
  const bytes = new Uint8Array(strings.reduce((size, { length }) => size + length, offset));
  const words = new Int32Array(bytes.buffer, 0, offset >> 2);
  bytes.set(tokenTables);
  bytes[4 * protocol.SPECIAL_BYTES + LINE_FEED] |= 1;
  words[protocol.NEWLINE_MODE] = markup.newline === "outside" ? protocol.NEWLINE_OUTSIDE : protocol.NEWLINE_INSIDE;
  words[protocol.FIRST_LINE] = clamp(markup.firstLine ?? 1);
  words[protocol.NUMBER_WIDTH] = numberWidth;
  words[protocol.MARKED_RANGES] = ranges;
  words[protocol.MARKED_RANGE_COUNT] = ends.length / 2;
  words.set(ends, ranges >> 2);
  strings.forEach((string, i) => {
    words[protocol.LINE_STRINGS + 2 * i] = offset;
    words[protocol.LINE_STRINGS + 2 * i + 1] = string.length;
    bytes.set(string, offset);
    offset += string.length;
  });
  // A step can start a line, with a number for each byte at worst, and end it.
  const longest = Math.max(...strings.map(({ length }) => length));
  words[protocol.LONGEST_STEP] += longest * (Math.max(LONGEST_NUMBER, numberWidth) + 1);
  return bytes;
}
