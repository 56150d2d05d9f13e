// One block of a document as HTML. It uses nothing of Node's, so plug-ins can run it in a browser.

import { type Attributes, type HtmlSettings, nativeHtml } from "../format/native/html.js";
import type { NativeSettings } from "../format/native/settings.js";
import type { Lexer, RunOptions } from "../lexer/lexer.js";
import { createScanner } from "../lexer/scanner.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { TOKEN_TYPES } from "../token/types.js";
import { toUtf8 } from "../utf8.js";
import type { FenceInfo } from "./fence-info.js";

export interface CodeBlock {
  code: string;
  info: FenceInfo;
  /** Its place in the document, from 1. It keeps the ids of lines apart: `B2-L7`. */
  number: number;
  /** Those that the elements had, if the block was HTML already. */
  preAttributes?: Attributes;
  codeAttributes?: Attributes;
}

/** Like `createScanner` with the diff lexer, but each file's lines get the tokens of its language. */
export type ScanDiff = typeof createScanner;

export interface BlockOptions extends RunOptions {
  scanDiff?: ScanDiff;
}

/** Most diffs in documents are loose lines with signs, which the plain diff lexer shows best. */
const NAMES_A_FILE = /^\+\+\+ .*\r?\n@@/m;

/** Without a lexer, all is plain text. */
export function lexBlock(
  code: string,
  lexer: Lexer | undefined,
  next: Writer<TokenBatch>,
  options?: RunOptions,
  scan: ScanDiff = createScanner,
): void {
  const text = toUtf8(code.replace(/\r\n?/g, "\n"));
  if (lexer) {
    const scanner = scan(lexer, next, options);
    if (text.length > 0) scanner.write(text);
    scanner.end();
  } else {
    if (text.length > 0) next.write({ text, tokens: Uint32Array.of(TOKEN_TYPES.indexOf("Text"), text.length) });
    next.end();
  }
}

/** A `<pre>`, within a `<figure>` if the block has a title. No line end follows it. */
export function renderCodeBlock(
  { code, info, number, preAttributes, codeAttributes }: CodeBlock,
  lexer: Lexer | undefined,
  settings: NativeSettings,
  { scanDiff, ...options }: BlockOptions = {},
): string {
  const showsChanges = scanDiff !== undefined && lexer?.machine.name === "Diff" && NAMES_A_FILE.test(code);
  const blockSettings: HtmlSettings = {
    ...settings,
    fragment: true,
    showsChanges,
    caption: info.title,
    marked: info.marked.length > 0 ? info.marked : settings.marked,
    lineNumbers: info.lineNumbers ?? settings.lineNumbers,
    lineCount: code.replace(/\n$/, "").split("\n").length,
    linePrefix: `B${number}-L`,
    preAttributes,
    codeAttributes: codeAttributes ?? (info.language ? { class: `language-${info.language}` } : undefined),
  };
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let html = "";
  const formatter = nativeHtml.create(blockSettings, (output) => {
    html += typeof output === "string" ? output : decoder.decode(output, { stream: true });
  });
  lexBlock(code, lexer, formatter, options, showsChanges ? scanDiff : createScanner);
  return html.trimEnd();
}
