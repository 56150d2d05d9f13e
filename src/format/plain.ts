// The text without its tokens: Pygments' `text` and Chroma's `noop`.

import type { Format } from "./formatter.js";

export const plainText: Format = {
  optionNames: [],
  create: (_settings, sink) => ({ write: (batch) => sink(batch.text), end(): void {} }),
};
