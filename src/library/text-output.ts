// From a format's output to a string.

import type { Sink } from "../token/stream.js";
import { platform } from "./platform.js";

const NOTHING = new Uint8Array(0);

/** How many of the bytes belong to characters that are complete. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return Math.clz32(~(byte << 24)) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

export class TextOutput {
  private text = "";
  private cutOff = NOTHING;

  readonly write: Sink = (output) => {
    if (typeof output === "string") {
      this.text += output;
      return;
    }
    let bytes = output;
    if (this.cutOff.length > 0) {
      bytes = new Uint8Array(this.cutOff.length + output.length);
      bytes.set(this.cutOff);
      bytes.set(output, this.cutOff.length);
    }
    const length = wholeLength(bytes);
    this.cutOff = length < bytes.length ? new Uint8Array(bytes.subarray(length)) : NOTHING;
    this.text += platform.decode(length < bytes.length ? bytes.subarray(0, length) : bytes);
  };

  /** What has been written since the last call. */
  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }
}
