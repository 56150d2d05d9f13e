// The scan kernel's exports, and its window on the input. An instance holds one machine and lexes one stream at a time.

import { DONE, LONGEST_LOOKBEHIND, LONGEST_TOKEN, TEXT_TYPE, WHITESPACE_TYPE } from "../../protocol";
import { allocate, leaveGap, Region, startHeap } from "../heap";
import { LINE_FEED } from "../utf8";
import { prepareAgenda } from "./agenda";
import { Backtrack } from "./backtrack";
import { openBudget } from "./budget";
import { CACHE_END, CACHE_START, prepareDfa } from "./dfa";
import { prepareEmitters } from "./emitters";
import { prepareForesight } from "./foresight";
import { prepareGroups } from "./groups";
import { beginRun, degrade, lex, prepareLexer } from "./lex";
import { openMachine } from "./machine";
import { clearWarnings, MAILBOX } from "./mailbox";
import { forgetRun } from "./memo";
import { prepareNesting } from "./nesting";
import { Run } from "./run";
import { Scan } from "./scan";
import { Stack } from "./stack";
import { Batch, postBatch, startBatch } from "./tokens";

export { popStates, pushState, stateAt } from "./stack";

const SMALLEST_WINDOW = 256 << 10;
/** The longest character, and an appended LF. */
const MARGIN = 8;
// An undecided token is scanned again when more text arrives. Credit keeps that in proportion to the input.
const OPENING_CREDIT = 256 << 10;
const CREDIT_PER_CHUNK = 4096;
const CREDIT_PER_BYTE = 2;
const OPENING_ALLOWANCE = 4096;
const ALLOWANCE_PER_BYTE = 32;
const REREADING_PER_BYTE = 4;

const window = changetype<Region>(memory.data(8));
let credit: i64 = 0;

/** Where the host is to put the machine's tables. */
export function reserveMachine(size: i32): i32 {
  startHeap();
  leaveGap(CACHE_START, CACHE_END);
  return allocate(size);
}

/** Returns the mailbox's address. */
export function loadMachine(address: i32, observesAll: bool): i32 {
  openMachine(address);
  prepareDfa(observesAll);
  prepareGroups();
  prepareForesight();
  prepareEmitters();
  prepareNesting();
  prepareAgenda();
  prepareLexer(observesAll);
  window.enlarge(SMALLEST_WINDOW);
  return MAILBOX;
}

export function begin(state: i32, depth: i32, keepsTokensWhole: bool): void {
  Run.keepsTokensWhole = keepsTokensWhole;
  Run.start = Run.end = Run.visibleEnd = Run.position = window.start;
  Run.isComplete = false;
  Run.depth = depth;
  Run.toOffset = -window.start;
  Run.steps = 0;
  clearWarnings();
  credit = OPENING_CREDIT;
  startBatch(window.start);
  openBudget();
  beginRun(state);
}

/** The next chunk must end with the character in which this many bytes end, if not sooner. */
export function room(): i32 {
  return LONGEST_TOKEN - (Run.end - Run.position);
}

/** Where the host is to put the next chunk. */
export function reserve(size: i32): i32 {
  if (Run.end + size + MARGIN <= window.start + window.size) return Run.end;
  const from = max(Run.start, Run.position - LONGEST_LOOKBEHIND - MARGIN);
  const needed = Run.end - from + size + MARGIN;
  if (needed + (needed >> 2) > window.size) {
    window.size = needed << 1;
    window.start = allocate(window.size);
  }
  memory.copy(window.start, from, Run.end - from);
  const shift = window.start - from;
  Run.start = window.start;
  Run.end += shift;
  Run.position += shift;
  Run.toOffset -= shift;
  Batch.text += shift;
  return Run.end;
}

/** Takes text without lexing it yet. */
export function append(size: i32): void {
  Run.visibleEnd = Run.end += size;
}

/** This and the next two return a request. Until it is DONE, the host is to see to it and call `resume`. */
export function feed(size: i32): i32 {
  const undecided = Run.end - Run.position;
  append(size);
  credit += CREDIT_PER_CHUNK + CREDIT_PER_BYTE * size;
  if (undecided > credit && room() > 0) {
    postBatch();
    return DONE;
  }
  credit -= undecided;
  return lexNewText();
}

export function finish(ensuresNewline: bool): i32 {
  reserve(0);
  Run.visibleEnd = Run.end;
  Run.isComplete = true;
  if (ensuresNewline && Run.end > Run.start && load<u8>(Run.end - 1) !== LINE_FEED) store<u8>(Run.end++, LINE_FEED);
  return lexNewText();
}

export function resume(): i32 {
  const request = lex();
  if (request === DONE) {
    forgetRun();
    if (room() <= 0) degrade(Run.end, Scan.earlyType !== TEXT_TYPE && Scan.earlyType !== WHITESPACE_TYPE);
  }
  postBatch();
  return request;
}

function lexNewText(): i32 {
  Backtrack.allowance = OPENING_ALLOWANCE + (ALLOWANCE_PER_BYTE as i64) * (Run.end - Run.position);
  Scan.allowance = (REREADING_PER_BYTE as i64) * (Run.end - Run.position);
  Scan.earlyType = -1;
  Scan.rememberedUntil = 0;
  return resume();
}

/** The host has had another lexer make the tokens up to here. */
export function skipTo(end: i32): void {
  startBatch(end);
}

export function stackHeight(): i32 {
  return Stack.height;
}

export function stepCount(): f64 {
  return Run.steps as f64;
}
