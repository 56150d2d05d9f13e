// An input file or standard input, read in chunks.

import { closeSync, fstatSync, openSync, readSync, type Stats } from "node:fs";
import { fileError } from "../catalog/files.js";
import { HlError } from "../errors.js";
import { createDecoder, decodeText } from "../input/decoder.js";
import { countLineFeeds } from "../input/line-feeds.js";
import { sniffEncoding } from "../input/sniff.js";
import type { Writer } from "../token/stream.js";
import { readSome, STDIN } from "./descriptors.js";

const CHUNK = 64 << 10;
const LINE_FEED = 10;
/** Enough for any BOM. */
const SHORTEST_HEAD = 4;

/** A whole line, and neither part of a BOM nor half of a UTF-16 unit. */
function showsEncoding(head: Buffer): boolean {
  if (head.length < (head[0] < 0x80 ? 2 : SHORTEST_HEAD) || !head.includes(LINE_FEED)) return false;
  return head.length % 2 === 0 || head.at(-1) !== LINE_FEED || head.at(-2) !== 0;
}

export class Input {
  /** For messages. */
  readonly name: string;
  readonly stats: Stats;
  readonly descriptor: number;
  private readonly buffer = Buffer.allocUnsafeSlow(CHUNK);
  /** How much of the buffer has been read ahead and not handed out. */
  private ahead = 0;
  private givenBack: Buffer | undefined;
  private isAtEnd = false;

  /** `-` is standard input. */
  constructor(readonly path: string) {
    this.name = path === "-" ? "standard input" : path;
    this.descriptor = this.guarded(() => (path === "-" ? STDIN : openSync(path, "r")));
    this.stats = this.guarded(() => fstatSync(this.descriptor));
    if (this.stats.isDirectory()) {
      this.close();
      throw new HlError(`${this.name}: is a folder`);
    }
  }

  /**
   * The first bytes, left for `chunks` to hand out. It waits for a whole line, or for `wanted` bytes:
   * only ask for those if it does not matter that the input may still be arriving.
   */
  head(wanted: number = 0): Buffer {
    const isEnough = (): boolean => this.ahead >= wanted && showsEncoding(this.buffer.subarray(0, this.ahead));
    while (!this.isAtEnd && this.ahead < CHUNK && !isEnough()) this.ahead += this.read(this.ahead);
    return this.buffer.subarray(0, this.ahead);
  }

  /** The start of the text, from at most `length` bytes. */
  headText(length: number, encoding: string = sniffEncoding(this.head())): string {
    return decodeText(this.head().subarray(0, length), encoding);
  }

  /** Each chunk is valid until the next is asked for. */
  *chunks(): Generator<Buffer> {
    for (let length = this.ahead || this.read(0); length > 0; length = this.read(0)) {
      this.ahead = 0;
      yield this.buffer.subarray(0, length);
    }
  }

  /** Reads a file a second time. Undefined for a pipe, and for standard input, which may not be at its start. */
  countLines(
    encoding: string,
    most: number,
    prepare?: (next: Writer<Uint8Array>) => Writer<Uint8Array>,
  ): number | undefined {
    if (!this.stats.isFile() || this.descriptor === STDIN) return undefined;
    let count = 0;
    let last = LINE_FEED;
    const write = (text: Uint8Array): void => {
      count += countLineFeeds(text);
      last = text[text.length - 1];
    };
    const counter = { write, end: () => {} };
    const decoder = createDecoder(encoding, prepare?.(counter) ?? counter);
    const chunk = Buffer.allocUnsafeSlow(CHUNK);
    for (let position = 0, length = 1; length > 0 && count < most; position += length) {
      length = this.guarded(() => readSync(this.descriptor, chunk, 0, CHUNK, position));
      decoder.write(chunk.subarray(0, length));
    }
    decoder.end();
    return Math.min(most, last === LINE_FEED ? count : count + 1);
  }

  /** For one who has read from the descriptor, before anything else was asked for. */
  unread(bytes: Buffer): void {
    this.givenBack = bytes;
  }

  close(): void {
    if (this.descriptor !== STDIN) closeSync(this.descriptor);
  }

  private read(offset: number): number {
    if (this.givenBack?.length) {
      const copied = this.givenBack.copy(this.buffer, offset);
      this.givenBack = this.givenBack.subarray(copied);
      return copied;
    }
    const length = this.isAtEnd ? 0 : this.guarded(() => readSome(this.descriptor, this.buffer, offset));
    this.isAtEnd = length === 0;
    return length;
  }

  private guarded<Result>(access: () => Result): Result {
    try {
      return access();
    } catch (error) {
      throw fileError(this.name, error);
    }
  }
}
