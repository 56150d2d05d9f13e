// What is left to do for the present match, in order. The kernel may return to its host between any two tasks.
//
// A task covers the text from the end of the last token to its own end. A nested run's tasks lie above its parent's.

import * as layout from "../../../machine/layout";
import { DEEPEST_NESTING } from "../../protocol";
import { allocate } from "../heap";
import { figure } from "./machine";
import { emit, isBatchFull } from "./tokens";

// An action is an emitter or one of these, which take the kind that no span's emitter has.
/** Lexes the span with the lexer that the text from `first` to `second` names, if there is one. */
export const EMBED_BY_NAME = layout.EMIT_GROUPS;
/** Tells the host of the match of slot `first` in state `second`. */
export const REPORT = (1 << 2) | layout.EMIT_GROUPS;
/** Checks that an empty match in state `second`, at the stack's height `first`, has led somewhere. */
export const CHECK_PROGRESS = (2 << 2) | layout.EMIT_GROUPS;

const TASKS_PER_GROUP = 4;

@unmanaged
export class Task {
  action: i32;
  end: i32;
  first: i32;
  second: i32;
  matchStart: i32;
}

export namespace Agenda {
  /** Where the present run's tasks start. */
  export let floor: i32 = 0;
  export let next: i32 = 0;
  export let end: i32 = 0;
}

export function prepareAgenda(): void {
  const mostTasks = (figure(layout.MOST_GROUPS) + 1) * TASKS_PER_GROUP * (DEEPEST_NESTING + 1);
  Agenda.floor = Agenda.next = Agenda.end = allocate(mostTasks * (offsetof<Task>() as i32));
}

export function hasTask(): bool {
  return Agenda.next < Agenda.end;
}

export function addTask(action: i32, end: i32): Task {
  const task = changetype<Task>(Agenda.end);
  Agenda.end += offsetof<Task>() as i32;
  task.action = action;
  task.end = end;
  return task;
}

/** The task stays as it is until another is added. */
export function takeTask(): Task {
  const task = changetype<Task>(Agenda.next);
  Agenda.next += offsetof<Task>() as i32;
  if (!hasTask()) Agenda.next = Agenda.end = Agenda.floor;
  return task;
}

/** A token goes out at once if nothing is waiting before it. */
export function schedule(emitter: i32, end: i32): void {
  if ((emitter & 3) === layout.EMIT_TOKEN && !hasTask() && !isBatchFull()) emit(emitter >> 2, end);
  else addTask(emitter, end);
}
