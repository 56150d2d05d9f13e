// The library in Node: the command's catalog of lexers and styles, and Node's own decoders.

import { isAscii, transcode } from "node:buffer";
import { basename, resolve } from "node:path";
import { Catalog } from "../catalog/catalog.js";
import { DETECTION_PREFIX, detectLexer } from "../catalog/detect/detect.js";
import { findStyle, styleNames } from "../catalog/styles.js";
import type { Lexer as EngineLexer } from "../lexer/lexer.js";
import type { Platform } from "./platform-shape.js";
import { registeredByName, registeredForFile } from "./registry.js";

class LibraryCatalog extends Catalog {
  /** Lexers find those that they embed through this, so registered ones can be embedded. */
  override findLexer(name: string): EngineLexer | undefined {
    return registeredByName(name)?.runnable.engine() ?? super.findLexer(name);
  }
}

let lexerPaths: string[] = [];
let catalog = new LibraryCatalog();

export function addFolder(folder: string): void {
  const path = resolve(folder);
  const paths = [path, ...lexerPaths.filter((each) => each !== path)];
  catalog = new LibraryCatalog({ lexerPaths: paths, warn: (message) => process.emitWarning(message) });
  lexerPaths = paths;
}

/** A catalog of its own reads the file afresh, and does not outlive the call. */
export function readLexer(file: string): EngineLexer {
  const { machine } = new Catalog().load({ key: basename(file, ".xml"), file });
  return { machine, find: (name) => catalog.findLexer(name) };
}

/** From this length on, Node makes a string outside V8's heap, in memory that is reused. */
const EXTERNAL_STRING = 1 << 20;
/** Strings this short go to V8's young generation. A longer one takes new pages from the system. */
const YOUNG_STRING = 32 << 10;

function decodePiece(piece: Buffer): string {
  return piece.toString(isAscii(piece) ? "latin1" : "utf8");
}

function decode(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.length >= EXTERNAL_STRING) {
    if (isAscii(buffer)) return buffer.toString("latin1");
    // A Node built without ICU has no transcode.
    if (transcode) return transcode(buffer, "utf8", "utf16le").toString("utf16le");
  }
  if (buffer.length <= YOUNG_STRING) return decodePiece(buffer);
  let text = "";
  for (let from = 0, to = 0; from < buffer.length; from = to) {
    for (to = from + YOUNG_STRING; (buffer[to] & 0xc0) === 0x80; ) to++;
    text += decodePiece(buffer.subarray(from, to));
  }
  return text;
}

export const platform: Platform = {
  findLexer: (name) => catalog.findLexer(name),
  findLexerByMimeType(type) {
    const entry = catalog.findByMimeType(type);
    return entry && catalog.load(entry);
  },
  detectLexer({ filename, content = "" }) {
    const head = (): string =>
      content
        .slice(0, DETECTION_PREFIX)
        .replace(/^\ufeff/, "")
        .replace(/\r\n?/g, "\n");
    const { entry, isFallback } = detectLexer(catalog, { path: filename, head });
    return isFallback ? undefined : catalog.load(entry);
  },
  scanDiff(plainLexer, next, options) {
    const { DiffScanner } = require("../diff/scanner.js") as typeof import("../diff/scanner.js");
    const { lexersByPath } = require("../diff/file-lexers.js") as typeof import("../diff/file-lexers.js");
    const lexerFor = lexersByPath(catalog, (filename, content) =>
      registeredForFile({ filename, content })?.runnable.engine(),
    );
    return new DiffScanner(plainLexer, next, { warn: options?.warn, lexerFor });
  },
  listLexers: () => catalog.list(),
  findStyle,
  styleNames,
  advice: (kind) => `; list${kind === "lexer" ? "Lexers" : "Styles"}() gives them all`,
  decode,
};
