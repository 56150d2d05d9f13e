// Makes the tokens of a lexer from `defineLexer` fit for a format: standard types, no BOM, and LF as the only line end.

import type { TokenBatch, Writer } from "../token/stream.js";

const CARRIAGE_RETURN = 13;
const LINE_FEED = 10;
const BOM = [0xef, 0xbb, 0xbf];

export function standardBatches(shownAs: readonly number[], next: Writer<TokenBatch>): Writer<TokenBatch> {
  let isFirst = true;
  let afterReturn = false;
  return {
    write({ text, tokens }: TokenBatch): void {
      const kept = new Uint8Array(text.length);
      const pairs: number[] = [];
      let from = isFirst && BOM.every((byte, i) => text[i] === byte) ? BOM.length : 0;
      let length = 0;
      isFirst = false;
      for (let i = 0; i < tokens.length; i += 2) {
        const start = length;
        for (; from < tokens[i + 1]; from++) {
          const isDropped = afterReturn && text[from] === LINE_FEED;
          afterReturn = text[from] === CARRIAGE_RETURN;
          if (!isDropped) kept[length++] = afterReturn ? LINE_FEED : text[from];
        }
        if (length > start) pairs.push(shownAs[tokens[i]], length);
      }
      if (length > 0) next.write({ text: kept.subarray(0, length), tokens: new Uint32Array(pairs) });
    },
    end: () => next.end(),
  };
}
