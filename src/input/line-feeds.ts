// Counts line feeds in the kernel. A loop in JavaScript would show in the time of numbering a large file.

import { KernelInstance } from "../kernel/instance.js";

interface CountExports {
  reserveText(size: number): number;
  countLineFeeds(start: number, end: number): number;
}

let instance: KernelInstance<CountExports> | undefined;

export function countLineFeeds(text: Uint8Array): number {
  instance ??= new KernelInstance();
  const start = instance.exports.reserveText(text.length);
  instance.put(text, start);
  return instance.exports.countLineFeeds(start, start + text.length);
}
