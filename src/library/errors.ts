import { HlError } from "../errors.js";
import type { Position } from "./types.js";

/** Strict mode met text that no rule matches. */
export class UnmatchedTextError extends HlError {
  override name = "UnmatchedTextError";

  constructor(
    readonly source: string | null,
    readonly position: Position,
    /** The start of the unmatched text. */
    readonly text: string,
  ) {
    const place = `${source === null ? "" : `${source}:`}${position.line}:${position.column}`;
    super(`${place}: no rule matches ${JSON.stringify(text)}`);
  }
}
