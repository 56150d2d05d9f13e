// Delegation: a second lexer reads all the Other text of the first as one stream, and its tokens take that text's place.

import { LONGEST_TOKEN, OTHER_TYPE, TEXT_TYPE } from "../kernel/protocol.js";
import type { TokenBatch, Writer } from "../token/stream.js";

/** A rough size of a held batch's objects. */
const BATCH_OVERHEAD = 400;

function weight({ text, tokens }: TokenBatch): number {
  return text.length + tokens.byteLength + BATCH_OVERHEAD;
}

/** Takes the outer language's tokens. `startRoot` starts the lexer of the Other text. */
export function createDelegation(
  startRoot: (next: Writer<TokenBatch>) => Writer<Uint8Array>,
  next: Writer<TokenBatch>,
): Writer<TokenBatch> {
  const merger = new Merger(next);
  let root: Writer<Uint8Array> | undefined;
  return {
    write(batch: TokenBatch): void {
      if (merger.isIdle && !hasOther(batch)) {
        next.write(batch);
        return;
      }
      merger.hold(batch);
      root ??= startRoot({ write: (tokens) => merger.addRootTokens(tokens), end: () => {} });
      root.write(otherText(batch));
      merger.drain();
    },
    end(): void {
      root?.end();
      merger.drain();
      next.end();
    },
  };
}

function hasOther({ tokens }: TokenBatch): boolean {
  for (let i = 0; i < tokens.length; i += 2) if (tokens[i] === OTHER_TYPE) return true;
  return false;
}

function otherText({ text, tokens }: TokenBatch): Uint8Array {
  if (tokens.length === 2) return tokens[0] === OTHER_TYPE ? text : text.subarray(0, 0);
  const other = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0, start = 0; i < tokens.length; start = tokens[i + 1], i += 2) {
    if (tokens[i] !== OTHER_TYPE) continue;
    other.set(text.subarray(start, tokens[i + 1]), length);
    length += tokens[i + 1] - start;
  }
  return other.subarray(0, length);
}

class Merger {
  /** Batches whose Other text the root lexer has not decided yet, from `firstHeld` on. */
  private held: TokenBatch[] = [];
  private firstHeld = 0;
  private heldWeight = 0;
  /** How far the first held batch has been written. */
  private token = 0;
  private offset = 0;
  /** Type and length of the root lexer's tokens, from `firstRoot` on. */
  private rootTokens: number[] = [];
  private firstRoot = 0;
  /** Other text that went out as Text without waiting for the root lexer. */
  private overtaken = 0;

  constructor(private readonly next: Writer<TokenBatch>) {}

  get isIdle(): boolean {
    return this.heldWeight === 0;
  }

  hold({ text, tokens }: TokenBatch): void {
    const copy = { text: new Uint8Array(text), tokens: tokens.slice() };
    this.held.push(copy);
    this.heldWeight += weight(copy);
  }

  addRootTokens({ tokens }: TokenBatch): void {
    for (let i = 0, start = 0; i < tokens.length; start = tokens[i + 1], i += 2) {
      const length = tokens[i + 1] - start;
      if (length > this.overtaken) this.rootTokens.push(tokens[i], length - this.overtaken);
      this.overtaken = Math.max(0, this.overtaken - length);
    }
  }

  drain(): void {
    while (this.firstHeld < this.held.length && this.writeFirst()) {
      this.heldWeight -= weight(this.held[this.firstHeld++]);
      this.token = this.offset = 0;
    }
    if (this.firstHeld * 2 > this.held.length) [this.held, this.firstHeld] = [this.held.slice(this.firstHeld), 0];
    if (this.firstRoot * 2 > this.rootTokens.length) {
      [this.rootTokens, this.firstRoot] = [this.rootTokens.slice(this.firstRoot), 0];
    }
  }

  /** Writes as much of the first held batch as is decided. True if that was all of it. */
  private writeFirst(): boolean {
    const { text, tokens } = this.held[this.firstHeld];
    const { rootTokens, offset: start } = this;
    const merged: number[] = [];
    while (this.token < tokens.length) {
      let type = tokens[this.token];
      let length = tokens[this.token + 1] - this.offset;
      if (type === OTHER_TYPE && this.firstRoot < rootTokens.length) {
        type = rootTokens[this.firstRoot];
        length = Math.min(length, rootTokens[this.firstRoot + 1]);
        rootTokens[this.firstRoot + 1] -= length;
        if (rootTokens[this.firstRoot + 1] === 0) this.firstRoot += 2;
      } else if (type === OTHER_TYPE) {
        // With this much held behind it, the undecided token is an oversized one.
        if (this.heldWeight < 2 * LONGEST_TOKEN) break;
        type = TEXT_TYPE;
        this.overtaken += length;
      }
      this.offset += length;
      merged.push(type, this.offset - start);
      if (this.offset === tokens[this.token + 1]) this.token += 2;
    }
    if (merged.length > 0)
      this.next.write({ text: text.subarray(start, this.offset), tokens: new Uint32Array(merged) });
    return this.token === tokens.length;
  }
}
