// What the kernel asks of its host. Places are addresses in the kernel's memory.
//
// All goes through one import, because V8 spends about a millisecond of start-up on each signature.

import * as protocol from "../protocol";

declare function ask(request: i32, a: i32, b: i32, c: i32, d: i32, e: i32): i32;

export function deliver(text: i32, textEnd: i32, tokens: i32, tokensEnd: i32): void {
  ask(protocol.DELIVER, text, textEnd, tokens, tokensEnd, 0);
}

/** Lexes the text with one of the machine's embedded lexers and delivers the tokens. False if there is none. */
export function embed(lexer: i32, start: i32, end: i32, depth: i32): bool {
  return ask(protocol.EMBED, lexer, start, end, depth, 0) !== 0;
}

export function embedNamed(nameStart: i32, nameEnd: i32, start: i32, end: i32, depth: i32): bool {
  return ask(protocol.EMBED_NAMED, nameStart, nameEnd, start, end, depth) !== 0;
}

export function observe(rule: i32, state: i32, start: i32, end: i32): void {
  ask(protocol.OBSERVE, rule, state, start, end, 0);
}

export function warn(code: i32, state: i32): void {
  ask(protocol.WARN, code, state, 0, 0, 0);
}

export function foldsAlike(one: i32, other: i32): bool {
  return ask(protocol.FOLDS_ALIKE, one, other, 0, 0, 0) !== 0;
}

export function output(start: i32, end: i32): void {
  ask(protocol.OUTPUT, start, end, 0, 0, 0);
}
