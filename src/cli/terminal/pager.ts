// Holds output back until it is known whether it fits the screen, and sends it to a pager if it does not.

import { isTerminal, STDERR, STDOUT, writeAll } from "../descriptors.js";
import type { Input } from "../input.js";
import { divertMessages, report } from "../messages.js";
import type { Options } from "../options.js";
import type { RunningPager } from "./pager-program.js";
import { type Size, screenSize } from "./screen.js";

const ESC = "\x1b";
/** More than this is never one screen, whatever it is made of. */
const MOST_HELD_BYTES = 1 << 20;

/** The options that print little, or that have the terminal to themselves. */
const UNPAGED: (keyof Options)[] = [
  "no-pager",
  "output",
  "compat",
  "help",
  "version",
  "completions",
  "out-dir",
  "install-lexers",
];

/** For output that goes to a terminal. Windows gives no descriptor for a pipe to a program. */
export function pagerFor(options: Options): Pager | undefined {
  const isUnfit = process.env.TERM === "dumb" && options.paging !== "always";
  if (options.paging === "never" || isUnfit || process.platform === "win32") return undefined;
  return UNPAGED.some((name) => options[name]) ? undefined : new Pager(options.paging === "always");
}

function cellsOf(line: string, column: number): number {
  if (!/[^ -~│]/.test(line)) return line.length;
  const { cellCount, expandTabs } = require("../../format/columns.js") as typeof import("../../format/columns.js");
  return cellCount(expandTabs(line, column, cellCount));
}

export class Pager {
  /** Output and messages in their order. Undefined once it is decided where they go. */
  private held: [descriptor: number, bytes: Buffer][] | undefined = [];
  private heldBytes = 0;
  /** They would be lost on the pager's screen, so they come when it has ended. */
  private readonly lateMessages: Buffer[] = [];
  private running: RunningPager | undefined;
  private size: Size | undefined;
  private rows = 0;
  private column = 0;

  /** `isForced` pages at once, and also input that is still arriving. */
  constructor(private readonly isForced: boolean) {
    if (isTerminal(STDERR)) divertMessages((bytes) => this.send(STDERR, bytes));
  }

  write(bytes: Uint8Array): void {
    this.send(STDOUT, bytes);
    if (this.held && (this.isForced || this.overflowsWith(bytes))) {
      this.running = (require("./pager-program.js") as typeof import("./pager-program.js")).startPager();
      this.release();
    }
  }

  /** To be told of each input before it is read. One that is still arriving is shown as it comes. */
  expect(input: Input): void {
    if (!this.held || this.isForced || input.stats.isFile()) return;
    const { hasArrived } = require("./arrival.js") as typeof import("./arrival.js");
    if (!hasArrived(input)) this.release();
  }

  /** False if the pager failed. */
  async close(): Promise<boolean> {
    const complaint = await this.running?.finish();
    divertMessages(undefined);
    try {
      this.release();
      for (const message of this.lateMessages) writeAll(STDERR, message);
    } catch {
      // The terminal has gone.
      return false;
    }
    if (complaint) report(complaint);
    return complaint === undefined;
  }

  private send(descriptor: number, bytes: Uint8Array): void {
    if (this.held) this.held.push([descriptor, Buffer.from(bytes)]);
    else if (!this.running) writeAll(descriptor, bytes);
    else if (descriptor === STDERR) this.lateMessages.push(Buffer.from(bytes));
    else writeAll(this.running.descriptor, bytes);
  }

  private release(): void {
    const held = this.held ?? [];
    this.held = undefined;
    // Messages first: a write to the pager throws if the user has quit it.
    if (this.running) held.sort(([one], [other]) => other - one);
    for (const [descriptor, bytes] of held) this.send(descriptor, bytes);
  }

  /** Counts the rows that long lines take too, and one for the prompt. */
  private overflowsWith(bytes: Uint8Array): boolean {
    this.size ??= screenSize();
    const { columns, rows } = this.size;
    this.heldBytes += bytes.length;
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
      .toString()
      .replace(new RegExp(`${ESC}\\[[\\d;:]*[mK]`, "g"), "");
    for (const [i, line] of text.split("\n", rows + 1).entries()) {
      if (i > 0) [this.rows, this.column] = [this.rows + Math.max(1, Math.ceil(this.column / columns)), 0];
      this.column += cellsOf(line, this.column);
    }
    return this.rows + Math.ceil(this.column / columns) >= rows || this.heldBytes > MOST_HELD_BYTES;
  }
}
