// Reading and writing file descriptors directly: Node's streams take longer to load than a small file takes to lex.

import { fstatSync, readSync, type Stats, statSync, writeSync } from "node:fs";
import { errorCode } from "../catalog/files.js";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;
const LONGEST_PAUSE_MS = 20;

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Another process may have made a shared pipe or terminal non-blocking. */
function patiently(transfer: () => number): number {
  for (let pause = 0.25; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      sleep(pause);
    }
  }
}

/** 0 at the end of the input. */
export function readSome(descriptor: number, into: Buffer, offset: number): number {
  try {
    return patiently(() => readSync(descriptor, into, offset, into.length - offset, null));
  } catch (error) {
    // How Windows reports the end of a pipe.
    if (errorCode(error) === "EOF") return 0;
    throw error;
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(descriptor, bytes, done));
}

function isNullDevice({ rdev }: Stats): boolean {
  return statSync("/dev/null", { throwIfNoEntry: false })?.rdev === rdev;
}

/** node:tty brings the streams with it, so it is asked only about what could be a terminal. */
export function isTerminal(descriptor: number, stats: Stats = fstatSync(descriptor)): boolean {
  const couldBe = process.platform === "win32" || (stats.isCharacterDevice() && !isNullDevice(stats));
  return couldBe && (require("node:tty") as typeof import("node:tty")).isatty(descriptor);
}
