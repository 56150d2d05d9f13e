// Hands on a line's end without waiting for the next line.
//
// A lexer holds a final LF until it sees whether more blanks follow, which would keep `tail -f log | hl | grep x`
// one line behind. For a format that ignores the type of an LF, the output is the same either way.

import { sliceBatch } from "../token/line-range.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { typeNumber } from "../token/types.js";

const LINE_FEED = 10;

export function withEarlyLineEnds(
  startLexer: (next: Writer<TokenBatch>) => Writer<Uint8Array>,
  next: Writer<TokenBatch>,
): Writer<Uint8Array> {
  /** Bytes that the lexer has been given and has not handed back, and how many of those went ahead. */
  let held = 0;
  let early = 0;
  let finalLineEnds = 0;
  const lexer = startLexer({
    write(batch: TokenBatch): void {
      const { length } = batch.text;
      const skipped = Math.min(early, length);
      held -= length;
      early -= skipped;
      if (skipped < length) next.write(skipped > 0 ? sliceBatch(batch, skipped, length) : batch);
    },
    end: () => next.end(),
  });
  return {
    write(text: Uint8Array): void {
      held += text.length;
      const lastOther = text.findLastIndex((byte) => byte !== LINE_FEED);
      finalLineEnds = text.length - 1 - lastOther + (lastOther < 0 ? finalLineEnds : 0);
      lexer.write(text);
      const count = held - early;
      if (count <= 0 || count > finalLineEnds) return;
      early = held;
      next.write({ text: new Uint8Array(count).fill(LINE_FEED), tokens: Uint32Array.of(typeNumber("Text"), count) });
    },
    end: () => lexer.end(),
  };
}
