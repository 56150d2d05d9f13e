// Where the host finds the details of a request. Places are addresses in the kernel's memory.

import * as protocol from "../../protocol";
import { setWord } from "../heap";

export const MAILBOX = memory.data(protocol.MAILBOX_WORDS * 4, 4) as i32;

let warned = 0;

export function setOperands(a: i32, b: i32, c: i32, d: i32, e: i32): void {
  setWord(MAILBOX, protocol.OPERANDS, a);
  setWord(MAILBOX, protocol.OPERANDS + 1, b);
  setWord(MAILBOX, protocol.OPERANDS + 2, c);
  setWord(MAILBOX, protocol.OPERANDS + 3, d);
  setWord(MAILBOX, protocol.OPERANDS + 4, e);
}

export function clearWarnings(): void {
  warned = 0;
  setWord(MAILBOX, protocol.WARNING_COUNT, 0);
}

export function warnOnce(code: i32, state: i32): void {
  if (warned & (1 << code)) return;
  const place = protocol.WARNINGS + 2 * popcnt(warned);
  warned |= 1 << code;
  setWord(MAILBOX, place, code);
  setWord(MAILBOX, place + 1, state);
  setWord(MAILBOX, protocol.WARNING_COUNT, popcnt(warned));
}
