// Chooses a lexer for a file.

import { basename } from "node:path";
import { keysFor, keysForGlob } from "../built-in.js";
import type { Catalog, LexerEntry } from "../catalog.js";

/** How much of a file detection may read, in bytes. */
export const DETECTION_PREFIX = 16 << 10;

export interface Subject {
  path?: string;
  /** The decoded start of the file. Decoding takes time, so it is asked for only when needed. */
  head(): string;
}

export interface Detection {
  entry: LexerEntry;
  reason: string;
  /** Nothing spoke for any language, so `entry` is plain text. */
  isFallback: boolean;
}

export function detectLexer(catalog: Catalog, { path }: Subject): Detection {
  const name = basename(path ?? "");
  const extension = name.slice(name.lastIndexOf(".")).toLowerCase();
  const [key] = [...keysFor("file", name), ...keysFor("extension", extension), ...keysForGlob(name)];
  const entry = catalog.search(catalog.folders, (folder) => folder.byFileName(name)) ?? (key && catalog.builtIn(key));
  if (entry) return { entry, reason: "file name", isFallback: false };
  return { entry: catalog.builtIn("text"), reason: "nothing fits", isFallback: true };
}
