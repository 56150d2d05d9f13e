// Finds and replaces the characters that cannot be copied as they are.

import * as protocol from "../../protocol";
import { word } from "../heap";
import { codeAt, widthAt } from "../utf8";
import { copy, Output, put, table } from "./output";

/** The first byte from `from` on that may start an escape or end a line, or `end`. */
export function nextSpecial(from: i32, end: i32): i32 {
  const belowHalf = v128.load(Output.tables, protocol.SPECIAL_BYTES << 2);
  const aboveHalf = v128.load(Output.tables, (protocol.SPECIAL_BYTES << 2) + 16);
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  for (let at = from; at < end; at += 16) {
    const bytes = v128.load(at);
    // A swizzle gives 0 where the top bit is set, so each table answers for its own half.
    const low = v128.and(bytes, i8x16.splat(0x8f as i8));
    const rows = v128.or(i8x16.swizzle(belowHalf, low), i8x16.swizzle(aboveHalf, v128.xor(low, i8x16.splat(-128))));
    const hits = v128.and(rows, i8x16.swizzle(bits, v128.and(i16x8.shr_u(bytes, 4), i8x16.splat(15))));
    const found = i8x16.bitmask(i8x16.eq(hits, i8x16.splat(0))) ^ 0xffff;
    if (found !== 0) return min(end, at + ctz(found));
  }
  return end;
}

/** Writes the character or its escape, and returns its end. */
export function putEscaped(at: i32): i32 {
  const code = codeAt(at);
  if (code < 0x80) {
    put(table(protocol.ASCII_ESCAPES) + (code << 3));
    return at + 1;
  }
  const escapes = table(protocol.WIDE_ESCAPES);
  let low = 0;
  for (let high = word(Output.tables, protocol.WIDE_ESCAPE_COUNT); high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (word(escapes, 3 * middle) <= code) low = middle;
    else high = middle;
  }
  if (word(escapes, 3 * low) === code) put(escapes + 12 * low + 4);
  else Output.next = copy(Output.next, at, widthAt(at));
  return at + widthAt(at);
}
