// The lazy DFA: its states and transitions are built on first use, in a cache that is emptied when full.
//
// A DFA state is a list of threads, the lexer state they belong to and the kind of the character before.
// It is known by the address of its row, which has a cell for each class:
//   0                        not built yet
//   type + 1 << 24 | row     go to that row. With a type, a token ends here and the row belongs to the next token.
//   STOP | slot + 1 << 1     no thread survives; that slot's rule matches here, if any does
//   STOP | note << 1 | 1     a rule matches here and threads go on: the note holds the slot and the row.
//                            With NO_MATCH for a slot, prose starts here, and the note goes on with its set.

import * as layout from "../../../machine/layout";
import { allocate, reach, setWord, word } from "../heap";
import { classOfKind, figure, kindOfClass, ruleIn, ruleNumberIn } from "./machine";
import { fillProseSet, PROSE_SET_BYTES, prepareProse, startsProse } from "./prose";
import { NO_MATCH } from "./run";
import { advance, allocateThreadList, append, prepareThreads, Threads, UNKNOWN } from "./threads";

export const STOP = 1 << 31;
export const ROW_MASK = 0xffffff;
/**
 * The cache is a gap in the heap, which most runs never pass. So memory stays small: V8 counts all of it, used or not,
 * and collects garbage when a few instances add up to 64 MB.
 */
export const CACHE_START = 2 << 20;
/** Rows must fit in a cell. The room past CACHE_LIMIT holds the states of one transition of the largest program. */
export const CACHE_END = ROW_MASK + 1;
const CACHE_LIMIT = 7 << 20;
const CACHE_STEP = 512 << 10;
export const NOTE_BYTES = 8;
const LARGEST_FUSED_TYPE = 126;

// Words before a row. The threads follow it.
const HASH = -8;
const NEXT_IN_BUCKET = -6;
const HOME = -5;
const KIND = -4;
const IS_START = -3;
/** The slot of the rule that matches whatever comes next, or NO_MATCH. */
const SURE_MATCH = -2;
const THREAD_BYTES = -1;

const BUCKET_COUNT = 4096;
const BUCKETS = memory.data(BUCKET_COUNT * 4) as i32;

let cacheTop = CACHE_START;
let rowBytes = 0;
/** For each slot, 0 or a table that has for each kind the row that starts at that slot's rule. */
let starts = 0;
let moved = 0;
let closed = 0;
let fuses = true;

export function prepareDfa(observesAll: bool): void {
  rowBytes = figure(layout.CLASS_COUNT) << 2;
  starts = allocate(figure(layout.SLOT_COUNT) << 2);
  moved = allocateThreadList();
  closed = allocateThreadList();
  fuses = !observesAll;
  prepareThreads();
  prepareProse();
}

function take(size: i32): i32 {
  cacheTop += size;
  reach((cacheTop | (CACHE_STEP - 1)) - 64);
  return cacheTop - size;
}

function emptyCache(): void {
  memory.fill(CACHE_START, 0, cacheTop - CACHE_START);
  memory.fill(BUCKETS, 0, BUCKET_COUNT << 2);
  memory.fill(starts, 0, figure(layout.SLOT_COUNT) << 2);
  cacheTop = CACHE_START;
}

/** Stands for a state whether or not the cache still holds it. */
export function hashOf(row: i32): u64 {
  return load<u64>(row + (HASH << 2));
}

export function sureMatch(row: i32): i32 {
  return word(row, SURE_MATCH);
}

/** The slot of the rule that all the state's threads belong to, or NO_MATCH. */
export function onlyRule(row: i32): i32 {
  const threads = row + rowBytes;
  for (let at = 4; at < word(row, THREAD_BYTES); at += 4) if (load<i32>(threads + at) < 0) return NO_MATCH;
  return word(row, THREAD_BYTES) > 0 ? ~load<i32>(threads) : NO_MATCH;
}

export function hasOneThread(row: i32): bool {
  return word(row, THREAD_BYTES) === 8;
}

/** The state whose threads are in `closed`. */
function intern(size: i32, home: i32, kind: i32, isStart: i32, sure: i32): i32 {
  let hash = (((home as u64) << 32) | ((kind as u64) << 1) | (isStart as u64)) * 0x9e3779b97f4a7c15 + 1;
  for (let at = 0; at < size; at += 4) {
    hash = (hash ^ (hash >> 29) ^ (load<u32>(closed + at) as u64)) * 0xbf58476d1ce4e5b9;
  }
  const bucket = (hash >> 52) as i32;
  let row = word(BUCKETS, bucket);
  for (; row !== 0; row = word(row, NEXT_IN_BUCKET)) {
    if (hashOf(row) !== hash || word(row, THREAD_BYTES) !== size) continue;
    if (memory.compare(row + rowBytes, closed, size) === 0) return row;
  }
  row = take(rowBytes + size - (HASH << 2)) - (HASH << 2);
  store<u64>(row + (HASH << 2), hash);
  setWord(row, NEXT_IN_BUCKET, word(BUCKETS, bucket));
  setWord(row, HOME, home);
  setWord(row, KIND, kind);
  setWord(row, IS_START, isStart);
  setWord(row, SURE_MATCH, sure);
  setWord(row, THREAD_BYTES, size);
  memory.copy(row + rowBytes, closed, size);
  setWord(BUCKETS, bucket, row);
  return row;
}

/** The state that the threads in `moved` lead to. */
function close(home: i32, kind: i32, isStart: i32): i32 {
  const sure = advance(moved, Threads.end, classOfKind(kind), UNKNOWN, closed);
  return intern(Threads.end - closed, home, kind, isStart, sure);
}

/** The row that tries the rules of the lexer state `home` from `slot` on. */
export function startRow(slot: i32, home: i32, kind: i32): i32 {
  const rows = word(starts, slot);
  const row = word(rows, kind);
  return rows !== 0 && row !== 0 ? row : newStartRow(slot, home, kind);
}

function newStartRow(slot: i32, home: i32, kind: i32): i32 {
  if (cacheTop > CACHE_LIMIT) emptyCache();
  return buildStartRow(slot, home, kind);
}

function buildStartRow(slot: i32, home: i32, kind: i32): i32 {
  if (word(starts, slot) === 0) setWord(starts, slot, take(figure(layout.KIND_COUNT) << 2));
  const rows = word(starts, slot);
  if (word(rows, kind) === 0) {
    Threads.end = moved;
    for (let each = slot; ruleNumberIn(each) !== layout.END_OF_STATE; each++) {
      append(~each);
      append(word(ruleIn(each), layout.RULE_FILTER));
    }
    setWord(rows, kind, close(home, kind, 1));
  }
  return word(rows, kind);
}

/** A row's cell, built if need be. Building can move every row, so only the cell is of use afterwards. */
export function cellOf(row: i32, next: i32): i32 {
  if (word(row, next) !== 0) return word(row, next);
  if (cacheTop <= CACHE_LIMIT) return buildCell(row, next);
  const size = word(row, THREAD_BYTES);
  const home = word(row, HOME);
  const kind = word(row, KIND);
  const isStart = word(row, IS_START);
  const sure = sureMatch(row);
  memory.copy(closed, row + rowBytes, size);
  emptyCache();
  return buildCell(intern(size, home, kind, isStart, sure), next);
}

function buildCell(row: i32, next: i32): i32 {
  if (word(row, next) !== 0) return word(row, next);
  const home = word(row, HOME);
  const threads = row + rowBytes;
  const slot = advance(threads, threads + word(row, THREAD_BYTES), classOfKind(word(row, KIND)), next, moved);
  let cell = STOP | ((slot + 1) << 1);
  if (Threads.end > moved) {
    cell = close(home, kindOfClass(next), 0);
    // A match needs no note if the next state is sure to replace it, or if the start row tells it when all else fails.
    const isFallback = word(row, IS_START) !== 0 && slot === sureMatch(row);
    if (slot !== NO_MATCH && sureMatch(cell) === NO_MATCH && !isFallback) {
      cell = noted(slot, cell, NOTE_BYTES);
    } else if (word(row, IS_START) === 0 && startsProse(threads, word(row, THREAD_BYTES), next)) {
      cell = noted(NO_MATCH, cell, NOTE_BYTES + PROSE_SET_BYTES);
      fillProseSet(threads, word(row, THREAD_BYTES), noteOf(cell) + NOTE_BYTES);
    }
  } else if (slot !== NO_MATCH && word(row, IS_START) === 0 && onlyEmits(ruleIn(slot))) {
    const following = buildCell(buildStartRow(home, home, word(row, KIND)), next);
    if (following > 0) cell = (((word(ruleIn(slot), layout.RULE_EMITTER) >> 2) + 1) << 24) | following;
  }
  setWord(row, next, cell);
  return cell;
}

function noted(slot: i32, row: i32, size: i32): i32 {
  const note = take(size);
  setWord(note, 0, slot);
  setWord(note, 1, row);
  return STOP | (note << 1) | 1;
}

export function noteOf(cell: i32): i32 {
  return (cell & ~STOP) >> 1;
}

/** Whether a match does nothing but emit one token, so that the DFA can run on into the next. */
function onlyEmits(rule: i32): bool {
  const emitter = word(rule, layout.RULE_EMITTER);
  const isPlain = word(rule, layout.RULE_FLAGS) === 0 && word(rule, layout.RULE_MOVES) === 0;
  return fuses && isPlain && (emitter & 3) === layout.EMIT_TOKEN && emitter >> 2 <= LARGEST_FUSED_TYPE;
}
