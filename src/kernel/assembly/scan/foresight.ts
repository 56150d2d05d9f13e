// Tells the backtracker which of its choices are sure to fail on the next character, so that it need not keep them.
//
// Answers are worked out on first use and stored by instruction.

import * as layout from "../../../machine/layout";
import * as op from "../../../regex/opcodes";
import { allocate, setWord, word } from "../heap";
import { COLUMNS, figure, holds, instructionAt } from "./machine";

export const BOTH_WAYS = 1;
export const ONLY_NEXT = 2;
export const ONLY_JUMP = 3;

const KEEPS_ALL = 1;
const MAY_GIVE_BACK = 2;
/** How many instructions one question may look at. */
const FUEL = 64;

/** For a fork, the address of an answer for each ASCII byte; for a run, its one answer. 0 until asked. */
let answers = 0;
let fuel = 0;

export function prepareForesight(): void {
  answers = allocate(figure(layout.CODE_LENGTH) << 2);
}

function mayGoOn(from: i32, member: i32): bool {
  fuel = FUEL;
  return mayTake(from, member);
}

function mayTake(from: i32, member: i32): bool {
  for (let pc = from; fuel-- > 0; ) {
    const operand = instructionAt(pc) >> 8;
    switch (instructionAt(pc) & 0xff) {
      case op.TAKE:
        return holds(operand, member);
      case op.TAKE_RUN:
        if (holds(operand, member)) return true;
        break;
      case op.PEEK_AHEAD:
        if (!holds(operand, member)) return false;
        break;
      case op.FORK:
      case op.FORK_JUMP:
        if (mayTake(pc + operand, member)) return true;
        break;
      case op.LOOK:
        if (!mayTake(pc + 1, member)) return false;
        pc += operand;
        continue;
      case op.JUMP:
      case op.LOOK_NOT:
        pc += operand;
        continue;
      case op.SAVE:
      case op.CLOSE_GROUP:
      case op.PEEK_BEHIND:
      case op.BOUNDARY:
      case op.NO_BOUNDARY:
        break;
      default:
        return true;
    }
    pc++;
  }
  return true;
}

/** Which ways of the fork at `pc` may lead on, given the next byte. */
export function openWays(pc: i32, byte: i32): i32 {
  const row = word(answers, pc);
  const known = row !== 0 && byte < 0x80 ? load<u8>(row + byte) : 0;
  return known !== 0 ? known : findOpenWays(pc, byte);
}

function findOpenWays(pc: i32, byte: i32): i32 {
  if (byte >= 0x80) return BOTH_WAYS;
  if (word(answers, pc) === 0) setWord(answers, pc, allocate(0x80));
  const member = word(COLUMNS, byte) >> 2;
  let ways = ONLY_JUMP;
  if (mayGoOn(pc + 1, member)) ways = mayGoOn(pc + (instructionAt(pc) >> 8), member) ? BOTH_WAYS : ONLY_NEXT;
  store<u8>(word(answers, pc) + byte, ways);
  return ways;
}

/** Whether what follows the run at `pc` could start with one of the run's own characters. */
export function mayGiveBack(pc: i32): bool {
  if (word(answers, pc) === 0) examineRun(pc);
  return word(answers, pc) === MAY_GIVE_BACK;
}

function examineRun(pc: i32): void {
  const set = instructionAt(pc) >> 8;
  let member = figure(layout.CLASS_COUNT) - 1;
  while (member >= 0 && !(holds(set, member) && mayGoOn(pc + 1, member))) member--;
  setWord(answers, pc, member < 0 ? KEEPS_ALL : MAY_GIVE_BACK);
}
