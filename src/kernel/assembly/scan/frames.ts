// The backtracker's stack, and what it has learnt about pairs of instruction and position.
//
// A frame is three words: `place << 2 | kind` and two operands. A place is `pc << 8 | fresh`, where `fresh` counts
// the enclosing iterations that have taken nothing yet. The outcome from a place and a position is always the same.

import { Region, setWord, word } from "../heap";
import { widthAt } from "../utf8";
import { ensureEntry, FIRST_VALUE, findEntry, Memo, SECOND_VALUE } from "./memo";
import { NO_MATCH } from "./run";

/** A fork whose second way is still open. Operand: the position. */
export const OPEN_FORK = 0;
/** A fork on its second way, kept to remember the outcome. */
export const SPENT_FORK = 1;
/** A greedy run. Operands: its start and its present end. */
export const RUN = 2;
/** Operands: an address and the word to put back. */
export const UNDO = 3;
export const FRAME_BYTES = 12;
const MOST_FRAME_BYTES = FRAME_BYTES << 22;

export const UNKNOWN = 0;
/** Marks the keys of entries that hold where an atomic group ends. */
const END_KEY: u64 = 1 << 32;

export const frames = changetype<Region>(memory.data(8));

export namespace Frames {
  /** In bytes from the start, since the stack can move. */
  export let top: i32 = 0;
}

export function pushFrame(kind: i32, place: i32, first: i32, second: i32): void {
  if (Frames.top === frames.size) makeRoom();
  const frame = frames.start + Frames.top;
  setWord(frame, 0, (place << 2) | kind);
  setWord(frame, 1, first);
  setWord(frame, 2, second);
  Frames.top += FRAME_BYTES;
}

function makeRoom(): void {
  if (frames.size < MOST_FRAME_BYTES) {
    frames.enlarge(max(FRAME_BYTES << 8, frames.size << 2));
  } else {
    Memo.overflowed = true;
    Frames.top -= FRAME_BYTES;
  }
}

/** Sets a word so that backtracking puts the old one back. */
export function assign(address: i32, value: i32): void {
  pushFrame(UNDO, 0, address, load<i32>(address));
  store<i32>(address, value);
}

/** Within a run, only its start can be in an iteration that has taken nothing. */
export function placeInRun(place: i32, start: i32, at: i32): i32 {
  return at === start ? place : place & ~0xff;
}

/** UNKNOWN, NO_MATCH, or where the enclosing part's match ends. Only an atomic group's end is exact. */
export function recall(place: i32, at: i32, isAtomic: bool): i32 {
  const entry = findEntry(place, at & ~31);
  if (entry === 0) return UNKNOWN;
  if ((word(entry, FIRST_VALUE) >> at) & 1) return NO_MATCH;
  if (((word(entry, SECOND_VALUE) >> at) & 1) === 0) return UNKNOWN;
  if (!isAtomic) return at;
  const end = findEntry(END_KEY | (place as u64), at);
  return end === 0 ? UNKNOWN : word(end, FIRST_VALUE);
}

function mark(place: i32, at: i32, value: i32): void {
  const entry = ensureEntry(place, at & ~31);
  setWord(entry, value, word(entry, value) | (1 << at));
}

export function rememberFailure(place: i32, at: i32): void {
  mark(place, at, FIRST_VALUE);
}

function rememberSuccess(place: i32, at: i32, atomicEnd: i32): void {
  mark(place, at, SECOND_VALUE);
  if (atomicEnd !== 0) setWord(ensureEntry(END_KEY | (place as u64), at), FIRST_VALUE, atomicEnd);
}

/** A part has matched: drops its choices, and keeps what undoes its captures. */
export function commitPart(floor: i32, remembers: bool, atomicEnd: i32): void {
  let kept = floor;
  for (let offset = floor; offset < Frames.top; offset += FRAME_BYTES) {
    const frame = frames.start + offset;
    const kind = word(frame, 0) & 3;
    if (kind === UNDO) {
      memory.copy(frames.start + kept, frame, FRAME_BYTES);
      kept += FRAME_BYTES;
    } else if (remembers) {
      const start = word(frame, 1);
      const last = kind === RUN ? word(frame, 2) : start;
      for (let at = start; at <= last; at += at < last ? widthAt(at) : 1) {
        rememberSuccess(placeInRun(word(frame, 0) >> 2, start, at), at, atomicEnd);
      }
    }
  }
  Frames.top = kept;
}
