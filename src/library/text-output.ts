// From a format's output to a string. Fresh memory costs more than lexing does, so bytes gather in a reused buffer.

import type { Sink } from "../token/stream.js";
import { platform } from "./platform.js";

/** Up to this length, joining strings is quicker. */
const SHORT_OUTPUT = 8 << 10;
const SMALLEST_BUFFER = 256 << 10;
const LARGEST_SPARE = 24 << 20;
const NOTHING = new Uint8Array(0);

const encoder = new TextEncoder();
let spare: Uint8Array | undefined;

/** Where the last complete character before `end` ends. */
function wholeEnd(bytes: Uint8Array, end: number): number {
  for (let back = 1; back <= 3 && back <= end; back++) {
    const byte = bytes[end - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return Math.clz32(~(byte << 24)) > back ? end - back : end;
  }
  return end;
}

export class TextOutput {
  private buffer: Uint8Array = NOTHING;
  private length = 0;
  /** What follows the bytes. */
  private text = "";

  readonly write: Sink = (output) => {
    if (typeof output === "string") {
      this.text += output;
      return;
    }
    const isShort = this.length === 0 && this.text.length + output.length < SHORT_OUTPUT;
    if (isShort && wholeEnd(output, output.length) === output.length) {
      this.text += platform.decode(output);
      return;
    }
    this.encodeText();
    this.reserve(output.length);
    this.buffer.set(output, this.length);
    this.length += output.length;
  };

  /** What has been written since the last call. */
  take(): string {
    if (this.length > 0) this.encodeText();
    const { buffer, length, text } = this;
    const end = wholeEnd(buffer, length);
    const taken = length > 0 ? platform.decode(buffer.subarray(0, end)) : text;
    this.text = "";
    this.length = length - end;
    this.buffer = end < length ? buffer.slice(end, length) : NOTHING;
    if (buffer.length >= SMALLEST_BUFFER && buffer.length <= LARGEST_SPARE) spare = buffer;
    return taken;
  }

  private encodeText(): void {
    if (this.text === "") return;
    this.reserve(3 * this.text.length);
    this.length += encoder.encodeInto(this.text, this.buffer.subarray(this.length)).written;
    this.text = "";
  }

  private reserve(more: number): void {
    const needed = this.length + more;
    if (needed <= this.buffer.length) return;
    const larger = spare && spare.length >= needed ? spare : new Uint8Array(Math.max(SMALLEST_BUFFER, 2 * needed));
    if (larger === spare) spare = undefined;
    larger.set(this.buffer.subarray(0, this.length));
    this.buffer = larger;
  }
}
