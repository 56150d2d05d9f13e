// hl as pygmentize.

import { detectLexer } from "../../catalog/detect/detect.js";
import { HlError } from "../../errors.js";
import { type FormatEntry, formatForFile, requireFormat } from "../../format/formats.js";
import { PYGMENTS_FORMATS } from "../../format/peer-formats.js";
import { openCatalog } from "../job.js";
import type { Options } from "../options.js";
import { parseArguments } from "../parse-arguments.js";
import { type Request, StatusError } from "../request.js";
import { PYGMENTS_BANNER } from "./listings.js";
import { PYGMENTIZE_OPTIONS } from "./options.js";
import { answering, formatsNamed, ownOptions, usage, withUsageStatus } from "./peer.js";
import { namedEncoding, readPairs } from "./pygments-options.js";
import { translate } from "./translate.js";

const USAGE_STATUS = 2;
const TABLE = {
  ...ownOptions("lexer", "format", "output", "help", "version"),
  ...PYGMENTIZE_OPTIONS,
  s: { short: "s", help: "follow standard input line by line; needs -l" },
  v: { short: "v", help: "no effect" },
} as const;
const FORMATS: readonly FormatEntry[] = [
  ...PYGMENTS_FORMATS,
  ...formatsNamed("latex rtf bbcode pango irc groff testcase png jpeg gif bmp"),
  { ...requireFormat("raw"), aliases: ["tokens"] },
  { ...requireFormat("text"), aliases: ["null"] },
];
const IMAGE_DEFAULTS = "line_numbers,line_number_bg=#eed,line_number_fg=#886";

function findMisuse(options: Options, files: string[], streams: boolean | undefined): string | undefined {
  if (options.S !== undefined) {
    if (options.format === undefined) return "-S needs -f";
    return options.lexer !== undefined || files.length > 0 ? "-S takes no lexer and no file" : undefined;
  }
  if (options.a !== undefined) return "-a goes with -S";
  if (files.length > 1) return "pygmentize takes one file";
  if (streams && files.length > 0) return "-s reads only standard input";
  return streams && options.lexer === undefined ? "-s needs -l" : undefined;
}

function defaultFormat(output: string | undefined): string {
  if (output !== undefined) {
    const entry = formatForFile(output, FORMATS);
    if (!entry) throw new HlError(`no formatter found for the file name "${output}"; -f names one`);
    return entry.name;
  }
  if (/^(truecolor|24bit)$/.test(process.env.COLORTERM ?? "")) return "terminal16m";
  return process.env.TERM?.includes("256") ? "terminal256" : "terminal";
}

function requireKnownFileType(path: string, options: Options): void {
  if (!detectLexer(openCatalog(options), { path, head: () => "" }).isFallback) return;
  throw new HlError(`no lexer for the file name "${path}"; -l names one, and -g guesses`);
}

/** Python's argparse also takes `-f=html`. */
function splitEquals(args: string[]): string[] {
  return args.flatMap((arg) => (/^-[lfoOPFSaN]=/.test(arg) ? [arg.slice(0, 2), arg.slice(3)] : arg));
}

export function readPygmentize(args: string[]): Request {
  const { options: given, files } = withUsageStatus(USAGE_STATUS, () => parseArguments(splitEquals(args), TABLE));
  const { s: streams, v: _verbose, json, ...options } = given;
  if (options.help) return usage("pygmentize [options] [FILE]", TABLE);
  if (options.version) return answering(PYGMENTS_BANNER);
  if (options.L || options.H || options.C || options.N !== undefined) {
    return translate({ options: { ...options, json, output: undefined }, files }, FORMATS);
  }
  const misuse = findMisuse(options, files, streams);
  if (misuse) throw new StatusError(misuse, USAGE_STATUS);
  if (files.length > 0 && files[0] !== "-" && options.lexer === undefined && !options.g) {
    requireKnownFileType(files[0], options);
  }
  const format = options.format ?? defaultFormat(options.output);
  const pairs = readPairs(options);
  // A file is written in the encoding that was read.
  const kept = options.output === undefined || pairs.encoding ? undefined : namedEncoding(pairs.inencoding);
  const defaults = ["ensurenl", `stripnl=${!streams}`, IMAGE_DEFAULTS, kept ? `outencoding=${kept}` : ""];
  const O = [...defaults, ...(options.O ?? [])];
  const isStyleOnly = options.S !== undefined;
  const output = isStyleOnly ? undefined : options.output;
  const request = translate(
    { options: { ...options, format, output, O, style: "default", title: "" }, files },
    FORMATS,
  );
  const hasNoDefinitions = isStyleOnly && !request.adjustments?.format?.load().styleDefinitions;
  return hasNoDefinitions ? answering("\n") : request;
}
