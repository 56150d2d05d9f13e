// Messages on standard error.

import { withVisibleControls } from "../format/controls.js";
import { STDERR, writeAll } from "./descriptors.js";

/** A failure that is to be silent has an empty message. */
export function report(message: string): void {
  if (message === "") return;
  try {
    writeAll(STDERR, Buffer.from(`hl: ${withVisibleControls(message)}\n`));
  } catch {
    // There is nowhere left to say it.
  }
}

export function warn(message: string): void {
  report(`warning: ${message}`);
}
