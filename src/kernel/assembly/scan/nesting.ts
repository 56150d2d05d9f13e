// A nested run of the same lexer narrows the text to one span, and afterwards puts back what the outer run had.

import { DEEPEST_NESTING } from "../../protocol";
import { allocate } from "../heap";
import { Agenda } from "./agenda";
import { forgetRun } from "./memo";
import { Run } from "./run";
import { Scan } from "./scan";
import { Stack } from "./stack";

@unmanaged
class OuterRun {
  start: i32;
  end: i32;
  visibleEnd: i32;
  position: i32;
  stackFloor: i32;
  home: i32;
  rememberedUntil: i32;
  agendaFloor: i32;
  nextTask: i32;
  isComplete: bool;
}

const OUTER_RUN_BYTES = 40;

let bottom = 0;
let top = 0;

export function prepareNesting(): void {
  bottom = top = allocate(DEEPEST_NESTING * OUTER_RUN_BYTES);
}

export function isNested(): bool {
  return top > bottom;
}

export function enterSpan(start: i32, end: i32): void {
  const outer = changetype<OuterRun>(top);
  top += OUTER_RUN_BYTES;
  outer.start = Run.start;
  outer.end = Run.end;
  outer.visibleEnd = Run.visibleEnd;
  outer.position = Run.position;
  outer.isComplete = Run.isComplete;
  outer.stackFloor = Stack.floor;
  outer.home = Stack.home;
  outer.rememberedUntil = Scan.rememberedUntil;
  outer.agendaFloor = Agenda.floor;
  outer.nextTask = Agenda.next;
  Run.start = Run.position = start;
  Run.end = Run.visibleEnd = end;
  Run.isComplete = true;
  Run.depth++;
  Stack.floor = Stack.height;
  Scan.rememberedUntil = 0;
  Agenda.floor = Agenda.next = Agenda.end;
  forgetRun();
}

export function leaveSpan(): void {
  forgetRun();
  top -= OUTER_RUN_BYTES;
  const outer = changetype<OuterRun>(top);
  Run.start = outer.start;
  Run.end = outer.end;
  Run.visibleEnd = outer.visibleEnd;
  Run.position = outer.position;
  Run.isComplete = outer.isComplete;
  Run.depth--;
  Stack.height = Stack.floor;
  Stack.floor = outer.stackFloor;
  Stack.home = outer.home;
  Scan.rememberedUntil = outer.rememberedUntil;
  Agenda.end = Agenda.floor;
  Agenda.floor = outer.agendaFloor;
  Agenda.next = outer.nextTask;
}
