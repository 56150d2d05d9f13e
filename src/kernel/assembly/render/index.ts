// The render kernel: turns batches of tokens into output by looking things up in a format's tables.
//
// A wrapping is the address of two strings, which open and close a token.

import * as protocol from "../../protocol";
import { allocate, startHeapAt, word } from "../heap";
import { LINE_FEED, stepBack } from "../utf8";
import { nextSpecial, putEscaped } from "./escapes";
import { beginLines, endLastLine, endLine, startLine } from "./lines";
import { copy, emptyOutput, flush, LONGEST_PIECE, Output, prepareOutput, put, table } from "./output";

let batchArea = 0;
let newline = 0;
let wrapping = 0;
let isInLine = false;
/** The text before this needs no escape and holds no line's edge. */
let plainUntil = 0;

/** Where the host is to put the tables. */
export function reserveTables(size: i32): i32 {
  startHeapAt(((__heap_base as i32) + 15) & ~15);
  return allocate(size);
}

export function loadTables(tables: i32): void {
  prepareOutput(tables, word(tables, protocol.LONGEST_STEP));
  newline = word(tables, protocol.NEWLINE_MODE);
  batchArea = allocate(0);
}

export function beginOutput(): void {
  wrapping = table(protocol.EMPTY_WRAPPING);
  isInLine = newline === protocol.NEWLINE_PLAIN;
  emptyOutput();
  beginLines();
}

/** Where the host is to put a batch: its tokens, then its text. */
export function reserveBatch(size: i32): i32 {
  startHeapAt(batchArea);
  return allocate(size);
}

export function render(tokenBytes: i32, textBytes: i32): void {
  const text = batchArea + tokenBytes;
  const tables = Output.tables;
  const wrappings = table(protocol.WRAPPING_OF_TYPE);
  const limit = Output.limit;
  let at = text;
  let out = Output.next;
  let open = wrapping;
  let plainEnd = text;
  plainUntil = text;
  for (let token = batchArea; token < text; token += 8) {
    const wanted = tables + word(wrappings, word(token, 0));
    const end = text + word(token, 1);
    if (end <= plainEnd && out <= limit) {
      // With no change of wrapping the lengths are masked to 0: a branch would be mispredicted.
      const changes = -((wanted !== open) as i32);
      out = copy(out, tables + word(open, 2), word(open, 3) & changes);
      out = copy(out, tables + word(wanted, 0), word(wanted, 1) & changes);
      out = copy(out, at, end - at);
      open = wanted;
    } else {
      Output.next = out;
      wrapping = open;
      renderInPieces(wanted, at, end, text + textBytes);
      out = Output.next;
      open = wrapping;
      plainEnd = plainUntil;
    }
    at = end;
  }
  Output.next = out;
  wrapping = open;
  flush();
}

function wrapIn(wanted: i32): void {
  if (wanted === wrapping) return;
  put(wrapping + 8);
  put(wanted);
  wrapping = wanted;
}

function renderInPieces(wanted: i32, start: i32, end: i32, textEnd: i32): void {
  let at = start;
  while (true) {
    if (Output.next > Output.limit) flush();
    if (!isInLine && at < textEnd) {
      startLine();
      isInLine = true;
    }
    // A piece ends with a whole character, since the output may be flushed after it.
    const pieceEnd = textEnd - at > LONGEST_PIECE ? stepBack(at + LONGEST_PIECE) : textEnd;
    if (plainUntil <= at) plainUntil = nextSpecial(at, pieceEnd);
    if (at === end) return;
    const endsLine = load<u8>(at) === LINE_FEED && newline !== protocol.NEWLINE_PLAIN;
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
}

export function finishOutput(): void {
  wrapIn(table(protocol.EMPTY_WRAPPING));
  if (isInLine && newline !== protocol.NEWLINE_PLAIN) endLastLine();
  flush();
}
