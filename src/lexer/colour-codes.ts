// Lets the colour codes of a log through. They become Escape tokens, and the lexer reads the text without them.
// Every other ESC is replaced by its picture, so colour codes are all that can reach a terminal.

import { OTHER_TYPE } from "../kernel/protocol.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { typeNumber } from "../token/types.js";
import { createDelegation } from "./delegation.js";

const ESC = "\x1b";
const ESC_PICTURE = "\u241b";
const COLOUR_CODE = /^\[[\d;:]{0,100}m/;
const UNFINISHED_CODE = /^(\[[\d;:]{0,100})?$/;

export function passColourCodes(
  startLexer: (next: Writer<TokenBatch>) => Writer<Uint8Array>,
  next: Writer<TokenBatch>,
): Writer<Uint8Array> {
  const delegation = createDelegation(startLexer, next);
  const escapeType = typeNumber("Escape");
  const encoder = new TextEncoder();
  let held = "";

  function take(chunk: string, isLast: boolean): void {
    const [first, ...parts] = (held + chunk).split(ESC);
    held = !isLast && UNFINISHED_CODE.test(parts.at(-1) ?? "-") ? ESC + parts.pop() : "";
    const text = new Uint8Array(3 * (first.length + parts.reduce((sum, part) => sum + part.length + 1, 0)));
    const tokens: number[] = [];
    let end = 0;
    const add = (type: number, value: string): void => {
      end += encoder.encodeInto(value, text.subarray(end)).written;
      if (value) tokens.push(type, end);
    };
    add(OTHER_TYPE, first);
    for (const part of parts) {
      const code = COLOUR_CODE.exec(part)?.[0];
      if (code) add(escapeType, ESC + code);
      add(OTHER_TYPE, code ? part.slice(code.length) : ESC_PICTURE + part);
    }
    if (end > 0) delegation.write({ text: text.subarray(0, end), tokens: new Uint32Array(tokens) });
  }

  return {
    write: (chunk) => take(new TextDecoder("utf-8", { ignoreBOM: true }).decode(chunk), false),
    end(): void {
      take("", true);
      delegation.end();
    },
  };
}
