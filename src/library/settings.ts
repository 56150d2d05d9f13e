// The caller's options → a format and its settings.

import { UsageError } from "../errors.js";
import { FORMATS, type FormatEntry } from "../format/formats.js";
import type { Format } from "../format/formatter.js";
import { nativeHtml } from "../format/native/html.js";
import type { NativeSettings } from "../format/native/settings.js";
import { TERMINAL_FORMATS } from "../format/native/terminal.js";
import type { Style } from "../style/style.js";
import { didYouMean } from "../suggest.js";
import { BOOLEAN, COUNT, either, isCount, isObject, LEXING_CHECKS, listOf, OBJECT, STRING } from "./checks.js";
import { asText } from "./filters.js";
import { chooseStyle } from "./styles.js";
import type { HighlightOptions } from "./types.js";

const MOST_REMEMBERED = 32;
const NO_OPTIONS: Record<string, string> = Object.freeze({});

function hasTokenMethod(value: unknown): boolean {
  return isObject(value) && typeof value.token === "function";
}

function isFilter(value: unknown): boolean {
  const isNamed = isObject(value) && typeof value.name === "string" && isObject(value.options ?? {});
  return isNamed || typeof value === "string" || typeof value === "function" || hasTokenMethod(value);
}

function isLineOrRange(value: unknown): boolean {
  return isCount(value) || (Array.isArray(value) && value.length === 2 && value.every(isCount) && value[0] <= value[1]);
}

export const STYLE_CHECKS = {
  style: either(STRING, OBJECT),
  format: STRING,
  formatOptions: OBJECT,
  darkStyle: either(STRING, OBJECT),
  darkClass: STRING,
};

export const HIGHLIGHT_CHECKS = {
  ...LEXING_CHECKS,
  ...STYLE_CHECKS,
  format: either(STRING, { wanted: "an object with a token method", test: hasTokenMethod }),
  fragment: BOOLEAN,
  inlineStyles: BOOLEAN,
  title: STRING,
  lineNumbers: BOOLEAN,
  firstLine: COUNT,
  mark: listOf("line numbers and [first, last] pairs", isLineOrRange),
  linePrefix: STRING,
  filters: listOf("filters", isFilter),
};

/** The names of the built-in formats. */
export function listFormats(): string[] {
  return FORMATS.map(({ name }) => name).sort();
}

function chooseFormat(name: string): FormatEntry {
  const wanted = name.toLowerCase();
  const entry = FORMATS.find((each) => each.name === wanted || each.aliases?.includes(wanted));
  if (entry) return entry;
  const names = listFormats();
  throw new UsageError(`unknown format "${name}"${didYouMean(name, names) || `; there are ${names.join(", ")}`}`);
}

/** A format remembers its tables by the settings' identity, so equal options must give the same object. */
const remembered = new WeakMap<Style, NativeSettings[]>();

function isSame(one: unknown, other: unknown): boolean {
  return one === other || (typeof one === "object" && JSON.stringify(one) === JSON.stringify(other));
}

function areEqual(one: NativeSettings, other: NativeSettings): boolean {
  if (one.darkStyle !== other.darkStyle) return false;
  for (const name in one)
    if (!isSame(one[name as keyof NativeSettings], other[name as keyof NativeSettings])) return false;
  return true;
}

/** The latest comes first. */
function remember(settings: NativeSettings): NativeSettings {
  const known = remembered.get(settings.style) ?? [];
  const found = known.find((each) => areEqual(each, settings));
  if (found) return found;
  remembered.set(settings.style, [Object.freeze(settings), ...known.slice(0, MOST_REMEMBERED - 1)]);
  return settings;
}

export function isNative(name: string): boolean {
  const entry = chooseFormat(name);
  return entry.load() === (entry.depth ? TERMINAL_FORMATS[entry.depth] : nativeHtml);
}

export type TextFacts = Pick<NativeSettings, "lineCount" | "showsChanges">;

export function planFormat(
  name: string,
  options: HighlightOptions,
  facts?: TextFacts,
): { format: Format; settings: NativeSettings } {
  const entry = chooseFormat(name);
  const format = entry.load();
  const named = options.formatOptions ? asText(options.formatOptions) : NO_OPTIONS;
  for (const option in named) {
    if (format.optionNames.includes(option)) continue;
    const hint = didYouMean(option, format.optionNames) || `; it takes ${format.optionNames.join(", ") || "none"}`;
    throw new UsageError(`format ${entry.name} has no option "${option}"${hint}`);
  }
  const style = chooseStyle(options.style ?? (entry.depth ? "terminal" : "default"));
  const { darkClass, darkStyle = darkClass === undefined ? undefined : (style.counterpart ?? "hl-dark") } = options;
  const settings = remember({
    style,
    options: named,
    title: options.title,
    fragment: options.fragment,
    inlineStyles: options.inlineStyles,
    lineNumbers: options.lineNumbers,
    firstLine: options.firstLine,
    lineCount: facts?.lineCount,
    showsChanges: facts?.showsChanges,
    marked: options.mark?.map((lines) => (typeof lines === "number" ? [lines, lines] : [lines[0], lines[1]])),
    linePrefix: options.linePrefix,
    darkStyle: darkStyle === undefined ? undefined : chooseStyle(darkStyle),
    darkClass,
  });
  return { format, settings };
}
