// Finds the DFA states that ordinary prose leaves as they are, such as the inside of a comment, and skips that prose.

import { word } from "../heap";
import { COLUMNS, classOfKind, kindOfClass } from "./machine";
import { NO_MATCH } from "./run";
import { advance, allocateThreadList, Threads, UNKNOWN } from "./threads";

/** Bit `byte >> 4` of entry `byte & 15` is set for each ASCII byte that can be skipped. */
export const PROSE_SET_BYTES = 16;
/** A state with more is seldom that of a comment or a string, and takes long to examine. */
const MOST_THREAD_BYTES = 12 * 4;
const SPACE = 0x20;
const LETTER = 0x65;

let moved = 0;
let closed = 0;

export function prepareProse(): void {
  moved = allocateThreadList();
  closed = allocateThreadList();
}

function classOfAscii(byte: i32): i32 {
  return word(COLUMNS, byte) >> 2;
}

/** Whether a character leads back to the same threads, whatever came before it, and with no match to note. */
function changesNothing(threads: i32, size: i32, next: i32): bool {
  Threads.lookedBehind = false;
  const slot = advance(threads, threads + size, next, next, moved);
  if (Threads.lookedBehind) return false;
  const sure = advance(moved, Threads.end, classOfKind(kindOfClass(next)), UNKNOWN, closed);
  const isSame = Threads.end - closed === size && memory.compare(threads, closed, size) === 0;
  return isSame && (slot === NO_MATCH || sure !== NO_MATCH);
}

/** Leaving the DFA's loop pays only for a long run, and a space is the sign of one. */
export function startsProse(threads: i32, size: i32, next: i32): bool {
  if (next !== classOfAscii(SPACE) || size > MOST_THREAD_BYTES) return false;
  return changesNothing(threads, size, classOfAscii(LETTER)) && changesNothing(threads, size, next);
}

/** `set` is zeroed. */
export function fillProseSet(threads: i32, size: i32, set: i32): void {
  for (let byte = 0, last = -1, skips = false; byte < 0x80; byte++) {
    if (classOfAscii(byte) !== last) skips = changesNothing(threads, size, classOfAscii(byte));
    last = classOfAscii(byte);
    if (skips) store<u8>(set + (byte & 15), (load<u8>(set + (byte & 15)) as i32) | (1 << (byte >> 4)));
  }
}

/** The first byte from `from` on that is not in the set, or `end`. */
export function skipProse(set: i32, from: i32, end: i32): i32 {
  const rows = v128.load(set);
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
  const nibble = i8x16.splat(15);
  for (let at = from; at < end; at += 16) {
    const bytes = v128.load(at);
    const row = i8x16.swizzle(rows, v128.and(bytes, nibble));
    const bit = i8x16.swizzle(bits, v128.and(i16x8.shr_u(bytes, 4), nibble));
    const others = i8x16.bitmask(i8x16.eq(v128.and(row, bit), i8x16.splat(0)));
    if (others !== 0) return min(end, at + ctz(others));
  }
  return end;
}
