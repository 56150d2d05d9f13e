// Chroma's --trace: a line of JSON on standard error for each match, beside the usual output.

import type { Step } from "../../dump/trace.js";
import { withVisibleControls } from "../../format/controls.js";
import type { Lexer } from "../../lexer/lexer.js";
import type { Writer } from "../../token/stream.js";
import { printDiagnostic } from "../messages.js";

/** `pos` and `length` count characters. Rules are numbered through the whole lexer. */
export function traceSteps(lexer: Lexer): Writer<Uint8Array> {
  const { createTracer } = require("../../dump/trace.js") as typeof import("../../dump/trace.js");
  let pos = 0;
  let length = 0;
  const write = ({ state, rule, value, endsMatch }: Step): void => {
    for (const _character of value) length++;
    if (rule !== undefined && !endsMatch) return;
    const line = JSON.stringify({ lexer: lexer.machine.name, state, rule: rule ?? -1, pos, length });
    printDiagnostic(withVisibleControls(line));
    pos += length;
    length = 0;
  };
  // The scanner beside this one gives the same warnings.
  return createTracer(lexer, { write, end: () => {} }, () => {});
}
