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
import { BOTH_WAYS, mayGiveBack, ONLY_JUMP, openWays } from "./foresight";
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
import { COLUMNS, classAt, endOfRun, holds, instructionAt } from "./machine";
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

/** Runs a rule or one of its parts, which `part` names by its opcode. */
function match(entry: i32, part: i32): i32 {
  const floor = Frames.top;
  pc = entry;
  fresh = 0;
  while (true) {
    if (!isCareful && fresh === 0) sprint(part);
    let outcome = execute(instructionAt(pc) & 0xff, instructionAt(pc) >> 8, part);
    if (outcome === NO_MATCH) outcome = tryAnotherWay(floor);
    if (outcome === GO_ON) continue;
    if (outcome > 0) {
      Backtrack.reach = max(Backtrack.reach, outcome);
      if (part !== WHOLE_RULE) commitPart(floor, isCareful, part === op.ATOMIC ? outcome : 0);
    }
    return outcome;
  }
}

/** Runs the usual instructions for as long as they succeed, and keeps no choice that is sure to fail. */
function sprint(part: i32): void {
  const end = Run.end;
  let next = pc;
  let here = at;
  while (here < end) {
    const opcode = instructionAt(next) & 0xff;
    const operand = instructionAt(next) >> 8;
    const byte: i32 = load<u8>(here);
    if (opcode === op.TAKE || opcode === op.PEEK_AHEAD) {
      // No set holds the class of undecoded bytes.
      if (!holds(operand, word(COLUMNS, byte) >> 2)) break;
      here += (opcode === op.TAKE) as i32;
      next++;
    } else if (opcode === op.SAVE) {
      if (Frames.top === 0 && part === WHOLE_RULE) store<i32>(slotAddress(operand), here);
      else assign(slotAddress(operand), here);
      next++;
    } else if (opcode === op.JUMP) {
      next += operand;
    } else if (steps >= mostSteps) {
      break;
    } else if (opcode === op.TAKE_RUN) {
      const runEnd = endOfRun(operand, here, end);
      if (runEnd === end) break;
      if (runEnd > here && mayGiveBack(next)) pushFrame(RUN, next << 8, here, runEnd);
      steps += runEnd - here + 1;
      here = runEnd;
      next++;
    } else if (opcode === op.FORK || opcode === op.FORK_JUMP) {
      const ways = openWays(next, byte);
      if (ways === BOTH_WAYS) pushFrame(OPEN_FORK, next << 8, here, 0);
      steps++;
      next += ways === ONLY_JUMP || (ways === BOTH_WAYS && opcode === op.FORK_JUMP) ? operand : 1;
    } else {
      break;
    }
  }
  pc = next;
  at = here;
}

// An instruction gives GO_ON, NO_MATCH, the end of its part's match, or a reason to give up.

function fork(firstWay: i32, part: i32): i32 {
  // The steps of a budget must not depend on where a chunk ends.
  if (isBudgeted && at === Run.end && !Run.isComplete) return NEED_MORE;
  const known = isCareful ? recall(place(), at, part === op.ATOMIC) : UNKNOWN;
  if (known !== UNKNOWN) return known;
  if (++steps > mostSteps && mustStop()) return OUT_OF_STEPS;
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

function execute(opcode: i32, operand: i32, part: i32): i32 {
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
      if (at === Run.end) return Run.isComplete ? NO_MATCH : NEED_MORE;
      if (!holds(operand, classAt(at))) return NO_MATCH;
      advanceTo(at + widthAt(at));
      return goOnIf(true);
    case op.TAKE_RUN:
      return takeRun(operand, part);
    case op.FORK:
    case op.FORK_JUMP:
      return fork(opcode === op.FORK ? 1 : operand, part);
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
