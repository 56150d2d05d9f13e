// Matches one rule exactly, with its groups.
//
// Backtracking is fast on ordinary text, so each stretch of input gets an allowance of plain steps. Past it the
// backtracker turns careful: it remembers every outcome, which makes it linear and changes no result.

import * as layout from "../../../machine/layout";
import * as op from "../../../regex/opcodes";
import { LONGEST_LOOKBEHIND, WARN_BUDGET } from "../../protocol";
import { setWord, word } from "../heap";
import { stepBack, widthAt } from "../utf8";
import { balance, beginAttempt, spend } from "./budget";
import {
  assign,
  commitPart,
  FAILED,
  FRAME_BYTES,
  Frames,
  frames,
  OPEN_FORK,
  placeInRun,
  pushFrame,
  RUN,
  recall,
  rememberFailure,
  SPENT_FORK,
  UNDO,
  UNKNOWN,
} from "./frames";
import { clearGroups, closeGroup, groupEnd, matchReference, popGroup, Reference, slotAddress, UNSET } from "./groups";
import { classAt, holds, instructionAt } from "./machine";
import { Memo } from "./memo";
import { classBefore, NEED_MORE, NO_MATCH, OVERFLOW, Run, warnOnce } from "./run";
import { topState } from "./stack";
import { passes } from "./threads";

const OUT_OF_STEPS = -4;
const WHOLE_RULE = -1;

export namespace Backtrack {
  export let allowance: i64 = 0;
  /** The furthest position that the last attempt reached. */
  export let reach: i32 = 0;
}

let steps: i64 = 0;
let mostSteps: i64 = 0;
let isCareful = false;
let isBudgeted = false;

/** The end of the rule's match at `Run.position`, NO_MATCH, NEED_MORE or OVERFLOW. */
export function backtrack(rule: i32): i32 {
  isBudgeted = (word(rule, layout.RULE_FLAGS) & layout.BUDGETED) !== 0;
  if (isBudgeted) {
    beginAttempt();
    const end = attempt(rule, 0);
    balance(Backtrack.reach);
    spend(steps);
    if (end === OUT_OF_STEPS) warnOnce(WARN_BUDGET, topState());
    return end === OUT_OF_STEPS ? NO_MATCH : end;
  }
  if (Backtrack.allowance > 0) {
    const end = attempt(rule, Backtrack.allowance);
    Backtrack.allowance -= steps;
    if (end !== OUT_OF_STEPS) return end;
  }
  isCareful = true;
  const end = attempt(rule, i64.MAX_VALUE);
  isCareful = false;
  return end;
}

function attempt(rule: i32, allowed: i64): i32 {
  clearGroups(word(rule, layout.RULE_GROUPS));
  Frames.top = 0;
  Backtrack.reach = Run.position;
  steps = 0;
  mostSteps = allowed;
  const end = match(word(rule, layout.RULE_EXACT), Run.position, WHOLE_RULE);
  Run.steps += steps;
  return Memo.overflowed ? OVERFLOW : end;
}

function mustStop(at: i32): bool {
  Backtrack.reach = max(Backtrack.reach, at);
  if (steps > mostSteps && isBudgeted) mostSteps = balance(Backtrack.reach);
  return steps > mostSteps || Memo.overflowed;
}

function lookbehindFloor(): i32 {
  return max(Run.start, Run.position - LONGEST_LOOKBEHIND);
}

function succeed(floor: i32, part: i32, end: i32): i32 {
  Backtrack.reach = max(Backtrack.reach, end);
  if (part !== WHOLE_RULE) commitPart(floor, isCareful, part === op.ATOMIC ? end : 0);
  return end;
}

/** Runs a rule or one of its parts, which `part` names by its opcode. In the switch, `break` means failure. */
function match(entry: i32, from: i32, part: i32): i32 {
  const floor = Frames.top;
  let pc = entry;
  let at = from;
  let fresh = 0;
  while (true) {
    const opcode = instructionAt(pc) & 0xff;
    const operand = instructionAt(pc) >> 8;
    switch (opcode) {
      case op.TAKE:
        if (at === Run.end && !Run.isComplete) return NEED_MORE;
        if (at === Run.end || !holds(operand, classAt(at))) break;
        at += widthAt(at);
        fresh = 0;
        pc++;
        continue;
      case op.TAKE_BACK:
        if (at <= lookbehindFloor() || !holds(operand, classBefore(at))) break;
        at = stepBack(at);
        fresh = 0;
        pc++;
        continue;
      case op.TAKE_RUN: {
        const start = at;
        let known = UNKNOWN;
        for (; ; at += widthAt(at)) {
          if (isCareful) known = recall(placeInRun((pc << 8) | fresh, start, at), at, part === op.ATOMIC);
          if (known !== UNKNOWN || at === Run.end || !holds(operand, classAt(at))) break;
        }
        steps += at - start + 1;
        if (known === UNKNOWN && at === Run.end && !Run.isComplete) return NEED_MORE;
        pushFrame(RUN, (pc << 8) | fresh, start, at);
        if (known === FAILED) break;
        if (known !== UNKNOWN) return succeed(floor, part, known);
        if (at > start) fresh = 0;
        pc++;
        continue;
      }
      case op.FORK:
      case op.FORK_JUMP: {
        const known = isCareful ? recall((pc << 8) | fresh, at, part === op.ATOMIC) : UNKNOWN;
        if (known === FAILED) break;
        if (known !== UNKNOWN) return succeed(floor, part, known);
        if (++steps > mostSteps && mustStop(at)) return OUT_OF_STEPS;
        pushFrame(OPEN_FORK, (pc << 8) | fresh, at, 0);
        pc += opcode === op.FORK ? 1 : operand;
        continue;
      }
      case op.JUMP:
        pc += operand;
        continue;
      case op.PEEK_BEHIND:
        if (!holds(operand, classBefore(at))) break;
        pc++;
        continue;
      case op.PEEK_AHEAD:
      case op.BOUNDARY:
      case op.NO_BOUNDARY:
        if (at === Run.end && !Run.isComplete) return NEED_MORE;
        if (!passes(opcode, operand, classBefore(at), at === Run.end ? layout.EDGE_CLASS : classAt(at))) break;
        pc++;
        continue;
      case op.MATCH:
        return succeed(floor, part, at);
      case op.SAVE:
        assign(slotAddress(operand), at);
        pc++;
        continue;
      case op.ITERATE:
        fresh++;
        pc++;
        continue;
      case op.LEAVE_IF_EMPTY:
        pc += fresh > 0 ? operand : 1;
        fresh = max(0, fresh - 1);
        continue;
      case op.LOOK:
      case op.LOOK_NOT:
      case op.ATOMIC:
      case op.IF_AHEAD: {
        if (mustStop(at)) return OUT_OF_STEPS;
        steps++;
        const end = match(pc + 1, at, opcode);
        if (end < NO_MATCH) return end;
        if (opcode !== op.IF_AHEAD && (end === NO_MATCH) !== (opcode === op.LOOK_NOT)) break;
        if (opcode === op.ATOMIC && end !== at) {
          at = end;
          fresh = 0;
        }
        pc += opcode === op.IF_AHEAD && end !== NO_MATCH ? operand + 1 : operand;
        continue;
      }
      case op.IF_GROUP:
        pc += groupEnd(operand) === UNSET ? 1 : 2;
        continue;
      case op.AT_MATCH_START:
        if (at !== Run.position) break;
        pc++;
        continue;
      case op.REFERENCE: {
        const end = matchReference(operand, at, lookbehindFloor());
        steps += Reference.compared;
        if (end === NEED_MORE) return end;
        if (end === NO_MATCH) break;
        if (end !== at) fresh = 0;
        at = end;
        pc++;
        continue;
      }
      case op.CLOSE_GROUP:
        closeGroup(operand, at);
        pc++;
        continue;
      case op.POP_GROUP:
        if (!popGroup(operand & 0x3ff, operand >> 10)) break;
        pc++;
        continue;
    }

    if (mustStop(at)) return OUT_OF_STEPS;
    steps++;
    const frame = reopenChoice(floor);
    if (frame === 0) return NO_MATCH;
    let place = word(frame, 0) >> 2;
    pc = place >> 8;
    at = word(frame, 1);
    if ((word(frame, 0) & 3) === RUN) {
      place = placeInRun(place, at, word(frame, 2));
      at = word(frame, 2);
      pc++;
    } else {
      pc += (instructionAt(pc) & 0xff) === op.FORK ? instructionAt(pc) >> 8 : 1;
    }
    fresh = place & 0xff;
  }
}

/** Unwinds to the latest choice that has another way, and returns its frame, or 0 if there is none. */
function reopenChoice(floor: i32): i32 {
  for (; Frames.top > floor; Frames.top -= FRAME_BYTES) {
    const frame = frames.start + Frames.top - FRAME_BYTES;
    const kind = word(frame, 0) & 3;
    const place = word(frame, 0) >> 2;
    const first = word(frame, 1);
    const second = word(frame, 2);
    if (kind === OPEN_FORK) {
      if (isCareful) setWord(frame, 0, (place << 2) | SPENT_FORK);
      else Frames.top -= FRAME_BYTES;
      return frame;
    }
    if (kind === UNDO) {
      store<i32>(first, second);
    } else if (kind === SPENT_FORK) {
      rememberFailure(place, first);
    } else {
      if (isCareful) rememberFailure(placeInRun(place, first, second), second);
      if (second === first) continue;
      setWord(frame, 2, stepBack(second));
      return frame;
    }
  }
  return 0;
}
