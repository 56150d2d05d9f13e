// Messages on standard error.

import { withVisibleControls } from "../format/controls.js";
import { STDERR, writeAll } from "./descriptors.js";

let diversion: ((bytes: Buffer) => void) | undefined;

/** While a pager has the terminal, messages have to wait. */
export function divertMessages(to: typeof diversion): void {
  diversion = to;
}

/** A failure that is to be silent has an empty message. */
export function report(message: string): void {
  if (message === "") return;
  try {
    const bytes = Buffer.from(`hl: ${withVisibleControls(message)}\n`);
    if (diversion) diversion(bytes);
    else writeAll(STDERR, bytes);
  } catch {
    // There is nowhere left to say it.
  }
}

export function warn(message: string): void {
  report(`warning: ${message}`);
}
