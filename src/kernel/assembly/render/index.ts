// The render kernel: turns batches of tokens into output by looking things up in a format's tables.
//
// A wrapping is the address of two strings, which open and close a token.

import * as protocol from "../../protocol";
import { allocate, startHeap, startHeapAt, word } from "../heap";
import { LINE_FEED, stepBack } from "../utf8";
import { nextSpecial, putEscaped } from "./escapes";
import { beginLines, endLastLine, endLine, prepareLines, startLine } from "./lines";
import { copy, LONGEST_PIECE, Output, prepareOutput, put, table } from "./output";

let batchArea = 0;
let batchText = 0;
let batchEnd = 0;
/** How far the batch has been rendered. */
let nextToken = 0;
let nextText = 0;
let newline = 0;
let wrapping = 0;
let isInLine = false;
/** The text before this needs no escape and holds no line's edge. */
let plainUntil = 0;

/** Where the host is to put the tables. */
export function reserveTables(size: i32): i32 {
  startHeap();
  return allocate(size);
}

/** Returns where output will start. */
export function loadTables(tables: i32): i32 {
  prepareOutput(tables, word(tables, protocol.LONGEST_STEP));
  prepareLines(word(tables, protocol.LONGEST_STEP));
  newline = word(tables, protocol.NEWLINE_MODE);
  batchArea = allocate(0);
  return Output.start;
}

export function beginOutput(): void {
  wrapping = table(protocol.EMPTY_WRAPPING);
  isInLine = newline === protocol.NEWLINE_PLAIN;
  beginLines();
}

/** Where the host is to put a batch: its tokens, then its text. */
export function reserveBatch(tokenBytes: i32, textBytes: i32): i32 {
  startHeapAt(batchArea);
  nextToken = allocate(tokenBytes + textBytes);
  plainUntil = nextText = batchText = batchArea + tokenBytes;
  batchEnd = batchText + textBytes;
  return batchArea;
}

/** Renders as much of the batch as fits, and returns the output's end. No output means that the batch is done. */
export function render(): i32 {
  const text = batchText;
  const tables = Output.tables;
  const wrappings = table(protocol.WRAPPING_OF_TYPE);
  const limit = Output.limit;
  let token = nextToken;
  let at = nextText;
  let out = Output.start;
  let open = wrapping;
  let plainEnd = plainUntil;
  while (token < text && out <= limit) {
    const wanted = tables + word(wrappings, word(token, 0));
    const end = text + word(token, 1);
    if (end <= plainEnd) {
      // With no change of wrapping the lengths are masked to 0: a branch would be mispredicted.
      const changes = -((wanted !== open) as i32);
      out = copy(out, tables + word(open, 2), word(open, 3) & changes);
      out = copy(out, tables + word(wanted, 0), word(wanted, 1) & changes);
      out = copy(out, at, end - at);
      open = wanted;
      at = end;
    } else {
      Output.next = out;
      wrapping = open;
      at = renderInPieces(wanted, at, end);
      out = Output.next;
      open = wrapping;
      plainEnd = plainUntil;
      if (at < end) break;
    }
    token += 8;
  }
  nextToken = token;
  nextText = at;
  wrapping = open;
  return out;
}

function wrapIn(wanted: i32): void {
  if (wanted === wrapping) return;
  put(wrapping + 8);
  put(wanted);
  wrapping = wanted;
}

/** Returns how far it has come. */
function renderInPieces(wanted: i32, start: i32, end: i32): i32 {
  const textEnd = batchEnd;
  let at = start;
  while (Output.next <= Output.limit) {
    if (!isInLine && at < textEnd) {
      startLine();
      isInLine = true;
    }
    const endsLine = load<u8>(at) === LINE_FEED && newline !== protocol.NEWLINE_PLAIN;
    if (plainUntil <= at && !endsLine) {
      // A piece ends with a whole character, since the output may be handed over after it.
      plainUntil = nextSpecial(at, textEnd - at > LONGEST_PIECE ? stepBack(at + LONGEST_PIECE) : textEnd);
    }
    if (at === end) break;
    if (endsLine && newline === protocol.NEWLINE_OUTSIDE) {
      at++;
    } else if (plainUntil > at) {
      const length = min(plainUntil, end) - at;
      wrapIn(wanted);
      Output.next = copy(Output.next, at, length);
      at += length;
    } else {
      wrapIn(wanted);
      at = putEscaped(at);
    }
    if (endsLine) {
      wrapIn(table(protocol.EMPTY_WRAPPING));
      endLine();
      isInLine = false;
    }
  }
  return at;
}

/** Returns the output's end. */
export function finishOutput(): i32 {
  Output.next = Output.start;
  wrapIn(table(protocol.EMPTY_WRAPPING));
  if (isInLine && newline !== protocol.NEWLINE_PLAIN) endLastLine();
  return Output.next;
}
