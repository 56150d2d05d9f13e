// One of the texts that a diff interleaves. Lines go in as they come; their tokens are asked for later, by offset.

import type { Lexer, RunOptions } from "../lexer/lexer.js";
import { createScanner } from "../lexer/scanner.js";
import type { TokenBatch, Writer } from "../token/stream.js";

export class Side {
  /** How many bytes have been added, and how many of them have tokens. */
  length = 0;
  lexed = 0;
  private scanner: Writer<Uint8Array> | undefined;
  private unfed = "";
  /** Pairs of type and end. */
  private tokens: number[] = [];
  private cursor = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly options: RunOptions,
  ) {}

  /** `bytes` has one byte to a character. */
  add(bytes: string): void {
    this.unfed += bytes;
    this.length += bytes.length;
  }

  /** Lexes what has been added, as far as its tokens are certain. */
  feed(): void {
    if (this.unfed === "") return;
    this.tokens = this.tokens.slice(this.cursor);
    this.cursor = 0;
    this.scanner ??= createScanner(this.lexer, { write: (batch) => this.keep(batch), end: () => {} }, this.options);
    this.scanner.write(Buffer.from(this.unfed, "latin1"));
    this.unfed = "";
  }

  /** Lexes all that has been added. Whatever is added later starts afresh. */
  finish(): void {
    this.feed();
    this.scanner?.end();
    this.scanner = undefined;
    // The lexer may have added a final LF.
    this.lexed = this.length;
    for (let i = this.tokens.length - 1; i > 0 && this.tokens[i] > this.length; i -= 2) this.tokens[i] = this.length;
  }

  /** Forgets the tokens before an offset. */
  skipTo(offset: number): void {
    while (this.cursor < this.tokens.length && this.tokens[this.cursor + 1] <= offset) this.cursor += 2;
  }

  /** Ranges must be asked for in order. */
  read(from: number, to: number, visit: (type: number, length: number) => void): void {
    for (let at = from; at < to; ) {
      this.skipTo(at);
      const end = Math.min(to, this.tokens[this.cursor + 1]);
      visit(this.tokens[this.cursor], end - at);
      at = end;
    }
  }

  private keep({ text, tokens }: TokenBatch): void {
    for (let i = 0; i < tokens.length; i += 2) this.tokens.push(tokens[i], this.lexed + tokens[i + 1]);
    this.lexed += text.length;
  }
}
