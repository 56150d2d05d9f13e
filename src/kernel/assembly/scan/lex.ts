// The lexer's loop: choose a rule, move the stack, emit. Emitters can start a nested run, which re-enters the loop.

import * as layout from "../../../machine/layout";
import * as protocol from "../../protocol";
import { allocate, setWord, word } from "../heap";
import { embed, embedNamed, observe } from "../host";
import { LINE_FEED, widthAt } from "../utf8";
import { refund, settleBudget } from "./budget";
import { Choice, firstMatch, longestMatch } from "./choose";
import { groupEnd, groupStart, setWholeMatch } from "./groups";
import { figure, listItem, ruleIn, ruleNumberIn } from "./machine";
import { forgetRun, Memo } from "./memo";
import { NEED_MORE, NO_MATCH, OVERFLOW, Run, warnOnce } from "./run";
import { Scan } from "./scan";
import { applyMoves, resetStack, Stack, topState } from "./stack";
import { emit, emittedEnd, flush, startBatch } from "./tokens";

/** Steps at one position that do not shrink the stack. More than this is a cycle. */
const MOST_EMPTY_STEPS = 64;
const SPAN_BYTES = 12;

/** For each depth, the spans of the groups being emitted: start, end and group. */
let spans = 0;
let spanListBytes = 0;
let observesAll = false;
let isSkippingLine = false;
let stalledAt: i64 = -1;
let stalledHeight = 0;
let emptySteps = 0;

export function prepareLexer(observeAll: bool): void {
  observesAll = observeAll;
  spanListBytes = figure(layout.MOST_GROUPS) * SPAN_BYTES;
  spans = allocate(spanListBytes * (protocol.DEEPEST_NESTING + 1));
}

export function beginRun(state: i32): void {
  Stack.home = state;
  resetStack();
  isSkippingLine = false;
  stalledAt = -1;
}

/** Lexes until the text ends or more of it is needed. */
export function lex(): void {
  forgetRun();
  Scan.rememberedUntil = 0;
  while (Run.position < Run.visibleEnd) {
    if (isSkippingLine) skipLine();
    else if (Stack.height === Stack.floor) pass(protocol.ERROR_TYPE, Run.visibleEnd);
    else if (!step()) break;
  }
  forgetRun();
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

/** False if it takes more text to go on. */
function step(): bool {
  const state = topState();
  const slot = figure(layout.LONGEST_MATCH_WINS) ? longestMatch(state) : firstMatch(state);
  if (slot === NEED_MORE) {
    refund();
    return false;
  }
  settleBudget();
  const start = Run.position;
  if (slot === OVERFLOW) degrade(Choice.end, true);
  else if (slot !== NO_MATCH) applyRule(slot, state, start, min(Choice.end, Run.visibleEnd));
  else if (load<u8>(start) === LINE_FEED && state !== Stack.home) resetStack();
  else passAsError();
  if (Run.position === start) watchForCycle(state);
  return true;
}

function applyRule(slot: i32, state: i32, start: i32, end: i32): void {
  const rule = ruleIn(slot);
  const emitter = word(rule, layout.RULE_EMITTER);
  const height = Stack.height;
  applyMoves(word(rule, layout.RULE_MOVES), state);
  if ((emitter & 3) === layout.EMIT_TOKEN) emit(emitter >> 2, end);
  else if ((emitter & 3) === layout.EMIT_GROUPS) emitGroups(rule, start, end);
  else emitSpan(emitter, start, end);
  Run.position = end;
  if (observesAll || (word(rule, layout.RULE_FLAGS) & layout.OBSERVED) !== 0) {
    flush();
    observe(ruleNumberIn(slot), state, start, end);
  }
  if (end === start && Stack.height === height && topState() === state) passAsError();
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

/** Groups go out in the order of the text. An outer group covers those within it; text in no group is Text. */
function emitGroups(rule: i32, start: i32, end: i32): void {
  const first = spans + Run.depth * spanListBytes;
  let last = first;
  for (let group = 1; group <= word(rule, layout.RULE_GROUPS); group++) {
    const from = max(groupStart(group), start);
    const to = min(groupEnd(group), end);
    if (from >= to) continue;
    let span = last;
    for (; span > first && word(span - SPAN_BYTES, 0) > from; span -= SPAN_BYTES) {
      memory.copy(span, span - SPAN_BYTES, SPAN_BYTES);
    }
    setWord(span, 0, from);
    setWord(span, 1, to);
    setWord(span, 2, group);
    last += SPAN_BYTES;
  }
  setWholeMatch(start, end);
  const nameStart = groupStart(word(rule, layout.RULE_NAME_GROUP));
  const nameEnd = groupEnd(word(rule, layout.RULE_NAME_GROUP));
  for (let span = first; span < last; span += SPAN_BYTES) {
    emit(protocol.TEXT_TYPE, word(span, 0));
    const from = emittedEnd();
    const to = word(span, 1);
    const group = word(span, 2);
    const emitter = listItem((word(rule, layout.RULE_EMITTER) >> 2) + group - 1);
    if (group === word(rule, layout.RULE_CODE_GROUP) && from < to && nameStart < nameEnd && canNest()) {
      flush();
      if (embedNamed(nameStart, nameEnd, from, to, Run.depth + 1)) startBatch(to);
    }
    if ((emitter & 3) === layout.EMIT_TOKEN) emit(emitter >> 2, to);
    else emitSpan(emitter, emittedEnd(), to);
  }
  emit(protocol.TEXT_TYPE, end);
}

function canNest(): bool {
  if (Run.depth >= protocol.DEEPEST_NESTING) warnOnce(protocol.WARN_NESTING, Stack.home);
  return Run.depth < protocol.DEEPEST_NESTING;
}

function emitSpan(emitter: i32, start: i32, end: i32): void {
  if (start < end && canNest()) {
    if ((emitter & 3) === layout.EMIT_SELF) {
      lexNested(emitter >> 2, start, end);
    } else {
      flush();
      if (embed(emitter >> 2, start, end, Run.depth + 1)) startBatch(end);
    }
  }
  emit(protocol.TEXT_TYPE, end);
}

function lexNested(state: i32, start: i32, end: i32): void {
  const outerStart = Run.start;
  const outerEnd = Run.end;
  const outerVisibleEnd = Run.visibleEnd;
  const outerIsComplete = Run.isComplete;
  const outerFloor = Stack.floor;
  const outerHome = Stack.home;
  const outerRememberedUntil = Scan.rememberedUntil;
  Run.start = Run.position = start;
  Run.end = Run.visibleEnd = end;
  Run.isComplete = true;
  Run.depth++;
  Stack.floor = Stack.height;
  beginRun(state);
  lex();
  isSkippingLine = false;
  stalledAt = -1;
  Stack.height = Stack.floor;
  Stack.floor = outerFloor;
  Stack.home = outerHome;
  Scan.rememberedUntil = outerRememberedUntil;
  Run.depth--;
  Run.start = outerStart;
  Run.end = outerEnd;
  Run.visibleEnd = outerVisibleEnd;
  Run.isComplete = outerIsComplete;
}
