// Lets through only the tokens of a range of lines.

import type { TokenBatch, Writer } from "./stream.js";

const LINE_FEED = 10;

export function sliceBatch({ text, tokens }: TokenBatch, from: number, to: number): TokenBatch {
  const kept: number[] = [];
  for (let i = 0; i < tokens.length && (i === 0 || tokens[i - 1] < to); i += 2) {
    if (tokens[i + 1] > from) kept.push(tokens[i], Math.min(tokens[i + 1], to) - from);
  }
  return { text: text.subarray(from, to), tokens: new Uint32Array(kept) };
}

export class LineRangeFilter implements Writer<TokenBatch> {
  private line = 1;

  /** Lines count from 1, and both ends are included. */
  constructor(
    private readonly first: number,
    private readonly last: number,
    private readonly next: Writer<TokenBatch>,
  ) {}

  /** Whether the rest of the input can be left unread. */
  get isDone(): boolean {
    return this.line > this.last;
  }

  write(batch: TokenBatch): void {
    const from = this.skipTo(this.first, batch.text, 0);
    const to = this.skipTo(this.last + 1, batch.text, from);
    if (from < to) this.next.write(to - from === batch.text.length ? batch : sliceBatch(batch, from, to));
  }

  end(): void {
    this.next.end();
  }

  private skipTo(line: number, text: Uint8Array, from: number): number {
    let at = from;
    for (; this.line < line; this.line++) {
      at = text.indexOf(LINE_FEED, at) + 1;
      if (at === 0) return text.length;
    }
    return at;
  }
}
