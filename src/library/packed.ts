// A lexer as the data of a module in `hl/lexers/`.
//
// The words of its tables are written five bits to a character. The starts of the Unicode ranges are a third of
// them and the same in many lexers, so they are kept apart.

import { RANGE_COUNT, RANGE_STARTS } from "../machine/layout.js";
import type { Machine } from "../machine/machine.js";
import type { LexerInfo } from "./types.js";

export interface PackedLexer extends LexerInfo {
  terms: string[];
  machine: Omit<Machine, "tables">;
  packedTables: string;
  packedRanges: string;
  /** The lexers that it embeds or delegates to, by the names that it uses. Late, since modules import each other. */
  needs(): Record<string, PackedLexer>;
}

/** Two runs of 32 printable characters: for bits that more follow, and for a word's last. */
const FIRST_MORE = 0x3e;
const FIRST_LAST = 0x5e;

type PackedTables = Pick<PackedLexer, "packedTables" | "packedRanges">;

function packWords(words: Int32Array): string {
  const codes = new Uint8Array(7 * words.length);
  let length = 0;
  for (const word of words) {
    let bits = ((word << 1) ^ (word >> 31)) >>> 0;
    for (; bits >= 32; bits >>>= 5) codes[length++] = FIRST_MORE + (bits & 31);
    codes[length++] = FIRST_LAST + bits;
  }
  return new TextDecoder().decode(codes.subarray(0, length));
}

function unpackWords(text: string): Int32Array {
  const words = new Int32Array(text.length);
  let length = 0;
  for (let i = 0, bits = 0, shift = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bits |= (code - (code < FIRST_LAST ? FIRST_MORE : FIRST_LAST)) << shift;
    shift += 5;
    if (code < FIRST_LAST) continue;
    words[length++] = (bits >>> 1) ^ -(bits & 1);
    bits = shift = 0;
  }
  return words.slice(0, length);
}

function rangesOf(words: Int32Array): Int32Array {
  return words.subarray(words[RANGE_STARTS], words[RANGE_STARTS] + words[RANGE_COUNT]);
}

export function packTables(tables: Uint8Array): PackedTables {
  const words = new Int32Array(new Uint8Array(tables).buffer);
  const ranges = rangesOf(words);
  const packedRanges = packWords(ranges);
  ranges.fill(0);
  return { packedTables: packWords(words), packedRanges };
}

export function unpackTables({ packedTables, packedRanges }: PackedTables): Uint8Array {
  const words = unpackWords(packedTables);
  rangesOf(words).set(unpackWords(packedRanges));
  return new Uint8Array(words.buffer);
}
