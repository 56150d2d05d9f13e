// The text being lexed and the place in it. A nested run of the same lexer narrows these and then restores them.

import { EDGE_CLASS, UNDECODED_CLASS } from "../../../machine/layout";
import { word } from "../heap";
import { stepBack } from "../utf8";
import { COLUMNS, classAt } from "./machine";

// What a scan or a match gives in place of a slot or an end.
export const NO_MATCH = -1;
export const NEED_MORE = -2;
/** Deciding would take more memory than is allowed. */
export const OVERFLOW = -3;

export namespace Run {
  export let start: i32 = 0;
  export let end: i32 = 0;
  /** Before `end` by the LF that `ensure_nl` appended. Patterns see that LF; tokens never hold it. */
  export let visibleEnd: i32 = 0;
  /** Whether `end` is the end of the text, not just of what has arrived. */
  export let isComplete: bool = false;
  /** Where the next token starts. */
  export let position: i32 = 0;
  /** How many runs enclose this one, those of other lexers included. */
  export let depth: i32 = 0;
  /** Added to an address, gives the offset in the stream. */
  export let toOffset: i64 = 0;
  /** Whether a token waits until its end is known. */
  export let keepsTokensWhole: bool = false;
  export let steps: i64 = 0;
}

export function classBefore(at: i32): i32 {
  const column = word(COLUMNS, load<u8>(at - 1));
  return at > Run.start && column !== UNDECODED_CLASS ? column >> 2 : rareClassBefore(at);
}

function rareClassBefore(at: i32): i32 {
  return at > Run.start ? classAt(stepBack(at)) : EDGE_CLASS;
}
