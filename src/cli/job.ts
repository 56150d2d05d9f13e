// Options → Job: everything is looked up and checked here, before any input is read or any output written.

import { delimiter } from "node:path";
import { Catalog } from "../catalog/catalog.js";
import { UsageError } from "../errors.js";
import { FORMATS, type FormatEntry, formatForFile, requireFormat, terminalEntry } from "../format/formats.js";
import { IMAGE_FORMATS } from "../format/image/formats.js";
import type { LineRange } from "../format/markup.js";
import { nativeHtml } from "../format/native/html.js";
import type { NativeSettings } from "../format/native/settings.js";
import { TERMINAL_FORMATS } from "../format/native/terminal.js";
import { decodeText } from "../input/decoder.js";
import type { Lexer } from "../lexer/lexer.js";
import { colourDepth } from "./colour-depth.js";
import { type Config, findConfig } from "./config/config.js";
import { warn } from "./messages.js";
import type { Options } from "./options.js";
import type { Adjustments } from "./request.js";
import { chooseStyles, wantsDark } from "./styles.js";
import { parseCount, parseRange } from "./values.js";

export const ALL_FORMATS: readonly FormatEntry[] = [...FORMATS, ...IMAGE_FORMATS];

const WIDEST_TERMINAL = 100_000;
const WIDEST_TAB = 100;

export interface Job {
  options: Options;
  adjustments: Adjustments;
  catalog: Catalog;
  /** Undefined if it is to be detected for each file. */
  lexer?: Lexer;
  format: FormatEntry;
  /** What holds for all files. */
  settings: NativeSettings;
  lines?: LineRange;
  /** No colour and no decoration, and not for a terminal: the bytes go through as they are. */
  isCat: boolean;
  /** The format is hl's own HTML or one of its own for the terminal. */
  isNative: boolean;
}

export function openCatalog(options: Options, patterns?: Config): Catalog {
  const fromEnvironment = process.env.HL_LEXER_PATH?.split(delimiter).filter(Boolean) ?? [];
  return new Catalog({ patterns, lexerPaths: [...(options["lexer-path"] ?? []), ...fromEnvironment], warn });
}

function chooseFormat({ format, output, color, css }: Options, isTerminal: boolean, chosen?: FormatEntry): FormatEntry {
  const implied = css ? requireFormat("html") : output === undefined ? undefined : formatForFile(output, ALL_FORMATS);
  const entry = chosen ?? (format === undefined ? implied : requireFormat(format, ALL_FORMATS));
  if (!entry) return terminalEntry(colourDepth(color, isTerminal, process.env));
  return entry.depth && color === "never" ? terminalEntry(1) : entry;
}

function chooseSettings(options: Options, format: FormatEntry, isTerminal: boolean, config?: Config): NativeSettings {
  const columns = parseCount(options["terminal-width"], "--terminal-width", WIDEST_TERMINAL);
  return {
    ...chooseStyles(options, format, config),
    options: {},
    title: options.title,
    lineNumbers: options["line-numbers"],
    marked: options.mark?.flatMap((list) => list.split(",")).map((range) => parseRange(range, "--mark")),
    fragment: options.fragment,
    rawControls: options["raw-colors"] && format.depth !== undefined,
    inlineStyles: options["inline-styles"],
    darkClass: options["dark-class"],
    showErrors: options["show-errors"],
    wrap: options.wrap,
    tabWidth: parseCount(options["tab-width"], "--tab-width", WIDEST_TAB),
    screen: format.depth && { columns, isDark: wantsDark(options, format), isDirect: isTerminal },
  };
}

export function planJob(options: Options, isTerminal: boolean, adjustments: Adjustments = {}): Job {
  const config = findConfig(options);
  const catalog = openCatalog(options, config);
  const format = chooseFormat(options, isTerminal, adjustments.format);
  if (isTerminal && IMAGE_FORMATS.includes(format)) {
    throw new UsageError("a picture cannot be shown in a terminal; give -o FILE, or redirect the output");
  }
  const settings = { ...chooseSettings(options, format, isTerminal, config), ...adjustments.settings };
  const lines = options.lines === undefined ? undefined : parseRange(options.lines, "--lines");
  // Fails now if there is no such encoding.
  if (options.encoding !== undefined) decodeText(Buffer.alloc(0), options.encoding);
  const { lineNumbers, marked, wrap, tabWidth } = settings;
  const isDecorated = Boolean(lineNumbers || marked || lines || wrap || tabWidth || options.headers === "always");
  const isRewritten = Boolean(adjustments.prepareText || adjustments.filterTokens || adjustments.encodeOutput);
  return {
    options,
    adjustments,
    catalog,
    lexer: options.lexer === undefined ? undefined : catalog.requireLexer(options.lexer),
    format,
    settings,
    lines,
    isCat: format.depth === 1 && !isTerminal && !isDecorated && !isRewritten,
    isNative: format.load() === (format.depth ? TERMINAL_FORMATS[format.depth] : nativeHtml),
  };
}
