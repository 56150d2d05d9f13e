// What stands behind a public lexer.

import type { Lexer as EngineLexer, Match } from "../lexer/lexer.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import type { Lexer, LexerInfo, LexingOptions } from "./types.js";

/** A lexer from `defineLexer`: it has type numbers of its own, and reads line ends as they are. */
export interface OwnLexer {
  strict: boolean;
  /** By type number. Null for skipped text. */
  typeNames: readonly (string | null)[];
  /** By type number: the number of the standard type that shows it. */
  shownAs: readonly number[];
  /** Runs the actions, for one text. */
  observer(options: LexingOptions): (match: Match) => void;
  /** Actions run for as long as `isWanted` says so. */
  start(next: Writer<TokenBatch>, options: LexingOptions, isWanted?: () => boolean): Writer<Uint8Array>;
}

export interface Runnable {
  /** Gives standard types. */
  engine(): EngineLexer;
  own?: OwnLexer;
  info: LexerInfo;
  /** What it is found by, as `kind term`: see src/catalog/built-in.ts. */
  terms: readonly string[];
}

export const runnables = new WeakMap<object, Runnable>();

export function toLexer<Type extends string, Context>(runnable: Runnable): Lexer<Type, Context> {
  const lexer = Object.freeze({ name: runnable.info.name });
  runnables.set(lexer, runnable);
  return lexer as Lexer<Type, Context>;
}
