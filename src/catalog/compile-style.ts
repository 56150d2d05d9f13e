// From a style's file to its resolved form and its page's CSS, as JSON. This pulls in the parsers, so it is loaded on demand.

import { resolve } from "node:path";
import { wholePage } from "../format/native/stylesheet.js";
import { decodeText } from "../input/decoder.js";
import { readStyle } from "../style/read-style.js";
import { checksum } from "./checksum.js";
import type { Compiled } from "./compiled.js";

export function compileStyle(file: string, own: Buffer): Compiled {
  const style = readStyle(decodeText(own), file);
  return {
    content: Buffer.from(JSON.stringify([style, wholePage({ style, options: {} })])),
    sources: [[resolve(file), checksum(own), own]],
  };
}
