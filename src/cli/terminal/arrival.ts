// Tells a pipe that brings a finished text (`git diff |`) from one that is still being written (`tail -f |`).

import { readSync } from "node:fs";
import { Socket } from "node:net";
import { errorCode } from "../../catalog/files.js";
import { sleep } from "../descriptors.js";
import type { Input } from "../input.js";

/** A writer that is silent for this long, or still writing after this long, is taken to be live. */
const LONGEST_SILENCE_MS = 300;
const LONGEST_WAIT_MS = 1000;
/** So much at once is a finished text that is waiting for hl to read on. */
const BULK = 1 << 20;
const CHUNK = 64 << 10;

/** Reads ahead, and gives what it read back to the input. */
export function hasArrived(input: Input): boolean {
  if (!input.stats.isFIFO() && !input.stats.isSocket()) return false;
  const bytes = Buffer.allocUnsafeSlow(BULK + CHUNK);
  let length = 0;
  let first: number | undefined;
  let latest = Infinity;
  try {
    // Node's one way to make a descriptor non-blocking. It puts standard input back as it was at exit.
    new Socket({ fd: input.descriptor, readable: false, writable: false }).unref();
    while (length < BULK) {
      const count = readIfReady(input.descriptor, bytes, length);
      if (count === 0) return true;
      const now = Date.now();
      if (count === undefined) {
        if (now - latest > LONGEST_SILENCE_MS || now - (first ?? now) > LONGEST_WAIT_MS) return false;
        sleep(first === undefined ? 5 : 1);
      } else {
        length += count;
        first ??= now;
        latest = now;
      }
    }
    return true;
  } catch {
    // Reading it in the usual way will meet the fault again, and report it.
    return false;
  } finally {
    input.unread(bytes.subarray(0, length));
  }
}

function readIfReady(descriptor: number, into: Buffer, offset: number): number | undefined {
  try {
    return readSync(descriptor, into, offset, CHUNK, null);
  } catch (error) {
    if (errorCode(error) === "EAGAIN") return undefined;
    throw error;
  }
}
