// What goes around each line.
//
// Nine times in ten a line starts as the one before did, but for the number's last digit. So a start is made once,
// and then copied with that digit replaced.

import * as protocol from "../../protocol";
import { allocate, word } from "../heap";
import { copy, Output, put, table } from "./output";

/** Bytes up to this one stand for the line's number. */
const LAST_PLACEHOLDER = 2;
const PADDED_NUMBER = 1;
const STRING_BYTES = 8;
const ZERO = 0x30;

let number: i64 = 0;
let lastDigit = 0;
let nextRange = 0;
/** The start, end and last end of the present line. */
let strings = 0;
/** The `strings` that the model was made from; 0 if the number has changed too much since. */
let modelled = 0;
let model = 0;
let modelLength = 0;
/** The offsets of the last digits in the model. */
let places = 0;
let placesEnd = 0;

export function prepareLines(longestStep: i32): void {
  model = allocate(longestStep);
  places = allocate(longestStep);
}

export function beginLines(): void {
  number = word(Output.tables, protocol.FIRST_LINE);
  nextRange = modelled = 0;
}

function isMarked(): bool {
  const ranges = table(protocol.MARKED_RANGES);
  const count = word(Output.tables, protocol.MARKED_RANGE_COUNT);
  while (nextRange < count && (word(ranges, 2 * nextRange + 1) as i64) < number) nextRange++;
  return nextRange < count && (word(ranges, 2 * nextRange) as i64) <= number;
}

export function startLine(): void {
  strings = Output.tables + (protocol.LINE_STRINGS << 2) + (isMarked() ? 3 * STRING_BYTES : 0);
  if (word(strings, 1) === 0) return;
  if (modelled !== strings) makeModel();
  const start = Output.next;
  Output.next = copy(start, model, modelLength);
  for (let place = places; place < placesEnd; place += 4) store<u8>(start + load<i32>(place), ZERO + lastDigit);
}

export function endLine(): void {
  put(strings + STRING_BYTES);
  if (++number <= 0 || ++lastDigit >= 10) modelled = 0;
}

export function endLastLine(): void {
  put(strings + 2 * STRING_BYTES);
}

function makeModel(): void {
  let from = Output.tables + word(strings, 0);
  const end = from + word(strings, 1);
  let to = model;
  placesEnd = places;
  while (from < end) {
    const isPlaceholder = i8x16.le_u(v128.load(from), i8x16.splat(LAST_PLACEHOLDER as i8));
    const length = min(ctz(i8x16.bitmask(isPlaceholder) | 0x10000), end - from);
    v128.store(to, v128.load(from));
    to += length;
    from += length;
    if (length === 16 || from === end) continue;
    to = spellNumber(to, load<u8>(from++) === PADDED_NUMBER ? word(Output.tables, protocol.NUMBER_WIDTH) : 0);
    store<i32>(placesEnd, to - 1 - model);
    placesEnd += 4;
  }
  modelLength = to - model;
  lastDigit = (abs(number) % 10) as i32;
  modelled = strings;
}

/** Returns its end. */
function spellNumber(start: i32, width: i32): i32 {
  let rest = abs(number);
  let length = number < 0 ? 2 : 1;
  for (let power: i64 = 10; power <= rest; power *= 10) length++;
  const end = start + max(length, width);
  for (let at = start; at < end - length; at++) store<u8>(at, 0x20);
  for (let at = end - 1; at >= end - length; at--, rest /= 10) store<u8>(at, ZERO + (rest % 10));
  if (number < 0) store<u8>(end - length, 0x2d);
  return end;
}
