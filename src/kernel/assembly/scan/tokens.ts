// The batch of tokens on its way to the host: pairs of type and end.
//
// Tokens tile the input: each begins where the last one ended, so only ends are stored, and an end that
// has been passed already is ignored.

import * as protocol from "../../protocol";
import { setWord } from "../heap";
import { MAILBOX } from "./mailbox";

const BATCH_BYTES = 4096 * 8;
/** For the few tokens that one step emits after the DFA's loop has filled the batch. */
const MARGIN = 64;
/** With less room than this, the DFA's loop would run in short stretches. */
const LEAST_ROOM = 1024;
/** The pair before the first is always zero: the end of "the token before". */
const FIRST_TOKEN = (memory.data(8 + BATCH_BYTES + MARGIN, 16) as i32) + 8;
export const TOKENS_END = FIRST_TOKEN + BATCH_BYTES;

export namespace Batch {
  /** Where the batch's text starts. Ends count from here. */
  export let text: i32 = 0;
  export let next: i32 = FIRST_TOKEN;
}

export function startBatch(text: i32): void {
  Batch.text = text;
  Batch.next = FIRST_TOKEN;
}

export function emittedEnd(): i32 {
  return Batch.text + load<i32>(Batch.next - 4);
}

export function isBatchFull(): bool {
  return Batch.next > TOKENS_END - LEAST_ROOM;
}

export function emit(type: i32, end: i32): void {
  if (end <= emittedEnd()) return;
  store<i32>(Batch.next, type);
  store<i32>(Batch.next, end - Batch.text, 4);
  Batch.next += 8;
}

/** The host has to take the batch before it calls the kernel again. */
export function postBatch(): void {
  const end = emittedEnd();
  setWord(MAILBOX, protocol.BATCH_TEXT, Batch.text);
  setWord(MAILBOX, protocol.BATCH_TEXT_END, end);
  // The DFA's loop repeats, as an empty token, one that went out early.
  setWord(MAILBOX, protocol.BATCH_TOKENS, load<i32>(FIRST_TOKEN, 4) === 0 ? FIRST_TOKEN + 8 : FIRST_TOKEN);
  setWord(MAILBOX, protocol.BATCH_TOKENS_END, Batch.next);
  startBatch(end);
}
