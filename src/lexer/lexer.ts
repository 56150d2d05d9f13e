// A lexer that is ready to run, and what a run can be told.

import type { Machine } from "../machine/machine.js";

export interface Lexer {
  machine: Machine;
  /** The state to start in, if not `root`. */
  startState?: string;
  /** Finds the lexers that this one embeds or delegates to. */
  find(name: string): Lexer | undefined;
}

export interface Match {
  /** The rule's place in `numberedRules`. */
  rule: number;
  /** The state in which it matched. */
  state: string;
  /** UTF-8, valid only during the call. */
  text: Uint8Array;
  stack: StateStack;
}

export interface StateStack {
  push(state: string): void;
  pop(count: number): void;
  /** Undefined if the stack is empty. */
  top(): string | undefined;
  height(): number;
  /** From the bottom up. */
  list(): string[];
}

export interface RunOptions {
  /** Told once of each way in which the result falls short. The text is whole all the same. */
  warn?(message: string): void;
  /** Told of each match of an `observed` rule, after its tokens are written. Embedded lexers are not observed. */
  observe?(match: Match): void;
  /** Makes every rule an observed one. */
  observeAll?: boolean;
  /** No match is split between batches, so two neighbours of one type are two matches. */
  wholeTokens?: boolean;
  /** No one waits for tokens before the end, so a short text is lexed then, as one batch. */
  isAtHand?: boolean;
  /** Told, as each lexer of the run ends, how many steps its kernel took. */
  countSteps?(steps: number): void;
}
