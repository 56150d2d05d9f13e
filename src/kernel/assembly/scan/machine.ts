// Reads the loaded machine's tables.

import * as layout from "../../../machine/layout";
import { allocate, setWord, word } from "../heap";
import { codeAt, widthAt } from "../utf8";

/** For each byte, the offset of its cell in a DFA row. */
export const COLUMNS = memory.data(256 * 4, 16) as i32;
const WIDE_CACHE_SIZE = 1024;
/** Code point and class of non-ASCII characters seen lately. */
const WIDE_CACHE = memory.data(WIDE_CACHE_SIZE * 8, 16) as i32;

let header = 0;
let code = 0;
let sets = 0;
let setBytes = 0;
let slots = 0;
/** For each slot, the address of its rule's record. */
let records = 0;
let lists = 0;
let kinds = 0;

export function figure(field: i32): i32 {
  return word(header, field);
}

function section(field: i32): i32 {
  return header + (figure(field) << 2);
}

export function openMachine(address: i32): void {
  header = address;
  code = section(layout.CODE);
  sets = section(layout.SETS);
  setBytes = figure(layout.SET_WORDS) << 2;
  slots = section(layout.SLOTS);
  records = allocate(figure(layout.SLOT_COUNT) << 2);
  for (let slot = 0; slot < figure(layout.SLOT_COUNT); slot++) {
    setWord(records, slot, section(layout.RULES) + ruleNumberIn(slot) * (layout.RULE_WORDS << 2));
  }
  lists = section(layout.LISTS);
  kinds = section(layout.KIND_OF_CLASS);
  const classes = section(layout.ASCII_CLASSES);
  for (let byte = 0; byte < 0x80; byte++) setWord(COLUMNS, byte, word(classes, byte) << 2);
  const starts = section(layout.RANGE_STARTS);
  for (let i = 1; i < figure(layout.RANGE_COUNT); i++) setWord(starts, i, word(starts, i - 1) + word(starts, i));
}

export function instructionAt(pc: i32): i32 {
  return word(code, pc);
}

export function listItem(place: i32): i32 {
  return word(lists, place);
}

export function ruleNumberIn(slot: i32): i32 {
  return word(slots, slot);
}

/** The address of the record of a slot's rule; read its fields with `word`. */
export function ruleIn(slot: i32): i32 {
  return word(records, slot);
}

export function holds(set: i32, member: i32): bool {
  return ((word(sets + set * setBytes, member >> 5) >> member) & 1) !== 0;
}

export function kindOfClass(member: i32): i32 {
  return word(kinds, member);
}

export function classOfKind(kind: i32): i32 {
  return word(section(layout.CLASS_OF_KIND), kind);
}

export function classAt(at: i32): i32 {
  const column = word(COLUMNS, load<u8>(at));
  return column !== layout.UNDECODED_CLASS ? column >> 2 : wideClassAt(at);
}

/** Where the characters of the set that start at `from` end. */
export function endOfRun(set: i32, from: i32, end: i32): i32 {
  const bitmap = sets + set * setBytes;
  let at = from;
  while (at < end) {
    // No set holds the class of undecoded bytes.
    const member = word(COLUMNS, load<u8>(at)) >> 2;
    if ((word(bitmap, member >> 5) >> member) & 1) at++;
    else if (member === layout.UNDECODED_CLASS && holds(set, classAt(at))) at += widthAt(at);
    else break;
  }
  return at;
}

function wideClassAt(at: i32): i32 {
  const point = codeAt(at);
  const cached = WIDE_CACHE + ((point & (WIDE_CACHE_SIZE - 1)) << 3);
  if (word(cached, 0) === point) return word(cached, 1);
  setWord(cached, 0, point);
  setWord(cached, 1, word(section(layout.RANGE_CLASSES), placeOf(point, layout.RANGE_STARTS, layout.RANGE_COUNT)));
  return word(cached, 1);
}

/** One code point for all that differ only in case. */
export function foldCase(point: i32): i32 {
  const place = placeOf(point, layout.CASED_POINTS, layout.CASED_COUNT);
  return word(section(layout.CASED_POINTS), place) === point ? word(section(layout.FOLDED_POINTS), place) : point;
}

/** The place of the last item of a rising section that is at most `point`, or 0. */
function placeOf(point: i32, items: i32, count: i32): i32 {
  let low = 0;
  for (let high = figure(count); high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (word(section(items), middle) <= point) low = middle;
    else high = middle;
  }
  return low;
}
