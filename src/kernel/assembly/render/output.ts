// The output buffer. Copies run in whole vectors, so they read and write a little past their end.

import { allocate, word } from "../heap";

/** The most text that is copied at once. */
export const LONGEST_PIECE = 16 << 10;
const BUFFER_SIZE = 48 << 10;

export namespace Output {
  export let tables: i32 = 0;
  export let start: i32 = 0;
  export let next: i32 = 0;
  /** Past this the buffer is to be handed to the host. There is room for one more step and piece. */
  export let limit: i32 = 0;
}

export function prepareOutput(tables: i32, longestStep: i32): void {
  Output.start = allocate(BUFFER_SIZE + LONGEST_PIECE + longestStep + 64);
  Output.tables = tables;
  Output.limit = Output.start + BUFFER_SIZE;
}

/** Returns the end of the copy. */
export function copy(target: i32, source: i32, length: i32): i32 {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
  // Unoptimised code pays for each loop that it enters, and nearly all pieces are this short.
  if (length > 32) {
    for (let done = 32; done < length; done += 16) v128.store(target + done, v128.load(source + done));
  }
  return target + length;
}

/** Writes the string whose offset and length are at `string`. */
export function put(string: i32): void {
  Output.next = copy(Output.next, Output.tables + word(string, 0), word(string, 1));
}

export function table(field: i32): i32 {
  return Output.tables + word(Output.tables, field);
}
