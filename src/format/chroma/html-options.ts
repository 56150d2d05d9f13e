// The options of Chroma's HTML, named after its flags.

import { UsageError } from "../../errors.js";
import { parseEntry } from "../../style/entry.js";
import { mergeEntries } from "../../style/inherit.js";
import type { Look, Style } from "../../style/style.js";
import type { FormatSettings } from "../formatter.js";
import type { LineRange } from "../markup.js";
import { OptionReader } from "../option-reader.js";

export const HTML_OPTIONS = [
  "html-only",
  "html-inline-styles",
  "html-prevent-surrounding-pre",
  "html-all-styles",
  "html-prefix",
  "html-lines",
  "html-lines-table",
  "html-linkable-lines",
  "html-base-line",
  "html-tab-width",
  "html-highlight",
  "html-lines-style",
  "html-highlight-style",
] as const;

export const DEFAULT_TAB_WIDTH = 8;

export interface HtmlOptions {
  fragment: boolean;
  inlineStyles: boolean;
  bare: boolean;
  allStyles: boolean;
  prefix: string;
  numbers: "table" | "inline" | undefined;
  linkNumbers: boolean;
  firstLine: number;
  tabWidth: number;
  marked: readonly LineRange[];
  /** The style's, with the entries that options replace. */
  looks: Style["looks"];
}

function parseRanges(text: string): LineRange[] | undefined {
  const ranges = text
    .split(",")
    .filter(Boolean)
    .map((range) => /^\s*(\d+)(?::(\d+))?\s*$/.exec(range));
  return ranges.every((range) => range !== null)
    ? ranges.map(([, first, last = first]) => [Number(first), Number(last)])
    : undefined;
}

export function readHtmlOptions(settings: FormatSettings): HtmlOptions {
  const read = new OptionReader<(typeof HTML_OPTIONS)[number]>(settings.options);
  const { looks } = settings.style;
  const replaced = (name: "html-lines-style" | "html-highlight-style", look: Look): Look => {
    const words = read.text(name);
    if (!words) return look;
    const entry = parseEntry(words, (problem) => {
      throw new UsageError(`option ${name}: ${problem}`);
    });
    return mergeEntries(entry.noInherit ? [entry] : [entry, looks.Text]);
  };
  const place = read.flag("html-lines-table") ? "table" : "inline";
  return {
    fragment: read.flag("html-only") ?? settings.fragment ?? false,
    inlineStyles: read.flag("html-inline-styles") ?? false,
    bare: read.flag("html-prevent-surrounding-pre") ?? false,
    allStyles: read.flag("html-all-styles") ?? false,
    prefix: read.classPrefix("html-prefix") ?? "",
    numbers: (read.flag("html-lines") ?? settings.lineNumbers) ? place : undefined,
    linkNumbers: read.flag("html-linkable-lines") ?? false,
    firstLine: read.integer("html-base-line") ?? settings.firstLine ?? 1,
    tabWidth: read.integer("html-tab-width") || DEFAULT_TAB_WIDTH,
    marked: read.parsed("html-highlight", "lines and ranges such as 3,7:9", parseRanges) ?? settings.marked ?? [],
    looks: {
      ...looks,
      LineNumbers: replaced("html-lines-style", looks.LineNumbers),
      LineHighlight: replaced("html-highlight-style", looks.LineHighlight),
    },
  };
}
