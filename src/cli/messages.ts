// Messages on standard error.

import { withVisibleControls } from "../format/controls.js";
import { STDERR, writeAll } from "./descriptors.js";

export function report(message: string): void {
  try {
    writeAll(STDERR, Buffer.from(`hl: ${withVisibleControls(message)}\n`));
  } catch {
    // There is nowhere left to say it.
  }
}

export function warn(message: string): void {
  report(`warning: ${message}`);
}
