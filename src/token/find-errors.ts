// Finds the Error tokens of a stream, with their places.

import { toTokens } from "./objects.js";
import type { Token, TokenBatch, Writer } from "./stream.js";

export interface FoundError {
  /** From 1. Columns count code points. */
  line: number;
  column: number;
  text: string;
}

export function findErrors(found: (error: FoundError) => void): Writer<TokenBatch> {
  let line = 1;
  let column = 1;
  return toTokens({
    write({ type, value }: Token): void {
      if (type === "Error") found({ line, column, text: value });
      for (let i = 0; i < value.length; i++) {
        const unit = value.charCodeAt(i);
        if (unit === 10) [line, column] = [line + 1, 1];
        else if (unit < 0xdc00 || unit > 0xdfff) column++;
      }
    },
    end(): void {},
  });
}
