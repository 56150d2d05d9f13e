// Warm calls of the built library, as a user's program would load it.

import { createRequire } from "node:module";
import { join } from "node:path";
import { median, ROOT } from "./programs.js";

const FEWEST_CALLS = 3;

export const library = createRequire(join(ROOT, "package.json"))("hl");

export function toHtml(code: string, lexer: string | object): string {
  return library.highlight(code, { lexer, style: "monokai", format: "html", fragment: true });
}

/** Megabytes of input a second, by the median call. It warms up for as long as it measures. */
export function speed(code: string, call: () => string, milliseconds: number = 1000): number {
  const time = (): number[] => {
    const times: number[] = [];
    for (const end = performance.now() + milliseconds; times.length < FEWEST_CALLS || performance.now() < end; ) {
      const started = performance.now();
      // Reading a character makes V8 join a string that it had left in pieces.
      call().charCodeAt(0);
      times.push(performance.now() - started);
    }
    return times;
  };
  time();
  return Buffer.byteLength(code) / 1000 / median(time());
}
