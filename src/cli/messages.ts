// Messages on standard error.

import { withVisibleControls } from "../format/controls.js";
import { STDERR, writeAll } from "./descriptors.js";

let diversion: ((bytes: Buffer) => void) | undefined;

/** While a pager has the terminal, messages have to wait. */
export function divertMessages(to: typeof diversion): void {
  diversion = to;
}

export function printDiagnostic(line: string): void {
  try {
    const bytes = Buffer.from(`${line}\n`);
    if (diversion) diversion(bytes);
    else writeAll(STDERR, bytes);
  } catch {
    // There is nowhere left to say it.
  }
}

/** A failure that is to be silent has an empty message. */
export function report(message: string): void {
  if (message !== "") printDiagnostic(`hl: ${withVisibleControls(message)}`);
}

export function warn(message: string): void {
  report(`warning: ${message}`);
}
