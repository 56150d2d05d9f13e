// Moves lists of threads through the rules' filters, keeping their order of preference.
//
// A list holds instruction numbers. Before each rule's threads stands the complement of its slot.

import * as layout from "../../../machine/layout";
import * as op from "../../../regex/opcodes";
import { allocate, setWord, word } from "../heap";
import { figure, holds, instructionAt, ruleIn } from "./machine";
import { NO_MATCH } from "./run";

/** In place of the next character's class: stop at each instruction that would need it. */
export const UNKNOWN = -1;

let forks = 0;
let visits = 0;
let visit = 0;

export namespace Threads {
  /** The end of the list that `advance` wrote. */
  export let end: i32 = 0;
  /** Set whenever the character before decides something. */
  export let lookedBehind: bool = false;
}

export function allocateThreadList(): i32 {
  return allocate(figure(layout.CODE_LENGTH) * 12);
}

export function prepareThreads(): void {
  forks = allocateThreadList();
  visits = allocateThreadList();
}

export function append(entry: i32): void {
  store<i32>(Threads.end, entry);
  Threads.end += 4;
}

/**
 * Writes to `target` the threads that survive a character of class `next`. Returns the slot of the rule that matches
 * before that character, if any: threads of lower priority end there.
 */
export function advance(list: i32, listEnd: i32, before: i32, next: i32, target: i32): i32 {
  if (++visit === 0) {
    memory.fill(visits, 0, figure(layout.CODE_LENGTH) << 2);
    visit = 1;
  }
  Threads.end = target;
  for (let at = list; at < listEnd; ) {
    const slot = ~load<i32>(at);
    const ruleStart = Threads.end;
    append(~slot);
    let matched = false;
    for (at += 4; at < listEnd && load<i32>(at) >= 0 && !matched; at += 4) {
      const pc = load<i32>(at);
      // Most threads just wait for a character. One that this repeats is dropped when the list is next followed.
      if (next === UNKNOWN || (instructionAt(pc) & 0xff) !== op.TAKE) matched = follow(pc, before, next);
      else if (holds(instructionAt(pc) >> 8, next)) append(pc + 1);
    }
    // Once such a rule's filter has matched, the backtracker finds its end.
    const handsOver = matched && next !== UNKNOWN && needsBacktracker(slot);
    if (handsOver || Threads.end === ruleStart + 4) Threads.end = ruleStart;
    if (matched) return slot;
  }
  return NO_MATCH;
}

export function needsBacktracker(slot: i32): bool {
  return (word(ruleIn(slot), layout.RULE_FLAGS) & layout.NEEDS_BACKTRACKER) !== 0;
}

/** Follows one thread through its forks, depth first. True if it reaches its rule's end. */
function follow(first: i32, before: i32, next: i32): bool {
  let waiting = 0;
  let pc = first;
  while (true) {
    if (word(visits, pc) !== visit) {
      setWord(visits, pc, visit);
      const opcode = instructionAt(pc) & 0xff;
      const operand = instructionAt(pc) >> 8;
      if (opcode === op.FORK || opcode === op.FORK_JUMP || opcode === op.JUMP) {
        if (opcode !== op.JUMP) setWord(forks, waiting++, pc + (opcode === op.FORK ? operand : 1));
        pc += opcode === op.FORK ? 1 : operand;
        continue;
      }
      if (opcode >= op.PEEK_BEHIND && opcode <= op.NO_BOUNDARY) Threads.lookedBehind = true;
      if (next === UNKNOWN && opcode !== op.PEEK_BEHIND) {
        append(pc);
      } else if (opcode === op.TAKE) {
        if (holds(operand, next)) append(pc + 1);
      } else if (opcode !== op.MATCH && passes(opcode, operand, before, next)) {
        pc++;
        continue;
      }
      if (opcode === op.MATCH) return true;
    }
    if (waiting === 0) return false;
    pc = word(forks, --waiting);
  }
}

/** Decides a peek or a boundary between characters of these classes. */
export function passes(opcode: i32, set: i32, before: i32, next: i32): bool {
  if (opcode === op.PEEK_BEHIND) return holds(set, before);
  if (opcode === op.PEEK_AHEAD) return holds(set, next);
  return (holds(set, before) !== holds(set, next)) === (opcode === op.BOUNDARY);
}
