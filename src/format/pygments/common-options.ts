// The options that several of Pygments' formats share, with the settings that stand in for them.

import type { FormatSettings } from "../formatter.js";
import type { OptionReader } from "../option-reader.js";

export const NUMBERING_OPTIONS = ["linenos", "linenostart", "linenostep"] as const;
export const ENCODING_OPTIONS = ["encoding", "outencoding"] as const;

export function readLinenos(settings: FormatSettings, read: OptionReader<"linenos">): boolean {
  return read.flag("linenos") ?? settings.lineNumbers ?? false;
}

export function readFirstLine(settings: FormatSettings, read: OptionReader<"linenostart">): number {
  return read.integer("linenostart") ?? settings.firstLine ?? 1;
}

export function readFull(settings: FormatSettings, read: OptionReader<"full">): boolean {
  return read.flag("full") ?? settings.fragment === false;
}

/** The name that a document declares. Converting the output is left to the sink. */
export function readEncoding(read: OptionReader<(typeof ENCODING_OPTIONS)[number]>): string {
  const [shared, output] = ENCODING_OPTIONS.map((name) => read.matching(name, /^[\w.:-]+$/, "the name of an encoding"));
  return output ?? (shared === undefined || shared === "guess" || shared === "chardet" ? "utf-8" : shared);
}
