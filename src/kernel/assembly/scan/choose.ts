// Finds the rule that wins at the position.

import * as layout from "../../../machine/layout";
import { Backtrack, backtrack } from "./backtrack";
import { ruleIn, ruleNumberIn } from "./machine";
import { Memo } from "./memo";
import { NEED_MORE, NO_MATCH, OVERFLOW, Run } from "./run";
import { CHECKPOINT_SPACING, rememberScan, Scan, scan } from "./scan";
import { needsBacktracker } from "./threads";

export namespace Choice {
  /** The end of the match; after OVERFLOW, how far the search had come. */
  export let end: i32 = 0;
}

/** The slot of the first rule that matches, NO_MATCH, NEED_MORE or OVERFLOW. Plain tokens may pass first. */
export function firstMatch(state: i32): i32 {
  let first = state;
  while (true) {
    const slot = scan(first, state);
    if (slot === NEED_MORE || Run.position >= Run.visibleEnd) return NEED_MORE;
    let end = slot === NO_MATCH ? NO_MATCH : Scan.matchEnd;
    if (slot !== NO_MATCH && needsBacktracker(slot)) end = backtrack(ruleIn(slot));
    if (end === NEED_MORE) return NEED_MORE;
    const overshoot = Scan.reach - max(end, Run.position);
    if (overshoot > CHECKPOINT_SPACING) {
      Scan.allowance -= overshoot;
      if (Scan.allowance < 0) rememberScan(state, slot);
    }
    if (Memo.overflowed) {
      Choice.end = end === OVERFLOW ? max(Scan.reach, Backtrack.reach) : Scan.reach;
      return OVERFLOW;
    }
    Choice.end = end;
    if (slot === NO_MATCH || end !== NO_MATCH) return slot;
    first = slot + 1;
  }
}

/** Like `firstMatch`, but the longest match wins, and the first of equals. */
export function longestMatch(state: i32): i32 {
  let best = NO_MATCH;
  Choice.end = NO_MATCH;
  for (let slot = state; ruleNumberIn(slot) !== layout.END_OF_STATE; slot++) {
    const end = backtrack(ruleIn(slot));
    if (end === OVERFLOW) Choice.end = Backtrack.reach;
    if (end < NO_MATCH) return end;
    if (end > Choice.end) {
      best = slot;
      Choice.end = end;
    }
  }
  // Again, for its groups.
  if (best !== NO_MATCH) backtrack(ruleIn(best));
  return best;
}
