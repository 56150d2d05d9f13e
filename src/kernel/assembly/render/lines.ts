// What goes around each line.

import * as protocol from "../../protocol";
import { word } from "../heap";
import { copy, Output, put, putByte, table } from "./output";

/** Bytes up to this one stand for the line's number. */
const LAST_PLACEHOLDER = 2;
const PADDED_NUMBER = 1;
const STRING_BYTES = 8;

let number: u64 = 0;
let nextRange = 0;
/** The start, end and last end of the present line. */
let strings = 0;

export function beginLines(): void {
  number = word(Output.tables, protocol.FIRST_LINE);
  nextRange = 0;
}

function isMarked(): bool {
  const ranges = table(protocol.MARKED_RANGES);
  const count = word(Output.tables, protocol.MARKED_RANGE_COUNT);
  while (nextRange < count && (word(ranges, 2 * nextRange + 1) as i64) < (number as i64)) nextRange++;
  return nextRange < count && (word(ranges, 2 * nextRange) as i64) <= (number as i64);
}

export function startLine(): void {
  strings = Output.tables + (protocol.LINE_STRINGS << 2) + (isMarked() ? 3 * STRING_BYTES : 0);
  let at = Output.tables + word(strings, 0);
  const end = at + word(strings, 1);
  while (at < end) {
    const isPlaceholder = i8x16.le_u(v128.load(at), i8x16.splat(LAST_PLACEHOLDER as i8));
    const length = min(ctz(i8x16.bitmask(isPlaceholder) | 0x10000), end - at);
    Output.next = copy(Output.next, at, length);
    at += length;
    if (length === 16 || at === end) continue;
    putNumber(load<u8>(at++) === PADDED_NUMBER ? word(Output.tables, protocol.NUMBER_WIDTH) : 0);
  }
}

export function endLine(): void {
  put(strings + STRING_BYTES);
  number++;
}

export function endLastLine(): void {
  put(strings + 2 * STRING_BYTES);
}

function putNumber(width: i32): void {
  const isNegative = (number as i64) < 0;
  let rest = isNegative ? 0 - number : number;
  let digits = 1;
  for (let power: u64 = 10; power <= rest; power *= 10) digits++;
  for (let length = digits + (isNegative as i32); length < width; length++) putByte(0x20);
  if (isNegative) putByte(0x2d);
  for (let digit = digits - 1; digit >= 0; digit--, rest /= 10) store<u8>(Output.next + digit, 0x30 + (rest % 10));
  Output.next += digits;
}
