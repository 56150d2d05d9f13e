// Reads -O, -P and -F, and makes stages of the pipeline from those that are not the format's.

import { OptionReader } from "../../format/option-reader.js";
import { isUtf8Name } from "../../input/decoder.js";
import { toBatches, toTokens } from "../../token/objects.js";
import type { Token, Writer } from "../../token/stream.js";
import type { Options } from "../options.js";
import type { Adjustments } from "../request.js";
import { prepareText, type TextOptions } from "./text-options.js";

export type Pairs = Record<string, string>;

export const LEXER_OPTIONS = ["stripnl", "stripall", "ensurenl", "tabsize", "inencoding", "startinline"];
/** Every format takes these. */
export const COMMON_OPTIONS = ["style", "full", "title", "encoding", "outencoding"];

const WIDEST_TAB = 1000;

function splitAt(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

function pair(text: string): [name: string, value: string] {
  const [name, value = "true"] = splitAt(text, "=");
  return [name, value];
}

function pairsOfList(list: string): string[][] {
  return list
    .split(",")
    .filter((item) => item.trim())
    .map((item) => pair(item).map((part) => part.trim()));
}

export function readPairs({ O = [], P = [] }: Options): Pairs {
  return Object.fromEntries([...O.flatMap(pairsOfList), ...P.map(pair)]);
}

/** The encoding that an option names, unless it asks for a guess. */
export function namedEncoding(name: string | undefined): string | undefined {
  return name === "guess" || name === "chardet" || name === "" ? undefined : name;
}

export function outputStage(encoding: string | undefined): Adjustments["encodeOutput"] {
  if (encoding === undefined || isUtf8Name(encoding)) return undefined;
  return (require("./encode-output.js") as typeof import("./encode-output.js")).outputEncoder(encoding);
}

export function textStage(pairs: Pairs): Adjustments["prepareText"] {
  const read = new OptionReader(pairs);
  const options: TextOptions = {
    strip: read.flag("stripall") ? "space" : read.flag("stripnl") ? "newlines" : undefined,
    endsWithNewline: read.flag("ensurenl") ?? false,
    tabSize: read.integer("tabsize", 0, WIDEST_TAB) ?? 0,
  };
  return Object.values(options).some(Boolean) ? (next) => prepareText(options, next) : undefined;
}

export function filterStage(filters: string[] | undefined): Adjustments["filterTokens"] {
  if (!filters) return undefined;
  const { createFilter } =
    require("../../format/filters/filters.js") as typeof import("../../format/filters/filters.js");
  const chain = (last: Writer<Token>): Writer<Token> =>
    filters.reduceRight((next, filter) => {
      const [name, list = ""] = splitAt(filter, ":");
      return createFilter(name, Object.fromEntries(pairsOfList(list)), next);
    }, last);
  // Fails now if a name or an option is wrong.
  chain({ write: () => {}, end: () => {} });
  return (next) => {
    const batches = toBatches(next);
    const tokens = toTokens(chain(batches));
    return {
      write(batch): void {
        tokens.write(batch);
        batches.flush();
      },
      end: () => tokens.end(),
    };
  };
}
