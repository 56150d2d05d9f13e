// The lines of a diff, waiting in order for the tokens of their sides.

import type { TokenBatch, Writer } from "../token/stream.js";
import { TokenList } from "../token/token-list.js";
import { typeNumber } from "../token/types.js";
import type { Side } from "./side.js";

const TEXT = typeNumber("Text");
/** One side may be in a token that does not end, while the other goes on for ever. */
const MOST_WAITING_BYTES = 1 << 20;

interface Piece {
  bytes: string;
  /** Used when there is no side. */
  type: number;
  side?: Side;
  from: number;
  /** It only gives its side context, and is shown through another. */
  isHidden: boolean;
}

export class Rows {
  private pieces: Piece[] = [];
  private waitingBytes = 0;
  private readonly tokens = new TokenList();

  constructor(private readonly next: Writer<TokenBatch>) {}

  /** `bytes` has one byte to a character. */
  addToken(bytes: string, type: number): void {
    this.push({ bytes, type, side: undefined, from: 0, isHidden: false });
  }

  addLexed(bytes: string, side: Side, isHidden: boolean = false): void {
    this.push({ bytes, type: TEXT, side, from: side.length, isHidden });
    side.add(bytes);
  }

  /** Hands on all that has its tokens. */
  flush(): void {
    let text = "";
    let done = 0;
    for (const { bytes, type, side, from, isHidden } of this.pieces) {
      // A lexer holds a line's LF until it sees the next line, but its type does not matter.
      const length = side && bytes[bytes.length - 1] === "\n" ? bytes.length - 1 : bytes.length;
      if (side && side.lexed < from + length) side.feed();
      if (side && side.lexed < from + length) {
        if (this.waitingBytes <= MOST_WAITING_BYTES) break;
        side.finish();
      }
      if (isHidden) {
        side?.skipTo(from + length);
      } else {
        side?.copy(from, from + length, this.tokens, text.length);
        if (!side || length < bytes.length) this.tokens.push(type, text.length + bytes.length);
        text += bytes;
      }
      this.waitingBytes -= bytes.length;
      done++;
    }
    this.pieces = this.pieces.slice(done);
    if (text !== "") this.next.write({ text: Buffer.from(text, "latin1"), tokens: this.tokens.take() });
  }

  private push(piece: Piece): void {
    if (piece.bytes === "") return;
    this.pieces.push(piece);
    this.waitingBytes += piece.bytes.length;
  }
}
