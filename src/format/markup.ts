// A format as tables. The kernel's render loop only looks things up in them.

import type { TokenType } from "../token/types.js";

/** In `lineStart` and `markedLineStart`: the line's number, padded on the left to `numberWidth`. */
export const PADDED_NUMBER = "\u0001";
/** In `lineStart` and `markedLineStart`: the line's bare number. */
export const BARE_NUMBER = "\u0002";

/** First and last line, both included. */
export type LineRange = readonly [first: number, last: number];

export interface Markup {
  /** What goes before and after a token. Neighbours with equal wrappings share one. */
  wrap(type: TokenType): readonly [open: string, close: string];
  /** What to print in place of a character, by code point. */
  escapes: ReadonlyMap<number, string>;
  /**
   * Where LF goes. `outside`: a token is closed before it and reopened after it, and `lineEnd` replaces it.
   * `inside`: it is printed (or escaped) within the token, which is then closed, and `lineEnd` follows.
   * `plain`: it is a character like any other, and there are no lines.
   */
  newline: "outside" | "inside" | "plain";
  /** Printed before each line, an empty one too, but not after the input's final LF. */
  lineStart?: string;
  lineEnd?: string;
  /** Ends a last line that has no LF. Default: nothing. */
  lastLineEnd?: string;
  /** The number of the first line, 1 by default. `marked` counts in these numbers. */
  firstLine?: number;
  numberWidth?: number;
  marked?: readonly LineRange[];
  markedLineStart?: string;
  markedLineEnd?: string;
  markedLastLineEnd?: string;
}
