// Turns a match into tokens and tasks.

import * as layout from "../../../machine/layout";
import { TEXT_TYPE } from "../../protocol";
import { allocate, setWord, word } from "../heap";
import { addTask, EMBED_BY_NAME, schedule } from "./agenda";
import { groupEnd, groupStart, setWholeMatch } from "./groups";
import { figure, listItem } from "./machine";

const AS_TEXT = (TEXT_TYPE << 2) | layout.EMIT_TOKEN;
const SPAN_BYTES = 12;

/** The groups being emitted: start, end and number. */
let spans = 0;

export function prepareEmitters(): void {
  spans = allocate(figure(layout.MOST_GROUPS) * SPAN_BYTES);
}

export function emitMatch(rule: i32, start: i32, end: i32): void {
  const emitter = word(rule, layout.RULE_EMITTER);
  if ((emitter & 3) === layout.EMIT_GROUPS) emitGroups(rule, start, end);
  else emitSpan(emitter, end);
}

/** What no lexer takes is left plain. */
function emitSpan(emitter: i32, end: i32): void {
  schedule(emitter, end);
  if ((emitter & 3) !== layout.EMIT_TOKEN) schedule(AS_TEXT, end);
}

/** Lists the groups that hold text in the order of their starts, and returns the list's end. */
function listSpans(rule: i32, start: i32, end: i32): i32 {
  let last = spans;
  for (let group = 1; group <= word(rule, layout.RULE_GROUPS); group++) {
    const from = max(groupStart(group), start);
    const to = min(groupEnd(group), end);
    if (from >= to) continue;
    let span = last;
    for (; span > spans && word(span - SPAN_BYTES, 0) > from; span -= SPAN_BYTES) {
      memory.copy(span, span - SPAN_BYTES, SPAN_BYTES);
    }
    setWord(span, 0, from);
    setWord(span, 1, to);
    setWord(span, 2, group);
    last += SPAN_BYTES;
  }
  return last;
}

/** An outer group covers those within it; text in no group is Text. */
function emitGroups(rule: i32, start: i32, end: i32): void {
  const last = listSpans(rule, start, end);
  let covered = start;
  for (let span = spans; span < last; span += SPAN_BYTES) {
    const to = word(span, 1);
    const group = word(span, 2);
    if (word(span, 0) > covered) schedule(AS_TEXT, word(span, 0));
    if (group === word(rule, layout.RULE_CODE_GROUP)) embedByName(rule, start, end, to);
    emitSpan(listItem((word(rule, layout.RULE_EMITTER) >> 2) + group - 1), to);
    covered = max(covered, to);
  }
  if (end > covered) schedule(AS_TEXT, end);
}

function embedByName(rule: i32, start: i32, end: i32, codeEnd: i32): void {
  setWholeMatch(start, end);
  const group = word(rule, layout.RULE_NAME_GROUP);
  if (groupStart(group) >= groupEnd(group)) return;
  const task = addTask(EMBED_BY_NAME, codeEnd);
  task.first = groupStart(group);
  task.second = groupEnd(group);
}
