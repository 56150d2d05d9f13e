// Options → Job: everything is looked up and checked here, before any input is read or any output written.

import { delimiter } from "node:path";
import { Catalog } from "../catalog/catalog.js";
import { requireStyle } from "../catalog/styles.js";
import { FORMATS, type FormatEntry, formatForFile, requireFormat, terminalEntry } from "../format/formats.js";
import { IMAGE_FORMATS } from "../format/image/formats.js";
import type { LineRange } from "../format/markup.js";
import type { NativeSettings } from "../format/native/settings.js";
import { decodeText } from "../input/decoder.js";
import type { Lexer } from "../lexer/lexer.js";
import { withMinContrast } from "../style/contrast.js";
import type { Style } from "../style/style.js";
import { colourDepth } from "./colour-depth.js";
import { warn } from "./messages.js";
import type { Options } from "./options.js";
import type { Adjustments } from "./request.js";
import { parseNumber, parseRange } from "./values.js";

export const ALL_FORMATS: readonly FormatEntry[] = [...FORMATS, ...IMAGE_FORMATS];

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
}

export function openCatalog(options: Options): Catalog {
  const fromEnvironment = process.env.HL_LEXER_PATH?.split(delimiter).filter(Boolean) ?? [];
  return new Catalog({ lexerPaths: [...(options["lexer-path"] ?? []), ...fromEnvironment], warn });
}

function chooseFormat({ format, output, color, css }: Options, isTerminal: boolean, chosen?: FormatEntry): FormatEntry {
  const implied = css ? requireFormat("html") : output === undefined ? undefined : formatForFile(output, ALL_FORMATS);
  const entry = chosen ?? (format === undefined ? implied : requireFormat(format, ALL_FORMATS));
  if (!entry) return terminalEntry(colourDepth(color, isTerminal, process.env));
  return entry.depth && color === "never" ? terminalEntry(1) : entry;
}

function chooseSettings(options: Options, format: FormatEntry): NativeSettings {
  const ratio = options["min-contrast"];
  const load = (name: string): Style => {
    const style = requireStyle(name);
    return ratio === undefined ? style : withMinContrast(style, parseNumber(ratio, "--min-contrast", 1, 21));
  };
  const style = load(options.style ?? (format.depth ? "terminal" : "default"));
  const twin = options["dark-class"] === undefined ? undefined : (style.counterpart ?? "hl-dark");
  const dark = options["dark-style"] ?? twin;
  return {
    style,
    options: {},
    title: options.title,
    lineNumbers: options["line-numbers"],
    marked: options.mark?.flatMap((list) => list.split(",")).map((range) => parseRange(range, "--mark")),
    fragment: options.fragment,
    rawControls: options["raw-colors"] && format.depth !== undefined,
    inlineStyles: options["inline-styles"],
    darkStyle: dark === undefined ? undefined : load(dark),
    darkClass: options["dark-class"],
    showErrors: options["show-errors"],
  };
}

export function planJob(options: Options, isTerminal: boolean, adjustments: Adjustments = {}): Job {
  const catalog = openCatalog(options);
  const format = chooseFormat(options, isTerminal, adjustments.format);
  const settings = { ...chooseSettings(options, format), ...adjustments.settings };
  const lines = options.lines === undefined ? undefined : parseRange(options.lines, "--lines");
  // Fails now if there is no such encoding.
  if (options.encoding !== undefined) decodeText(Buffer.alloc(0), options.encoding);
  const isDecorated = Boolean(settings.lineNumbers || settings.marked || lines);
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
  };
}
