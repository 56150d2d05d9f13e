// Text in, formatted text out: at once, or as a stream.

import { UsageError } from "../errors.js";
import { createScanner } from "../lexer/scanner.js";
import type { Sink, TokenBatch, Writer } from "../token/stream.js";
import { checkOptions, checkValue, STRING } from "./checks.js";
import { filtered, startFormatter } from "./filters.js";
import { chooseLexer } from "./lexers.js";
import { platform } from "./platform.js";
import type { Runnable } from "./runnable.js";
import { HIGHLIGHT_CHECKS, isNative, planFormat, STYLE_CHECKS, type TextFacts } from "./settings.js";
import { standardBatches } from "./standard-batches.js";
import { chooseStyle } from "./styles.js";
import { TextInput } from "./text-input.js";
import { TextOutput } from "./text-output.js";
import type { HighlightOptions, StylesheetOptions } from "./types.js";

/** How much of a stream is awaited to detect its language, in UTF-16 units. */
const DETECTION_LENGTH = 16 << 10;
const CHUNK = { wanted: "a string or a Uint8Array", test: ArrayBuffer.isView };

function startFormat(options: HighlightOptions, sink: Sink, facts?: TextFacts): Writer<TokenBatch> {
  const { format: chosen = "html", filters = [] } = options;
  if (typeof chosen !== "string") return startFormatter(chosen, chooseStyle(options.style ?? "default"), filters, sink);
  const { format, settings } = planFormat(chosen, options, facts);
  return filtered(filters, format.create(settings, sink));
}

/** Only HTML and the terminal's formats can show a diff's changes and its languages at once. */
function canShowChanges({ format = "html", filters = [] }: HighlightOptions): boolean {
  return typeof format === "string" && filters.length === 0 && isNative(format);
}

/** `code` is the whole text, unless that is a stream. */
function start({ engine, own }: Runnable, options: HighlightOptions, sink: Sink, code?: string): Writer<string> {
  const lineCount = code !== undefined && options.lineNumbers ? countLines(code) : undefined;
  const scanDiff = !own && engine().machine.name === "Diff" && canShowChanges(options) ? platform.scanDiff : undefined;
  const next = startFormat(options, sink, { lineCount, showsChanges: scanDiff !== undefined });
  if (own) return new TextInput(own.start(standardBatches(own.shownAs, next), options), false);
  return new TextInput(
    (scanDiff ?? createScanner)(engine(), next, { warn: options.onWarning, isAtHand: code !== undefined }),
    true,
  );
}

/** Refuses bad options now, where the start has to wait for the text. The caller's formatter is not called. */
function tryFormat(options: HighlightOptions): void {
  const format = typeof options.format === "object" ? { token: () => "" } : options.format;
  startFormat({ ...options, format }, () => {});
}

function countLines(code: string): number {
  let count = 0;
  for (const lineEnds = /\r\n?|\n/g; lineEnds.test(code); ) count++;
  return code === "" || code.endsWith("\n") || code.endsWith("\r") ? count : count + 1;
}

/** Returns what the command prints for the same choices: by default a whole HTML page. */
export function highlight(code: string, options: HighlightOptions = {}): string {
  checkValue("highlight: the code", code, STRING);
  checkOptions("highlight", options, HIGHLIGHT_CHECKS);
  const lexer = chooseLexer(options, code);
  const output = new TextOutput();
  const input = start(lexer, options, output.write, code);
  input.write(code);
  input.end();
  return output.take();
}

/** `highlight` for Web streams and Node's `pipeline`. It takes strings or UTF-8, cut anywhere, and gives strings. */
export function highlightStream(options: HighlightOptions = {}): TransformStream<string | Uint8Array, string> {
  checkOptions("highlightStream", options, HIGHLIGHT_CHECKS);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const output = new TextOutput();
  if (options.lexer === undefined) tryFormat(options);
  let input = options.lexer === undefined ? undefined : start(chooseLexer(options, ""), options, output.write);
  let held = "";

  function take(text: string, isLast: boolean, controller: TransformStreamDefaultController<string>): void {
    held += text;
    if (!input && !isLast && held.length < DETECTION_LENGTH) return;
    input ??= start(chooseLexer(options, held), options, output.write);
    input.write(held);
    held = "";
    if (isLast) input.end();
    const formatted = output.take();
    if (formatted !== "") controller.enqueue(formatted);
  }

  return new TransformStream({
    transform(chunk, controller): void {
      if (typeof chunk === "string") {
        take(decoder.decode() + chunk, false, controller);
        return;
      }
      checkValue("highlightStream: a chunk", chunk, CHUNK);
      take(decoder.decode(chunk, { stream: true }), false, controller);
    },
    flush: (controller) => take(decoder.decode(), true, controller),
  });
}

/** The CSS that HTML fragments need; for LaTeX, the macros. */
export function stylesheet(options: StylesheetOptions = {}): string {
  checkOptions("stylesheet", options, { ...STYLE_CHECKS, selector: STRING });
  const { format: name = "html", selector } = options;
  const { format, settings } = planFormat(name, options);
  if (!format.styleDefinitions) throw new UsageError(`format ${name} has no stylesheet`);
  return format.styleDefinitions(settings, selector);
}
