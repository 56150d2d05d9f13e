// The groups of the match being tried, and the instructions that read them.

import { MOST_GROUPS } from "../../../machine/layout";
import * as op from "../../../regex/opcodes";
import { allocate, Region, setWord, word } from "../heap";
import { codeAt, stepBack, widthAt } from "../utf8";
import { assign } from "./frames";
import { figure, foldCase } from "./machine";
import { NEED_MORE, NO_MATCH, Run } from "./run";

/** No text has this address. */
export const UNSET = 0;
/** Captures that later ones replaced: start, end and the offset of the one before. */
const earlier = changetype<Region>(memory.data(8));
const EARLIER_BYTES = 12;
let slots = 0;

export function prepareGroups(): void {
  slots = allocate(((figure(MOST_GROUPS) + 1) * op.GROUP_SLOTS) << 2);
}

export function slotAddress(slot: i32): i32 {
  return slots + (slot << 2);
}

function groupAt(group: i32): i32 {
  return slotAddress(group * op.GROUP_SLOTS);
}

export function groupStart(group: i32): i32 {
  return word(groupAt(group), op.START_SLOT);
}

export function groupEnd(group: i32): i32 {
  return word(groupAt(group), op.END_SLOT);
}

export function clearGroups(count: i32): void {
  for (let group = 0; group <= count; group++) v128.store(groupAt(group), i32x4.splat(UNSET));
}

export function setWholeMatch(start: i32, end: i32): void {
  setWord(slots, op.START_SLOT, start);
  setWord(slots, op.END_SLOT, end);
}

function setCapture(group: i32, start: i32, end: i32, before: i32): void {
  assign(groupAt(group) + (op.START_SLOT << 2), start);
  assign(groupAt(group) + (op.END_SLOT << 2), end);
  assign(groupAt(group) + (op.EARLIER_SLOT << 2), before);
}

function capture(group: i32, one: i32, other: i32): void {
  // Group 0 has no earlier captures, so its slot holds how much of the list is in use.
  const used = word(slots, op.EARLIER_SLOT);
  if (used === earlier.size) earlier.enlarge(max(EARLIER_BYTES << 6, used << 1));
  setWord(earlier.start + used, 0, groupStart(group));
  setWord(earlier.start + used, 1, groupEnd(group));
  setWord(earlier.start + used, 2, word(groupAt(group), op.EARLIER_SLOT));
  assign(slotAddress(op.EARLIER_SLOT), used + EARLIER_BYTES);
  setCapture(group, min(one, other), max(one, other), used);
}

export function closeGroup(group: i32, at: i32): void {
  capture(group, word(groupAt(group), op.OPENING_SLOT), at);
}

/** A balancing group: `captured` gets the text between `popped`'s last capture and itself. */
export function popGroup(popped: i32, captured: i32): bool {
  const end = groupEnd(popped);
  if (end === UNSET) return false;
  const before = earlier.start + word(groupAt(popped), op.EARLIER_SLOT);
  setCapture(popped, word(before, 0), word(before, 1), word(before, 2));
  if (captured > 0) capture(captured, end, word(groupAt(captured), op.OPENING_SLOT));
  return true;
}

function sameCharacter(one: i32, other: i32, ignoresCase: bool): bool {
  if (one === other || !ignoresCase) return one === other;
  if ((one | other) >= 0x80) return foldCase(one) === foldCase(other);
  return (one ^ other) === 0x20 && (((one | 0x20) - 0x61) as u32) < 26;
}

export namespace Reference {
  /** How many bytes the last comparison read. */
  export let compared: i32 = 0;
}

/** The position after a backreference, NO_MATCH or NEED_MORE. */
export function matchReference(operand: i32, from: i32, floor: i32): i32 {
  const start = groupStart(operand >> 2);
  const end = groupEnd(operand >> 2);
  const ignoresCase = (operand & op.REFERENCE_IGNORES_CASE) !== 0;
  let at = from;
  Reference.compared = 0;
  if (end === UNSET) return NO_MATCH;
  if (operand & op.REFERENCE_BACKWARDS) {
    for (let wanted = end; wanted > start; Reference.compared++) {
      if (at <= floor) return NO_MATCH;
      wanted = stepBack(wanted);
      at = stepBack(at);
      if (!sameCharacter(codeAt(wanted), codeAt(at), ignoresCase)) return NO_MATCH;
    }
    return at;
  }
  for (let wanted = start; wanted < end; wanted += widthAt(wanted), Reference.compared++) {
    if (at === Run.end) return Run.isComplete ? NO_MATCH : NEED_MORE;
    if (!sameCharacter(codeAt(wanted), codeAt(at), ignoresCase)) return NO_MATCH;
    at += widthAt(at);
  }
  return at;
}
