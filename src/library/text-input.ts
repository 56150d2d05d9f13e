// From a caller's strings to what the scanner takes.

import type { Writer } from "../token/stream.js";

/** In UTF-16 units. Each takes at most three bytes. */
const PIECE = 21 << 10;
export const BOM = "\ufeff";

const encoder = new TextEncoder();
let spareBuffer: Uint8Array | undefined;

/** A lone surrogate becomes U+FFFD, which is as long in UTF-16. Pieces may end anywhere, within a pair too. */
export class TextInput implements Writer<string> {
  private halfPair = "";
  private isFirst = true;
  private afterReturn = false;

  constructor(
    private readonly next: Writer<Uint8Array>,
    /** Whether to drop a BOM and turn CRLF and CR into LF. */
    private readonly cleans: boolean,
  ) {}

  write(text: string): void {
    for (let from = 0; from < text.length; from += PIECE) {
      const piece = this.halfPair + text.slice(from, from + PIECE);
      this.halfPair = (piece.charCodeAt(piece.length - 1) & 0xfc00) === 0xd800 ? piece.slice(-1) : "";
      this.encode(this.halfPair ? piece.slice(0, -1) : piece);
    }
  }

  end(): void {
    this.encode(this.halfPair);
    this.next.end();
  }

  private clean(piece: string): string {
    const isDropped = (this.isFirst && piece[0] === BOM) || (this.afterReturn && piece[0] === "\n");
    const text = isDropped ? piece.slice(1) : piece;
    this.isFirst = false;
    this.afterReturn = piece.endsWith("\r");
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }

  private encode(piece: string): void {
    if (piece === "") return;
    // Taken while in use: a filter or an action may call the library in turn.
    const buffer = spareBuffer ?? new Uint8Array(3 * (PIECE + 1));
    spareBuffer = undefined;
    const { written } = encoder.encodeInto(this.cleans ? this.clean(piece) : piece, buffer);
    this.next.write(buffer.subarray(0, written));
    spareBuffer = buffer;
  }
}
