// One of the texts that a diff interleaves. Lines go in as they come; their tokens are asked for later, in order.

import { ERROR_TYPE, TEXT_TYPE } from "../kernel/protocol.js";
import type { Lexer, RunOptions } from "../lexer/lexer.js";
import { createScanner } from "../lexer/scanner.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { TokenList } from "../token/token-list.js";

export class Side {
  /** How many bytes have been added, and how many of them have tokens. */
  length = 0;
  lexed = 0;
  private scanner: Writer<Uint8Array> | undefined;
  private unfed = "";
  /** Their ends count from `origin`, since a text may be longer than a word can count. */
  private readonly tokens = new TokenList();
  private origin = 0;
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
    this.dropRead();
    this.scanner ??= createScanner(this.lexer, { write: (batch) => this.keep(batch), end: () => {} }, this.options);
    this.scanner.write(Buffer.from(this.unfed, "latin1"));
    this.unfed = "";
  }

  /** Lexes all that has been added. Whatever is added later starts afresh. */
  finish(): void {
    this.feed();
    this.scanner?.end();
    this.scanner = undefined;
  }

  /** Forgets the tokens before an offset. */
  skipTo(offset: number): void {
    const { words, length } = this.tokens;
    while (this.cursor < length && words[this.cursor + 1] <= offset - this.origin) this.cursor += 2;
  }

  /** Adds the tokens of a range to `target`, as if it started at `start`. Ranges must be asked for in order. */
  copy(from: number, to: number, target: TokenList, start: number): void {
    this.skipTo(from);
    const { words } = this.tokens;
    const first = from - this.origin;
    const last = to - this.origin;
    for (let token = this.cursor, at = first; at < last; token += 2) {
      at = Math.min(last, words[token + 1]);
      // A hunk begins and ends anywhere, so what a lexer cannot place in it is no error.
      target.push(words[token] === ERROR_TYPE ? TEXT_TYPE : words[token], start + at - first);
      this.cursor = token;
    }
  }

  /** Only when that frees half of the list, or many small feeds would take quadratic time. */
  private dropRead(): void {
    const { tokens, cursor } = this;
    if (cursor === 0 || 2 * cursor < tokens.length) return;
    const { words, length } = tokens;
    const shift = words[cursor - 1];
    tokens.length = this.cursor = 0;
    for (let i = cursor; i < length; i += 2) tokens.push(words[i], words[i + 1] - shift);
    this.origin += shift;
  }

  private keep({ text, tokens }: TokenBatch): void {
    const start = this.lexed - this.origin;
    for (let i = 0; i < tokens.length; i += 2) this.tokens.push(tokens[i], start + tokens[i + 1]);
    this.lexed += text.length;
  }
}
