// Markup → the tables of the render kernel. src/kernel/protocol.ts gives their layout.

import * as protocol from "../kernel/protocol.js";
import { TOKEN_TYPES } from "../token/types.js";
import { toUtf8, utf8Length } from "../utf8.js";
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

/** Words, and after them the text of the strings. */
class TableWriter {
  readonly words: Int32Array;
  private used = protocol.RENDER_HEADER_WORDS;
  private readonly texts: string[] = [];
  private end: number;
  longestString = 0;

  constructor(mostWords: number) {
    this.words = new Int32Array(mostWords);
    this.end = this.words.byteLength;
  }

  /** Returns the place of the first. */
  take(count: number): number {
    this.used += count;
    return this.used - count;
  }

  /** Like `take`, and stores the offset in a field of the header. */
  section(field: number, count: number): number {
    this.words[field] = 4 * this.used;
    return this.take(count);
  }

  setString(place: number, text: string): void {
    const length = utf8Length(text);
    this.words[place] = this.end;
    this.words[place + 1] = length;
    this.texts.push(text);
    this.end += length;
    if (length > this.longestString) this.longestString = length;
  }

  toBytes(): Uint8Array {
    const bytes = new Uint8Array(this.end);
    bytes.set(new Uint8Array(this.words.buffer));
    bytes.set(toUtf8(this.texts.join("")), this.words.byteLength);
    return bytes;
  }
}

export function renderTables(markup: Markup): Uint8Array {
  const { lineStart = "", lineEnd = "", lastLineEnd = "", numberWidth = 0 } = markup;
  const { markedLineStart = lineStart, markedLineEnd = lineEnd, markedLastLineEnd = lastLineEnd } = markup;
  const ends = markup.marked ? withoutOverlaps(markup.marked) : [];
  const variable = 5 * (TOKEN_TYPES.length + 1) + 3 * (markup.escapes.size + 1) + ends.length;
  const writer = new TableWriter(protocol.RENDER_HEADER_WORDS + 2 * FIRST_WIDE + variable);
  const { words } = writer;
  words[protocol.NEWLINE_MODE] = NEWLINE_MODES[markup.newline];
  words[protocol.FIRST_LINE] = clamp(markup.firstLine ?? 1);
  words[protocol.NUMBER_WIDTH] = numberWidth;
  [lineStart, lineEnd, lastLineEnd, markedLineStart, markedLineEnd, markedLastLineEnd].forEach((text, i) => {
    writer.setString(protocol.LINE_STRINGS + 2 * i, text);
  });
  const longestLine = writer.longestString * Math.max(LONGEST_NUMBER, numberWidth);
  addWrappings(writer, markup);
  addEscapes(writer, markup);
  words.set(ends, writer.section(protocol.MARKED_RANGES, ends.length));
  words[protocol.MARKED_RANGE_COUNT] = ends.length / 2;
  // A step can start a line, close and open a token, escape a character, close again and end the line.
  words[protocol.LONGEST_STEP] = longestLine + 8 * writer.longestString;
  return writer.toBytes();
}

function addWrappings(writer: TableWriter, markup: Markup): void {
  const places = new Map([["\0", writer.section(protocol.EMPTY_WRAPPING, 4)]]);
  const ofTypes = writer.section(protocol.WRAPPING_OF_TYPE, TOKEN_TYPES.length);
  TOKEN_TYPES.forEach((type, number) => {
    const wrapping = markup.wrap(type);
    const key = wrapping.join("\0");
    let place = places.get(key);
    if (place === undefined) {
      place = writer.take(4);
      places.set(key, place);
      writer.setString(place, wrapping[0]);
      writer.setString(place + 2, wrapping[1]);
    }
    writer.words[ofTypes + number] = 4 * place;
  });
}

function addEscapes(writer: TableWriter, { escapes, newline }: Markup): void {
  const { words } = writer;
  const codes = Array.from(escapes.keys()).sort((a, b) => a - b);
  if (newline !== "plain" && !escapes.has(LINE_FEED)) codes.push(LINE_FEED);
  const ascii = writer.section(protocol.ASCII_ESCAPES, 2 * FIRST_WIDE);
  writer.section(protocol.WIDE_ESCAPES, 0);
  for (const code of codes) {
    let place = ascii + 2 * code;
    if (code >= FIRST_WIDE) {
      place = writer.take(3) + 1;
      words[place - 1] = code;
      words[protocol.WIDE_ESCAPE_COUNT]++;
    }
    writer.setString(place, escapes.get(code) ?? "\n");
    const byte = leadByte(code);
    const entry = ((byte >> 7) << 4) | (byte & 15);
    words[protocol.SPECIAL_BYTES + (entry >> 2)] |= 1 << (8 * (entry & 3) + ((byte >> 4) & 7));
  }
}
