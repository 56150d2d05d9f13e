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
import { classAt, endOfRun, holds, instructionAt } from "./machine";
import { warnOnce } from "./mailbox";
import { Memo } from "./memo";
import { classBefore, NEED_MORE, NO_MATCH, OVERFLOW, Run } from "./run";
import { topState } from "./stack";
import { passes } from "./threads";

const GO_ON = 0;
const OUT_OF_STEPS = -4;
const WHOLE_RULE = -1;

export namespace Backtrack {
  export let allowance: i64 = 0;
  /** The furthest position that the last attempt reached. */
  export let reach: i32 = 0;
}

let pc = 0;
let at = 0;
/** How many of the enclosing iterations have taken nothing yet. */
let fresh = 0;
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
  Backtrack.reach = at = Run.position;
  steps = 0;
  mostSteps = allowed;
  const end = match(word(rule, layout.RULE_EXACT), WHOLE_RULE);
  Run.steps += steps;
  return Memo.overflowed ? OVERFLOW : end;
}

function mustStop(): bool {
  Backtrack.reach = max(Backtrack.reach, at);
  if (steps > mostSteps && isBudgeted) mostSteps = balance(Backtrack.reach);
  return steps > mostSteps || Memo.overflowed;
}

function lookbehindFloor(): i32 {
  return max(Run.start, Run.position - LONGEST_LOOKBEHIND);
}

function advanceTo(position: i32): void {
  if (position !== at) fresh = 0;
  at = position;
}

function place(): i32 {
  return (pc << 8) | fresh;
}

/**
 * Runs a rule or one of its parts, which `part` names by its opcode. The loop is kept short: V8 optimises a long
 * one after a few rounds, which takes longer than a small file's whole run.
 */
function match(entry: i32, part: i32): i32 {
  const floor = Frames.top;
  pc = entry;
  fresh = 0;
  while (true) {
    const opcode = instructionAt(pc) & 0xff;
    const operand = instructionAt(pc) >> 8;
    let outcome = GO_ON;
    if (opcode === op.TAKE && at < Run.end) {
      if (holds(operand, classAt(at))) {
        advanceTo(at + widthAt(at));
        pc++;
        continue;
      }
      outcome = NO_MATCH;
    } else if (opcode === op.FORK || opcode === op.FORK_JUMP) {
      outcome = opcode === op.FORK ? fork(1, operand, part) : fork(operand, 1, part);
    } else {
      outcome = opcode === op.TAKE_RUN ? takeRun(operand, part) : execute(opcode, operand);
    }
    if (outcome === NO_MATCH) outcome = tryAnotherWay(floor);
    if (outcome === GO_ON) continue;
    if (outcome > 0) {
      Backtrack.reach = max(Backtrack.reach, outcome);
      if (part !== WHOLE_RULE) commitPart(floor, isCareful, part === op.ATOMIC ? outcome : 0);
    }
    return outcome;
  }
}

// An instruction gives GO_ON, NO_MATCH, the end of its part's match, or a reason to give up.

/** Whether the way from `way` is sure to fail on the next character. */
function isDeadEnd(way: i32): bool {
  let next = way;
  while ((instructionAt(next) & 0xff) === op.SAVE) next++;
  return (instructionAt(next) & 0xff) === op.TAKE && at < Run.end && !holds(instructionAt(next) >> 8, classAt(at));
}

function fork(firstWay: i32, secondWay: i32, part: i32): i32 {
  const known = isCareful ? recall(place(), at, part === op.ATOMIC) : UNKNOWN;
  if (known !== UNKNOWN) return known;
  if (++steps > mostSteps && mustStop()) return OUT_OF_STEPS;
  if (!isCareful && isDeadEnd(pc + firstWay)) {
    pc += secondWay;
    return GO_ON;
  }
  pushFrame(OPEN_FORK, place(), at, 0);
  pc += firstWay;
  return GO_ON;
}

function takeRun(set: i32, part: i32): i32 {
  if (steps > mostSteps && mustStop()) return OUT_OF_STEPS;
  let end = isCareful ? at : endOfRun(set, at, Run.end);
  let known = UNKNOWN;
  for (; isCareful; end += widthAt(end)) {
    known = recall(placeInRun(place(), at, end), end, part === op.ATOMIC);
    if (known !== UNKNOWN || end === Run.end || !holds(set, classAt(end))) break;
  }
  steps += end - at + 1;
  if (known === UNKNOWN && end === Run.end && !Run.isComplete) return NEED_MORE;
  pushFrame(RUN, place(), at, end);
  advanceTo(end);
  pc++;
  return known === UNKNOWN ? GO_ON : known;
}

function goOnIf(condition: bool): i32 {
  pc++;
  return condition ? GO_ON : NO_MATCH;
}

function execute(opcode: i32, operand: i32): i32 {
  switch (opcode) {
    case op.MATCH:
      return at;
    case op.JUMP:
      pc += operand;
      return GO_ON;
    case op.SAVE:
      assign(slotAddress(operand), at);
      return goOnIf(true);
    case op.PEEK_BEHIND:
      return goOnIf(holds(operand, classBefore(at)));
    case op.TAKE:
      return Run.isComplete ? NO_MATCH : NEED_MORE;
    case op.PEEK_AHEAD:
    case op.BOUNDARY:
    case op.NO_BOUNDARY:
      if (at === Run.end && !Run.isComplete) return NEED_MORE;
      return goOnIf(passes(opcode, operand, classBefore(at), at === Run.end ? layout.EDGE_CLASS : classAt(at)));
    case op.LOOK:
    case op.LOOK_NOT:
    case op.ATOMIC:
    case op.IF_AHEAD:
      return runPart(opcode, operand);
    default:
      return executeRare(opcode, operand);
  }
}

function executeRare(opcode: i32, operand: i32): i32 {
  switch (opcode) {
    case op.TAKE_BACK:
      if (at <= lookbehindFloor() || !holds(operand, classBefore(at))) return NO_MATCH;
      advanceTo(stepBack(at));
      return goOnIf(true);
    case op.ITERATE:
      fresh++;
      return goOnIf(true);
    case op.LEAVE_IF_EMPTY:
      pc += fresh > 0 ? operand : 1;
      fresh = max(0, fresh - 1);
      return GO_ON;
    case op.IF_GROUP:
      pc += groupEnd(operand) === UNSET ? 1 : 2;
      return GO_ON;
    case op.AT_MATCH_START:
      return goOnIf(at === Run.position);
    case op.REFERENCE: {
      const end = matchReference(operand, at, lookbehindFloor());
      steps += Reference.compared;
      if (end < 0) return end;
      advanceTo(end);
      return goOnIf(true);
    }
    case op.CLOSE_GROUP:
      closeGroup(operand, at);
      return goOnIf(true);
    default:
      return goOnIf(popGroup(operand & 0x3ff, operand >> 10));
  }
}

function runPart(opcode: i32, length: i32): i32 {
  if (++steps > mostSteps && mustStop()) return OUT_OF_STEPS;
  const from = at;
  const outer = place();
  const end = match(pc + 1, opcode);
  if (end < NO_MATCH) return end;
  at = from;
  fresh = outer & 0xff;
  pc = (outer >> 8) + length;
  if (opcode === op.IF_AHEAD) pc += (end !== NO_MATCH) as i32;
  else if ((end === NO_MATCH) !== (opcode === op.LOOK_NOT)) return NO_MATCH;
  else if (opcode === op.ATOMIC) advanceTo(end);
  return GO_ON;
}

/** Unwinds to the latest choice that has another way, and takes that. */
function tryAnotherWay(floor: i32): i32 {
  if (mustStop()) return OUT_OF_STEPS;
  steps++;
  for (; Frames.top > floor; Frames.top -= FRAME_BYTES) {
    const frame = frames.start + Frames.top - FRAME_BYTES;
    const kind = word(frame, 0) & 3;
    const origin = word(frame, 0) >> 2;
    const first = word(frame, 1);
    const second = word(frame, 2);
    if (kind === UNDO) {
      store<i32>(first, second);
      continue;
    }
    pc = origin >> 8;
    fresh = origin & 0xff;
    at = first;
    if (kind === OPEN_FORK) {
      if (isCareful) setWord(frame, 0, (origin << 2) | SPENT_FORK);
      else Frames.top -= FRAME_BYTES;
      pc += (instructionAt(pc) & 0xff) === op.FORK ? instructionAt(pc) >> 8 : 1;
      return GO_ON;
    }
    const end = kind === RUN ? second : first;
    if (isCareful) rememberFailure(placeInRun(origin, first, end), end);
    if (end === first) continue;
    advanceTo(stepBack(end));
    setWord(frame, 2, at);
    return goOnIf(true);
  }
  return NO_MATCH;
}
