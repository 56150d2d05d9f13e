// The stack of lexer states. A nested run owns the part above `Stack.floor`.

import * as layout from "../../../machine/layout";
import { DEEPEST_STACK, WARN_STACK, WARN_UNDEFINED_STATE } from "../../protocol";
import { Region, setWord, word } from "../heap";
import { figure, listItem } from "./machine";
import { warnOnce } from "./mailbox";

const states = changetype<Region>(memory.data(8));

export namespace Stack {
  export let floor: i32 = 0;
  export let height: i32 = 0;
  /** The state that the run began in. */
  export let home: i32 = 0;
}

export function stateAt(height: i32): i32 {
  return word(states.start, height);
}

export function topState(): i32 {
  return stateAt(Stack.height - 1);
}

export function pushState(state: i32): void {
  const isUnusual = Stack.height << 2 === states.size || Stack.height >= DEEPEST_STACK;
  if (isUnusual || state >= figure(layout.FIRST_UNDEFINED_SLOT)) prepareToPush(state);
  setWord(states.start, Stack.height++, state);
}

function prepareToPush(state: i32): void {
  if (state >= figure(layout.FIRST_UNDEFINED_SLOT)) warnOnce(WARN_UNDEFINED_STATE, state);
  if (Stack.height - Stack.floor === DEEPEST_STACK) {
    warnOnce(WARN_STACK, state);
    Stack.height--;
  }
  if (Stack.height << 2 === states.size) states.enlarge(max(1024, states.size << 1));
}

export function popStates(count: i32): void {
  Stack.height = max(Stack.floor, Stack.height - count);
}

export function resetStack(): void {
  Stack.height = Stack.floor;
  pushState(Stack.home);
}

export function applyMoves(first: i32, current: i32): void {
  for (let place = first; listItem(place) !== layout.END_OF_MOVES; place++) {
    const move = listItem(place);
    if ((move & 3) === layout.MOVE_POP) popStates(move >> 2);
    else pushState((move & 3) === layout.MOVE_PUSH ? move >> 2 : current);
  }
}
