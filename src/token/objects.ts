// Converts between batches and token objects, for the filters and formats that work on strings.

import type { Token, TokenBatch, Writer } from "./stream.js";
import { TOKEN_TYPES } from "./types.js";

/** A run of one type is handed on in pieces beyond this length, which keeps memory bounded. */
const LONGEST_HELD_TOKEN = 1 << 20;

/** Calls `visit` with each token's type number and text. */
export function forEachToken({ text, tokens }: TokenBatch, visit: (type: number, value: string) => void): void {
  const whole = new TextDecoder("utf-8", { ignoreBOM: true }).decode(text);
  const isAscii = whole.length === text.length;
  let byte = 0;
  let start = 0;
  for (let i = 0; i < tokens.length; i += 2) {
    let end = isAscii ? tokens[i + 1] : start;
    for (; !isAscii && byte < tokens[i + 1]; byte++) {
      if ((text[byte] & 0xc0) !== 0x80) end += text[byte] >= 0xf0 ? 2 : 1;
    }
    visit(tokens[i], whole.slice(start, end));
    start = end;
  }
}

/** Turns batches into whole tokens: one that spans batches is joined. */
export function toTokens(next: Writer<Token>): Writer<TokenBatch> {
  let held: Token | undefined;
  return {
    write(batch: TokenBatch): void {
      forEachToken(batch, (number, value) => {
        const type = TOKEN_TYPES[number];
        if (held?.type === type && held.value.length < LONGEST_HELD_TOKEN) {
          held.value += value;
          return;
        }
        if (held) next.write(held);
        held = { type, value };
      });
    },
    end(): void {
      if (held) next.write(held);
      next.end();
    },
  };
}

const BATCH_LENGTH = 1 << 14;

/** Gathers tokens into batches. `flush` hands on what has been gathered so far. */
export function toBatches(next: Writer<TokenBatch>): Writer<Token> & { flush(): void } {
  const numbers = new Map(TOKEN_TYPES.map((type, number) => [type, number]));
  const encoder = new TextEncoder();
  let gathered: Token[] = [];
  let length = 0;

  function flush(): void {
    if (length === 0) return;
    const text = new Uint8Array(length * 3);
    const tokens = new Uint32Array(gathered.length * 2);
    let end = 0;
    gathered.forEach(({ type, value }, i) => {
      end += encoder.encodeInto(value, text.subarray(end)).written;
      tokens[2 * i] = numbers.get(type) ?? 0;
      tokens[2 * i + 1] = end;
    });
    gathered = [];
    length = 0;
    next.write({ text: text.subarray(0, end), tokens });
  }

  return {
    flush,
    write(token: Token): void {
      if (token.value === "") return;
      gathered.push(token);
      length += token.value.length;
      if (length >= BATCH_LENGTH) flush();
    },
    end(): void {
      flush();
      next.end();
    },
  };
}
