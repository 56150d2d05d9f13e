// Puts the other tools' flags into hl's terms. Plain hl and all three --compat modes come through here.

import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { errorCode, fileError } from "../../catalog/files.js";
import { UsageError } from "../../errors.js";
import { type FormatEntry, formatForFile, requireFormat } from "../../format/formats.js";
import { IMAGE_FORMATS } from "../../format/image/formats.js";
import type { NativeSettings } from "../../format/native/settings.js";
import { OptionReader } from "../../format/option-reader.js";
import { ALL_FORMATS } from "../job.js";
import type { Options } from "../options.js";
import type { Request } from "../request.js";
import { checkOptionNames, chooseNamesake } from "./choose-format.js";
import { answerPeerQuestion } from "./listings.js";
import { CHROMA_HTML_OPTIONS } from "./options.js";
import { filterStage, namedEncoding, outputStage, type Pairs, readPairs, textStage } from "./pygments-options.js";
import { resolveTheme } from "./themes.js";

const IMAGE_FLAGS = {
  "font-path": "font_name",
  "font-size": "font_size",
  width: "width",
  height: "height",
  quality: "quality",
};
const CHROMA_FLAGS = Object.fromEntries(Object.keys(CHROMA_HTML_OPTIONS).map((flag) => [flag, flag]));

/** `keys` gives the format's option for each flag. */
function pairsOfFlags(options: Options, keys: Pairs): Pairs {
  const given = Object.entries(options).filter(([flag, value]) => flag in keys && value !== undefined);
  return Object.fromEntries(given.map(([flag, value]) => [keys[flag], `${value}`]));
}

/** A format complains of its option, but the user gave a flag. */
function withFlagName(message: string, options: Options, pairs: Pairs): string {
  return message.replace(/^option ([\w-]+)/, (whole, key) => {
    const flag = Object.entries({ ...IMAGE_FLAGS, ...CHROMA_FLAGS }).find(([, each]) => each === key)?.[0];
    return flag && flag in options && !(key in pairs) ? `--${flag}` : whole;
  });
}

function namedFormat(options: Options, impliesHtml: boolean, formats: readonly FormatEntry[]): FormatEntry | undefined {
  const shorthand = (["json", "html", "svg"] as const).find((name) => options[name]);
  const name = shorthand ?? options.formatter ?? options.format;
  if (name !== undefined) return requireFormat(name, formats);
  const byFile = options.output === undefined ? undefined : formatForFile(options.output, formats);
  return byFile ?? (impliesHtml ? requireFormat("html", formats) : undefined);
}

function chooseStyle(options: Options, pairs: Pairs): string | undefined {
  if (options.light && options.dark) throw new UsageError("--light and --dark exclude each other");
  const name = options.S ?? pairs.style ?? options.t ?? options.style;
  const variant = options.light ? "light" : options.dark ? "dark" : undefined;
  return variant || options.t !== undefined ? resolveTheme(name, variant) : name;
}

/** A relative path is beside the output file. */
function fileSaver(output: string | undefined, inputs: string[]): NativeSettings["saveFile"] {
  return (path, text, overwrite) => {
    const target = resolve(dirname(output ?? "."), path);
    const isInput = (input: string): boolean => existsSync(input) && realpathSync(input) === realpathSync(target);
    if (existsSync(target) && inputs.some(isInput)) throw new UsageError(`${path}: is both an input and the cssfile`);
    try {
      writeFileSync(target, text, { flag: overwrite ? "w" : "wx" });
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw fileError(path, error);
    }
  };
}

/** `ownFormats` are those of the tool that hl is standing in for, if any. */
export function translate(request: Request, ownFormats?: readonly FormatEntry[]): Request {
  const { options, files } = request;
  const formats = ownFormats ?? ALL_FORMATS;
  if (options.help || options.version) return request;
  if (options.v && files.length === 0 && Object.keys(options).length === 1)
    return { options: { version: true }, files };
  const answer = answerPeerQuestion(request, formats);
  if (answer !== undefined) return { ...request, answer };

  const pairs = readPairs(options);
  const read = new OptionReader(pairs);
  const keys = Object.keys(pairs);
  const chromaPairs = pairsOfFlags(options, CHROMA_FLAGS);
  const isChroma = Boolean(options["html-styles"]) || Object.keys(chromaPairs).length > 0;
  const css = options.css || options["html-styles"] || options.S !== undefined;
  if (options.a !== undefined && !css) throw new UsageError("-a goes with -S");
  const named = namedFormat(options, css || isChroma, formats);
  const isPygments = options.S !== undefined || options.a !== undefined;
  const format = named && !ownFormats ? chooseNamesake(named, keys, isPygments, isChroma) : named;
  // Without a format, hl's own terminal output stands in for Pygments'. Its colours suit either background.
  checkOptionNames(format ? keys : keys.filter((key) => key !== "linenos" && key !== "bg"), format, !ownFormats);

  const isWhole = read.flag("full") ?? options.standalone;
  const isText = !format || !(IMAGE_FORMATS.includes(format) || format.name === "raw");
  const inlinePairs: Pairs = options["inline-styles"] ? { noclasses: "true", "html-inline-styles": "true" } : {};
  return {
    files,
    reword: (message) => withFlagName(message, options, pairs),
    options: {
      ...options,
      ...(format && { format: format.name }),
      css,
      lexer: options.lexer === "autodetect" ? undefined : options.lexer,
      style: chooseStyle(options, pairs),
      title: pairs.title ?? options.title,
      fragment: isWhole === undefined ? options.fragment : !isWhole,
      encoding: namedEncoding(pairs.inencoding ?? pairs.encoding) ?? options.encoding,
      "line-numbers": (format ? undefined : read.flag("linenos")) ?? options["line-numbers"],
    },
    adjustments: {
      ...request.adjustments,
      format,
      selector: options.a,
      startsInline: read.flag("startinline"),
      prepareText: textStage(pairs),
      filterTokens: filterStage(options.F),
      encodeOutput: isText ? outputStage(namedEncoding(pairs.outencoding ?? pairs.encoding)) : undefined,
      settings: {
        options: { ...inlinePairs, ...chromaPairs, ...pairsOfFlags(options, IMAGE_FLAGS), ...pairs },
        saveFile: fileSaver(options.output, files),
        gzip: (bytes) => (require("node:zlib") as typeof import("node:zlib")).gzipSync(bytes),
      },
    },
  };
}
