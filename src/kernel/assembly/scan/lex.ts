// The lexer's loop: choose a rule, move the stack, emit.
// It keeps no state in calls, so it can stop for the host between any two steps.

import * as layout from "../../../machine/layout";
import * as protocol from "../../protocol";
import { word } from "../heap";
import { LINE_FEED, widthAt } from "../utf8";
import { addTask, CHECK_PROGRESS, EMBED_BY_NAME, hasTask, REPORT, Task, takeTask } from "./agenda";
import { refund, settleBudget } from "./budget";
import { Choice, firstMatch, longestMatch } from "./choose";
import { emitMatch } from "./emitters";
import { figure, ruleIn, ruleNumberIn } from "./machine";
import { setOperands, warnOnce } from "./mailbox";
import { Memo } from "./memo";
import { enterSpan, isNested, leaveSpan } from "./nesting";
import { NEED_MORE, OVERFLOW, Run } from "./run";
import { applyMoves, resetStack, Stack, topState } from "./stack";
import { emit, emittedEnd, isBatchFull } from "./tokens";

/** Steps at one position that do not shrink the stack. More than this is a cycle. */
const MOST_EMPTY_STEPS = 64;

let observesAll = false;
let isSkippingLine = false;
let stalledAt: i64 = -1;
let stalledHeight = 0;
let emptySteps = 0;

export function prepareLexer(observeAll: bool): void {
  observesAll = observeAll;
}

export function beginRun(state: i32): void {
  Stack.home = state;
  resetStack();
  isSkippingLine = false;
  stalledAt = -1;
}

/** Lexes until it has a request for the host. */
export function lex(): i32 {
  while (!isBatchFull()) {
    if (hasTask()) {
      const request = perform(takeTask());
      if (request !== protocol.DONE) return request;
    } else if (Run.position >= Run.visibleEnd) {
      if (!isNested()) return protocol.DONE;
      leaveSpan();
      isSkippingLine = false;
      stalledAt = -1;
    } else if (isSkippingLine) {
      skipLine();
    } else if (Stack.height === Stack.floor) {
      pass(protocol.ERROR_TYPE, Run.visibleEnd);
    } else if (!step() && !isNested() && !isBatchFull()) {
      return protocol.DONE;
    }
  }
  return protocol.BATCH_FULL;
}

function pass(type: i32, end: i32): void {
  Run.position = min(end, Run.visibleEnd);
  emit(type, Run.position);
}

function passAsError(): void {
  pass(protocol.ERROR_TYPE, Run.position + widthAt(Run.position));
}

/** Gives up on a token: all up to the end of the line that `end` is in is plain text. */
export function degrade(end: i32, warns: bool): void {
  if (warns) warnOnce(protocol.WARN_OVERSIZED, topState());
  pass(protocol.TEXT_TYPE, end);
  resetStack();
  Memo.overflowed = false;
  isSkippingLine = true;
}

function skipLine(): void {
  let at = Run.position;
  while (at < Run.visibleEnd && isSkippingLine) isSkippingLine = load<u8>(at++) !== LINE_FEED;
  pass(protocol.TEXT_TYPE, at);
}

/** False if the text or the batch's room has run out. */
function step(): bool {
  const state = topState();
  const slot = figure(layout.LONGEST_MATCH_WINS) ? longestMatch(state) : firstMatch(state);
  if (slot === NEED_MORE) {
    refund();
    return false;
  }
  settleBudget();
  if (slot >= 0) applyRule(slot, state, Run.position, min(Choice.end, Run.visibleEnd));
  else recover(slot, state);
  return true;
}

/** `outcome` is NO_MATCH or OVERFLOW. */
function recover(outcome: i32, state: i32): void {
  const start = Run.position;
  if (outcome === OVERFLOW) degrade(Choice.end, true);
  else if (load<u8>(start) === LINE_FEED && state !== Stack.home) resetStack();
  else passAsError();
  if (Run.position === start) watchForCycle(state);
}

function applyRule(slot: i32, state: i32, start: i32, end: i32): void {
  const rule = ruleIn(slot);
  const height = Stack.height;
  applyMoves(word(rule, layout.RULE_MOVES), state);
  Run.position = end;
  const emitter = word(rule, layout.RULE_EMITTER);
  // One token always fits, and no task is waiting.
  if ((emitter & 3) === layout.EMIT_TOKEN) emit(emitter >> 2, end);
  else if (end > start) emitMatch(rule, start, end);
  if (observesAll || (word(rule, layout.RULE_FLAGS) & layout.OBSERVED) !== 0) {
    addMatchTask(REPORT, slot, state, start);
    // The host may move the stack.
    if (end === start) addMatchTask(CHECK_PROGRESS, height, state, start);
  } else if (end === start) {
    checkProgress(height, state);
  }
}

function addMatchTask(action: i32, first: i32, state: i32, start: i32): void {
  const task = addTask(action, Run.position);
  task.first = first;
  task.second = state;
  task.matchStart = start;
}

/** After an empty match, which began with the stack at this height and state. */
function checkProgress(height: i32, state: i32): void {
  if (Stack.height === height && topState() === state) passAsError();
  else watchForCycle(state);
}

function watchForCycle(state: i32): void {
  if (stalledAt !== Run.toOffset + Run.position) {
    stalledAt = Run.toOffset + Run.position;
    stalledHeight = Stack.height;
    emptySteps = 0;
  } else if (Stack.height < stalledHeight) {
    stalledHeight = Stack.height;
  } else if (++emptySteps === MOST_EMPTY_STEPS) {
    warnOnce(protocol.WARN_EMPTY_CYCLE, state);
    passAsError();
    resetStack();
  }
}

function canNest(): bool {
  if (Run.depth >= protocol.DEEPEST_NESTING) warnOnce(protocol.WARN_NESTING, Stack.home);
  return Run.depth < protocol.DEEPEST_NESTING;
}

/** Returns a request, or DONE if the task needs nothing of the host. */
function perform(task: Task): i32 {
  const action = task.action;
  const start = emittedEnd();
  if ((action & 3) === layout.EMIT_TOKEN) {
    emit(action >> 2, task.end);
  } else if (action === CHECK_PROGRESS) {
    checkProgress(task.first, task.second);
  } else if (action === REPORT) {
    setOperands(ruleNumberIn(task.first), task.second, task.matchStart, task.end, 0);
    return protocol.OBSERVE;
  } else if (start < task.end && canNest()) {
    if ((action & 3) === layout.EMIT_SELF) {
      enterSpan(start, task.end);
      beginRun(action >> 2);
    } else {
      setOperands(action === EMBED_BY_NAME ? task.first : action >> 2, task.second, start, task.end, Run.depth + 1);
      return action === EMBED_BY_NAME ? protocol.EMBED_NAMED : protocol.EMBED;
    }
  }
  return protocol.DONE;
}
