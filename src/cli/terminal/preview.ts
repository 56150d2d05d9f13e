// --preview-styles: one text in every style.

import { requireStyle, styleNames } from "../../catalog/styles.js";
import { HlError, UsageError } from "../../errors.js";
import type { NativeSettings } from "../../format/native/settings.js";
import { createScanner } from "../../lexer/scanner.js";
import { LineRangeFilter } from "../../token/line-range.js";
import type { TokenBatch, Writer } from "../../token/stream.js";
import { DOCUMENT_OPTIONS } from "../documents/options.js";
import { eachInput, type Tally } from "../each-input.js";
import { binaryNotice } from "../highlight-files.js";
import type { Job } from "../job.js";
import type { Output } from "../output.js";
import { Source } from "../source.js";
import { withAskedContrast } from "../styles.js";
import { SAMPLE, SAMPLE_LEXER } from "./sample.js";

/** The text is lexed once and kept. */
const LONGEST_TEXT = 1 << 20;

class Recording implements Writer<TokenBatch> {
  readonly batches: TokenBatch[] = [];
  private length = 0;

  write({ text, tokens }: TokenBatch): void {
    this.length += text.length;
    if (this.length > LONGEST_TEXT) throw new HlError("more than 1 MB to preview; choose a part with --lines");
    this.batches.push({ text: Uint8Array.from(text), tokens: tokens.slice() });
  }

  end(): void {}
}

function showAll(batches: TokenBatch[], own: Partial<NativeSettings>, job: Job, output: Output): void {
  const format = job.format.load();
  const shared = { ...job.settings, ...own, firstLine: job.lines?.[0], inlineStyles: true, darkStyle: undefined };
  const page = shared.fragment ? undefined : format.page?.({ ...shared, title: shared.title ?? "Styles" });
  if (page) output.write(page[0]);
  const { light, dark } = job.options;
  for (const name of styleNames()) {
    const style = withAskedContrast(requireStyle(name), job.options);
    const fitsBoth = name === "terminal";
    if (!fitsBoth && (style.dark ? light : dark)) continue;
    const heading = `${name} (${fitsBoth ? "the terminal's own colours" : style.dark ? "dark" : "light"})`;
    if (job.format.depth && output.endsLine !== undefined) output.write(output.endsLine ? "\n" : "\n\n");
    const settings: NativeSettings = { ...shared, style, heading, fragment: true, linePrefix: `${name}-L` };
    const formatter = format.create(settings, output.write);
    for (const batch of batches) formatter.write(batch);
    formatter.end();
  }
  if (page) output.write(page[1]);
}

export function previewStyles(files: string[], job: Job, output: Output): Tally {
  if (!job.isNative) throw new UsageError("--preview-styles is for the terminal and HTML");
  const other = Object.keys(DOCUMENT_OPTIONS).find((name) => name in job.options);
  if (other) throw new UsageError(`--preview-styles cannot go with --${other}`);
  if (files.length > 1) throw new UsageError("--preview-styles takes one file at most");
  const recording = new Recording();
  const range = new LineRangeFilter(...(job.lines ?? [1, Infinity]), recording);
  if (files.length === 0) {
    const scanner = createScanner(job.catalog.requireLexer(SAMPLE_LEXER), range);
    scanner.write(Buffer.from(SAMPLE));
    scanner.end();
    showAll(recording.batches, { lineCount: SAMPLE.split("\n").length }, job, output);
    return { done: 1, failed: 0 };
  }
  return eachInput(files, output, (input) => {
    const source = new Source(input, job);
    if (source.isBinary) throw binaryNotice(input);
    const { scan, settings } = source.forDisplay();
    source.read(scan(range), () => (range.isDone ? "stop" : undefined));
    showAll(recording.batches, settings, job, output);
  });
}
