// The main job: each input through its lexer and the format, to the output.

import { basename } from "node:path";
import { HlError, UsageError } from "../errors.js";
import { IMAGE_FORMATS } from "../format/image/formats.js";
import type { NativeSettings } from "../format/native/settings.js";
import { LineRangeFilter } from "../token/line-range.js";
import { eachInput, type Tally } from "./each-input.js";
import type { Input } from "./input.js";
import type { Job } from "./job.js";
import { warn } from "./messages.js";
import type { Output } from "./output.js";
import { Source } from "./source.js";

export function binaryNotice({ name }: Input): HlError {
  return new HlError(`${name}: binary file, not shown; --binary shows it`);
}

/** For --fail. It says nothing, so that a pager can show the file itself. */
function requireLanguage(source: Source, job: Job): void {
  if (source.isBinary || (!job.lexer && source.detect().isFallback)) throw new HlError("");
}

function copy(input: Input, job: Job, output: Output): void {
  if (job.options.fail) requireLanguage(new Source(input, job), job);
  for (const chunk of input.chunks()) {
    output.write(chunk);
    output.flush();
  }
}

export function settingsFor(source: Source, { settings, lines, adjustments }: Job): NativeSettings {
  const [first, last] = lines ?? [1, Infinity];
  let count: { lines: number | undefined } | undefined;
  return {
    ...settings,
    title: settings.title ?? (source.path && basename(source.path)),
    firstLine: lines ? first : settings.firstLine,
    // Counting reads the file again, so it waits until a format asks.
    get lineCount(): number | undefined {
      // A filter may drop line ends.
      if (adjustments.filterTokens) return undefined;
      count ??= { lines: source.input.countLines(source.encoding, last, adjustments.prepareText) };
      return count.lines && Math.max(0, count.lines - first + 1);
    },
  };
}

export function highlight(
  source: Source,
  settings: NativeSettings,
  job: Job,
  output: Pick<Output, "write" | "flush" | "endsLine">,
): void {
  const display = source.forDisplay();
  if (job.format.depth && settings.heading !== undefined && output.endsLine !== undefined) {
    output.write(output.endsLine ? "\n" : "\n\n");
  }
  const formatter = job.format.load().create(Object.assign(settings, display.settings), output.write);
  const range = job.lines && new LineRangeFilter(job.lines[0], job.lines[1], formatter);
  source.read(display.scan(range ?? formatter), () => {
    if (!source.input.stats.isFile()) output.flush();
    return range?.isDone ? "stop" : undefined;
  });
}

/** A reader of these refuses, or ignores, what follows the first document. */
function isWholeDocument({ format: { name }, settings: { fragment, options } }: Job): boolean {
  if (name === "svg") return !fragment && !("nowrap" in options);
  return name === "rtf" || (name === "latex" && fragment === false);
}

export function highlightFiles(files: string[], job: Job, output: Output): Tally {
  if (job.isCat) return eachInput(files, output, (input) => copy(input, job, output));
  if (files.length > 1 && IMAGE_FORMATS.includes(job.format)) throw new UsageError("a picture shows only one file");
  const areSeveral = files.length > 1 && !job.adjustments.keepsFilesApart;
  const title = job.settings.title ?? `${files.length} files`;
  const page = areSeveral && !job.settings.fragment ? job.format.load().page?.({ ...job.settings, title }) : undefined;
  if (page) output.write(page[0]);
  else if (areSeveral && isWholeDocument(job)) {
    warn(`each file makes a whole ${job.format.name} document, and they do not join into one; give one file at a time`);
  }
  const tally = eachInput(files, output, (input, index) => {
    const source = new Source(input, job);
    if (job.options.fail) requireLanguage(source, job);
    if (source.isBinary) throw binaryNotice(input);
    const settings = settingsFor(source, job);
    const { headers = "auto" } = job.options;
    if (headers === "auto" ? areSeveral : headers === "always") settings.heading = source.path ?? input.name;
    if (areSeveral) settings.linePrefix = `F${index + 1}-L`;
    if (page) settings.fragment = true;
    highlight(source, settings, job, output);
  });
  if (page) output.write(page[1]);
  return tally;
}
