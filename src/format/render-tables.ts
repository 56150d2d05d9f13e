// Markup → the tables of the render kernel. src/kernel/protocol.ts gives their layout.

import * as protocol from "../kernel/protocol.js";
import { TOKEN_TYPES } from "../token/types.js";
import type { LineRange, Markup } from "./markup.js";

const NEWLINE_MODES = {
  plain: protocol.NEWLINE_PLAIN,
  outside: protocol.NEWLINE_OUTSIDE,
  inside: protocol.NEWLINE_INSIDE,
};
const LINE_FEED = 10;
const FIRST_WIDE = 0x80;
const LARGEST_WORD = 2 ** 31 - 1;
const LONGEST_NUMBER = 20;

function clamp(number: number): number {
  return Math.max(-LARGEST_WORD, Math.min(number, LARGEST_WORD));
}

function leadByte(code: number): number {
  if (code < FIRST_WIDE) return code;
  if (code < 0x800) return 0xc0 | (code >> 6);
  return code < 0x10000 ? 0xe0 | (code >> 12) : 0xf0 | (code >> 18);
}

/** In rising order of both ends. */
function withoutOverlaps(ranges: readonly LineRange[]): number[] {
  const ends: number[] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (first <= last && last > (ends.at(-1) ?? -Infinity)) ends.push(clamp(first), clamp(last));
  }
  return ends;
}

class TableWriter {
  readonly words = new Array<number>(protocol.RENDER_HEADER_WORDS).fill(0);
  private readonly strings: [place: number, text: string][] = [];

  get offset(): number {
    return this.words.length * 4;
  }

  addString(text: string, place: number = this.words.length): void {
    this.strings.push([place, text]);
    this.words[place] = this.words[place + 1] = 0;
  }

  /** The words, and after them the text of the strings. */
  toBytes(numberWidth: number): Uint8Array {
    const all = this.strings.map(([, text]) => text).join("");
    const bytes = new Uint8Array(this.offset + all.length * 3);
    const encoder = new TextEncoder();
    const isAscii = encoder.encodeInto(all, bytes.subarray(this.offset)).written === all.length;
    let end = this.offset;
    let longest = 0;
    for (const [place, text] of this.strings) {
      const length = isAscii ? text.length : encoder.encodeInto(text, bytes.subarray(end)).written;
      this.words[place] = end;
      this.words[place + 1] = length;
      end += length;
      const isLineString = place < protocol.RENDER_HEADER_WORDS;
      longest = Math.max(longest, isLineString ? length * Math.max(LONGEST_NUMBER, numberWidth) : length);
    }
    // A step can start a line, close and open a token, escape a character, close again and end the line.
    this.words[protocol.LONGEST_STEP] = 8 * longest;
    new Int32Array(bytes.buffer, 0, this.words.length).set(this.words);
    return bytes.subarray(0, end);
  }
}

export function renderTables(markup: Markup): Uint8Array {
  const writer = new TableWriter();
  const { words } = writer;
  const { lineStart = "", lineEnd = "", lastLineEnd = "", numberWidth = 0 } = markup;
  const { markedLineStart = lineStart, markedLineEnd = lineEnd, markedLastLineEnd = lastLineEnd } = markup;
  words[protocol.NEWLINE_MODE] = NEWLINE_MODES[markup.newline];
  words[protocol.FIRST_LINE] = clamp(markup.firstLine ?? 1);
  words[protocol.NUMBER_WIDTH] = numberWidth;
  [lineStart, lineEnd, lastLineEnd, markedLineStart, markedLineEnd, markedLastLineEnd].forEach((text, i) => {
    writer.addString(text, protocol.LINE_STRINGS + 2 * i);
  });
  addWrappings(writer, markup);
  addEscapes(writer, markup);
  words[protocol.MARKED_RANGES] = writer.offset;
  const ends = withoutOverlaps(markup.marked ?? []);
  words[protocol.MARKED_RANGE_COUNT] = ends.length / 2;
  for (const end of ends) words.push(end);
  return writer.toBytes(numberWidth);
}

function addWrappings(writer: TableWriter, markup: Markup): void {
  const offsets = new Map<string, number>();
  const offsetOf = ([open, close]: readonly [string, string]): number => {
    const key = `${open}\0${close}`;
    if (!offsets.has(key)) {
      offsets.set(key, writer.offset);
      writer.addString(open);
      writer.addString(close);
    }
    return offsets.get(key) as number;
  };
  writer.words[protocol.EMPTY_WRAPPING] = offsetOf(["", ""]);
  const ofTypes = TOKEN_TYPES.map((type) => offsetOf(markup.wrap(type)));
  writer.words[protocol.WRAPPING_OF_TYPE] = writer.offset;
  writer.words.push(...ofTypes);
}

function addEscapes(writer: TableWriter, { escapes, newline }: Markup): void {
  const { words } = writer;
  words[protocol.ASCII_ESCAPES] = writer.offset;
  for (let code = 0; code < FIRST_WIDE; code++) writer.addString(escapes.get(code) ?? String.fromCharCode(code));
  const wide = [...escapes].filter(([code]) => code >= FIRST_WIDE).sort((a, b) => a[0] - b[0]);
  words[protocol.WIDE_ESCAPES] = writer.offset;
  words[protocol.WIDE_ESCAPE_COUNT] = wide.length;
  for (const [code, text] of wide) {
    words.push(code);
    writer.addString(text);
  }
  for (const code of newline === "plain" ? escapes.keys() : [LINE_FEED, ...escapes.keys()]) {
    const byte = leadByte(code);
    const entry = ((byte >> 7) << 4) | (byte & 15);
    words[protocol.SPECIAL_BYTES + (entry >> 2)] |= 1 << (8 * (entry & 3) + ((byte >> 4) & 7));
  }
}
