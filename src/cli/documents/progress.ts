// A build's progress, on standard error if that is a terminal.

import { withVisibleControls } from "../../format/controls.js";
import { isTerminal, STDERR, writeAll } from "../descriptors.js";

const PAUSE_MS = 80;
const BAR_WIDTH = 20;
const CLEAR_LINE = "\x1b[K";

export class Progress {
  private readonly isWatched = isTerminal(STDERR);
  private readonly canRedraw = this.isWatched && process.env.TERM !== "dumb";
  private shownAt = 0;

  show(done: number, total: number): void {
    if (!this.canRedraw || Date.now() - this.shownAt < PAUSE_MS) return;
    this.shownAt = Date.now();
    const bar = "#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH);
    // The cursor goes back, so that a warning takes the bar's place.
    writeAll(STDERR, Buffer.from(`${CLEAR_LINE}[${bar}] ${done}/${total}\r`));
  }

  clear(): void {
    if (this.shownAt > 0) writeAll(STDERR, Buffer.from(CLEAR_LINE));
  }

  conclude(summary: string): void {
    if (this.isWatched) writeAll(STDERR, Buffer.from(`${withVisibleControls(summary)}\n`));
  }
}
