// A lexer as the data of a module in `hl/lexers/`.
//
// Each word of the tables is written as its difference from the one before, five bits to a character. Most take
// one character, and the Unicode ranges that lexers share give equal text, which compresses well.

import type { Machine } from "../machine/machine.js";
import type { LexerInfo } from "./types.js";

export interface PackedLexer extends LexerInfo {
  terms: string[];
  machine: Omit<Machine, "tables">;
  packedTables: string;
  /** The lexers that it embeds or delegates to, by the names that it uses. Late, since modules import each other. */
  needs(): Record<string, PackedLexer>;
}

/** Two runs of 32 printable characters: for bits that more follow, and for a word's last. */
const FIRST_MORE = 0x3e;
const FIRST_LAST = 0x5e;

export function packTables(tables: Uint8Array): string {
  const words = new Int32Array(new Uint8Array(tables).buffer);
  const codes = new Uint8Array(7 * words.length);
  let length = 0;
  let before = 0;
  for (const word of words) {
    const step = (word - before) | 0;
    let bits = ((step << 1) ^ (step >> 31)) >>> 0;
    for (; bits >= 32; bits >>>= 5) codes[length++] = FIRST_MORE + (bits & 31);
    codes[length++] = FIRST_LAST + bits;
    before = word;
  }
  return new TextDecoder().decode(codes.subarray(0, length));
}

export function unpackTables(text: string): Uint8Array {
  const words = new Int32Array(text.length);
  let length = 0;
  for (let i = 0, word = 0, bits = 0, shift = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < FIRST_LAST) {
      bits |= (code - FIRST_MORE) << shift;
      shift += 5;
      continue;
    }
    bits |= (code - FIRST_LAST) << shift;
    word = (word + ((bits >>> 1) ^ -(bits & 1))) | 0;
    words[length++] = word;
    bits = shift = 0;
  }
  return new Uint8Array(words.slice(0, length).buffer);
}
