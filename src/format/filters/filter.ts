// The one shape that every filter has.

import type { Token, Writer } from "../../token/stream.js";
import type { OptionReader } from "../option-reader.js";

export interface Filter {
  description: string;
  optionNames: readonly string[];
  create(read: OptionReader, next: Writer<Token>): Writer<Token>;
}

/** For a filter that holds nothing back. The empty tokens that it emits are dropped. */
export function eachToken(
  next: Writer<Token>,
  change: (token: Token, emit: (token: Token) => void) => void,
): Writer<Token> {
  const emit = (token: Token): void => {
    if (token.value !== "") next.write(token);
  };
  return { write: (token) => change(token, emit), end: () => next.end() };
}

/** Emits the matches of a global `pattern` as `found` gives them, and the text between them under its own type. */
export function splitToken(
  { type, value }: Token,
  pattern: RegExp,
  found: (match: string) => Token,
  emit: (token: Token) => void,
): void {
  let start = 0;
  for (const { 0: match, index } of value.matchAll(pattern)) {
    emit({ type, value: value.slice(start, index) });
    emit(found(match));
    start = index + match.length;
  }
  emit({ type, value: value.slice(start) });
}
