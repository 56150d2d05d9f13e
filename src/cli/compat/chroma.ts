// hl as chroma.

import { statSync } from "node:fs";
import { fileError } from "../../catalog/files.js";
import { type FormatEntry, requireFormat } from "../../format/formats.js";
import { CHROMA_FORMATS } from "../../format/peer-formats.js";
import { quoteGo } from "../../format/quote.js";
import { openCatalog } from "../job.js";
import type { Options } from "../options.js";
import { parseArguments } from "../parse-arguments.js";
import { type Adjustments, type Request, StatusError } from "../request.js";
import { VERSION } from "../version.js";
import { traceSteps } from "./chroma-trace.js";
import { CHROMA_HTML_OPTIONS, CHROMA_OPTIONS } from "./options.js";
import { answering, formatsNamed, ownOptions, usage, withUsageStatus } from "./peer.js";
import { translate } from "./translate.js";

const USAGE_STATUS = 80;
const TABLE = {
  ...ownOptions("lexer", "style", "filename", "check", "json", "help", "version"),
  trace: { help: "print each match on standard error, as JSON" },
  ...CHROMA_OPTIONS,
  formatter: { ...CHROMA_OPTIONS.formatter, short: "f" },
} as const;
const FORMATS: readonly FormatEntry[] = [
  ...CHROMA_FORMATS,
  ...formatsNamed("svg terminal8 terminal16 tokens"),
  { ...requireFormat("text"), name: "noop", aliases: [] },
];
const ADJUSTMENTS: Adjustments = {
  keepsFilesApart: true,
  describeError: (path, { line, column, text }) => `${path}:${line}:${column - 1} ${quoteGo(text)}`,
};

/** Chroma's switches may be given as `--html=true`. */
function withoutSwitchValues(args: string[]): string[] {
  const switches = Object.entries(TABLE).flatMap(([name, spec]) => ("value" in spec ? [] : `--${name}`));
  return args.flatMap((arg) => {
    const [, flag, value] = /^(.*)=(true|false)$/.exec(arg) ?? [];
    return switches.includes(flag) ? (value === "true" ? flag : []) : arg;
  });
}

/** An unknown name means plain text. */
function lexerName(options: Options): string | undefined {
  const { lexer } = options;
  if (lexer === undefined || lexer === "autodetect" || /\.xml$/i.test(lexer)) return lexer;
  if (openCatalog(options).findLexer(lexer)) return lexer;
  if (options.fail) throw new StatusError("", 1);
  return "text";
}

/** The stylesheet follows the other HTML flags only with --html. */
function forStylesheet(options: Options): Options {
  const kept = Object.entries(options).filter(([flag]) => options.html || !(flag in CHROMA_HTML_OPTIONS));
  return { ...Object.fromEntries(kept), html: true, json: false };
}

function requireFile(path: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(path).isDirectory();
  } catch (error) {
    throw new StatusError((fileError(path, error) as Error).message, USAGE_STATUS);
  }
  if (isFolder) throw new StatusError(`${path}: is a folder`, USAGE_STATUS);
}

/** Chroma reads these with its flags, whatever the format. */
function requireNumbers(options: Options): void {
  for (const flag of ["html-base-line", "html-tab-width"] as const) {
    const value = options[flag];
    if (value !== undefined && !/^[-+]?\d+$/.test(value)) {
      throw new StatusError(`--${flag} takes a whole number, not "${value}"`, USAGE_STATUS);
    }
  }
}

export function readChroma(args: string[]): Request {
  const { options, files } = withUsageStatus(USAGE_STATUS, () => parseArguments(withoutSwitchValues(args), TABLE));
  if (options.help) return usage("chroma [options] [FILE…]", TABLE);
  if (options.version) return answering(`hl ${VERSION}\n`);
  const { formatter = "terminal", style = "swapoff" } = options;
  withUsageStatus(USAGE_STATUS, () => requireFormat(formatter, FORMATS));
  for (const file of files) if (file !== "-") requireFile(file);
  requireNumbers(options);
  const own = options["html-styles"] ? forStylesheet(options) : options;
  const { trace, ...translated } = { ...own, formatter, style, lexer: lexerName(options) };
  const adjustments = trace ? { ...ADJUSTMENTS, watchText: traceSteps } : ADJUSTMENTS;
  return translate({ options: translated, files, adjustments }, FORMATS);
}
