// How tokens and output travel. Every stage pushes into the next, so nothing piles up in between.

import type { TokenType } from "./types.js";

export interface Token {
  type: TokenType;
  value: string;
}

/**
 * Consecutive tokens in the kernel's form, valid only until the call that delivered them returns.
 * The last token may go on in the next batch, under the same type.
 */
export interface TokenBatch {
  /** UTF-8 in whole characters, with LF as the only line end. */
  text: Uint8Array;
  /** Pairs of type number and end offset in `text`. No token is empty, and the last ends with the text. */
  tokens: Uint32Array;
}

/** Takes a stream of items, then its end. */
export interface Writer<Item> {
  write(item: Item): void;
  end(): void;
}

/** Takes output. Text comes in whole characters; bytes are valid only during the call. */
export type Sink = (output: Uint8Array | string) => void;
