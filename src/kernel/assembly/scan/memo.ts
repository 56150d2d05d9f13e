// A hash table of what has been found out about places in the text, so that nothing is found out twice.
//
// An entry holds for one run over one extent of text. Each such run stamps its entries; others' are dead weight,
// dropped when the table is rebuilt.

import { DEEPEST_NESTING, LONGEST_LOOKBEHIND } from "../../protocol";
import { allocate, setWord, word } from "../heap";
import { Run } from "./run";

const PLACE = 2;
const STAMP = 3;
/** The caller's two words, zero in a new entry. */
export const FIRST_VALUE = 4;
export const SECOND_VALUE = 5;
const ENTRY_BYTES = 24;
const FEWEST_ENTRIES = 1 << 10;
const MOST_ENTRIES = 1 << 22;

/** For each depth, the stamp of its run, or 0 if that has stored nothing. A stamp's low 5 bits are the depth. */
const STAMPS = memory.data((DEEPEST_NESTING + 1) * 4) as i32;
let stampCount = 0;
let table = 0;
let spare = 0;
let capacity = 0;
let used = 0;

export namespace Memo {
  /** Entries had to be dropped, so time is no longer linear if this token goes on. */
  export let overflowed: bool = false;
}

export function forgetRun(): void {
  setWord(STAMPS, Run.depth, 0);
}

function probe(key: u64, place: i32, stamp: i32): i32 {
  const mixed = (key + ((place as u64) << 32) + (stamp as u64)) * 0x9e3779b97f4a7c15;
  let index = (((mixed ^ (mixed >> 32)) * 0x9e3779b97f4a7c15) >> 40) as i32;
  while (true) {
    const entry = table + (index++ & (capacity - 1)) * ENTRY_BYTES;
    const found = word(entry, STAMP);
    if (found === 0 || (found === stamp && word(entry, PLACE) === place && load<u64>(entry) === key)) return entry;
  }
}

/** The entry's address, or 0. */
export function findEntry(key: u64, place: i32): i32 {
  const stamp = word(STAMPS, Run.depth);
  if (stamp === 0) return 0;
  const entry = probe(key, place, stamp);
  return word(entry, STAMP) === 0 ? 0 : entry;
}

export function ensureEntry(key: u64, place: i32): i32 {
  if (used << 1 >= capacity) rebuild();
  if (word(STAMPS, Run.depth) === 0) setWord(STAMPS, Run.depth, (1 << 31) | (++stampCount << 5) | Run.depth);
  const stamp = word(STAMPS, Run.depth);
  const entry = probe(key, place, stamp);
  if (word(entry, STAMP) === 0) {
    store<u64>(entry, key);
    setWord(entry, PLACE, place);
    setWord(entry, STAMP, stamp);
    used++;
  }
  return entry;
}

function isLive(entry: i32): bool {
  const stamp = word(entry, STAMP);
  const isCurrent = stamp !== 0 && word(STAMPS, stamp & 31) === stamp;
  return isCurrent && word(entry, PLACE) >= Run.position - LONGEST_LOOKBEHIND;
}

function rebuild(): void {
  const old = table;
  const oldEnd = old + capacity * ENTRY_BYTES;
  used = 0;
  for (let entry = old; entry < oldEnd; entry += ENTRY_BYTES) if (isLive(entry)) used++;
  const isCrowded = used << 2 >= capacity;
  if (isCrowded && capacity === MOST_ENTRIES) {
    Memo.overflowed = true;
    memory.fill(table, 0, capacity * ENTRY_BYTES);
    used = 0;
    return;
  }
  if (isCrowded) capacity = max(FEWEST_ENTRIES, capacity << 2);
  if (isCrowded || spare === 0) spare = allocate(capacity * ENTRY_BYTES);
  else memory.fill(spare, 0, capacity * ENTRY_BYTES);
  table = spare;
  spare = isCrowded ? 0 : old;
  for (let entry = old; entry < oldEnd; entry += ENTRY_BYTES) {
    if (isLive(entry)) memory.copy(probe(load<u64>(entry), word(entry, PLACE), word(entry, STAMP)), entry, ENTRY_BYTES);
  }
}
