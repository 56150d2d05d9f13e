// Markup → the render kernel's tables for tokens and escapes. src/kernel/protocol.ts gives their layout.

import * as protocol from "../kernel/protocol.js";
import { TOKEN_TYPES } from "../token/types.js";
import { toUtf8, utf8Length } from "../utf8.js";
import type { Markup } from "./markup.js";

const LINE_FEED = 10;
const FIRST_WIDE = 0x80;

function leadByte(code: number): number {
  if (code < FIRST_WIDE) return code;
  if (code < 0x800) return 0xc0 | (code >> 6);
  return code < 0x10000 ? 0xe0 | (code >> 12) : 0xf0 | (code >> 18);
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

export function tokenTables(markup: Markup): Uint8Array {
  const variable = 5 * (TOKEN_TYPES.length + 1) + 3 * (markup.escapes.size + 1);
  const writer = new TableWriter(protocol.RENDER_HEADER_WORDS + 2 * FIRST_WIDE + variable);
  addWrappings(writer, markup);
  addEscapes(writer, markup);
  // A step can close and open a token, escape a character and close again.
  writer.words[protocol.LONGEST_STEP] = 8 * writer.longestString;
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

function addEscapes(writer: TableWriter, { escapes }: Markup): void {
  const { words } = writer;
  const codes = Array.from(escapes.keys()).sort((a, b) => a - b);
  const ascii = writer.section(protocol.ASCII_ESCAPES, 2 * FIRST_WIDE);
  writer.section(protocol.WIDE_ESCAPES, 0);
  // For a markup with lines, which stops at each LF.
  writer.setString(ascii + 2 * LINE_FEED, "\n");
  for (const code of codes) {
    let place = ascii + 2 * code;
    if (code >= FIRST_WIDE) {
      place = writer.take(3) + 1;
      words[place - 1] = code;
      words[protocol.WIDE_ESCAPE_COUNT]++;
    }
    writer.setString(place, escapes.get(code) as string);
    const byte = leadByte(code);
    const entry = ((byte >> 7) << 4) | (byte & 15);
    words[protocol.SPECIAL_BYTES + (entry >> 2)] |= 1 << (8 * (entry & 3) + ((byte >> 4) & 7));
  }
}
