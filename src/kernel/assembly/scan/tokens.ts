// The batch of tokens on its way to the host: pairs of type and end.
//
// Tokens tile the input: each begins where the last one ended, so only ends are stored, and an end that
// has been passed already is ignored.

import { deliver } from "../host";

const BATCH_BYTES = 4096 * 8;
/** The pair before the first is always zero: the end of "the token before". */
const FIRST_TOKEN = (memory.data(8 + BATCH_BYTES, 16) as i32) + 8;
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

export function emit(type: i32, end: i32): void {
  if (end <= emittedEnd()) return;
  if (Batch.next === TOKENS_END) flush();
  store<i32>(Batch.next, type);
  store<i32>(Batch.next, end - Batch.text, 4);
  Batch.next += 8;
}

export function flush(): void {
  const end = emittedEnd();
  // The DFA's loop repeats, as an empty token, one that went out early.
  const first = load<i32>(FIRST_TOKEN, 4) === 0 ? FIRST_TOKEN + 8 : FIRST_TOKEN;
  if (end > Batch.text) deliver(Batch.text, end, first, Batch.next);
  startBatch(end);
}
