// Pygments' filters, by name. They rewrite tokens between the lexer and the format.

import { UsageError } from "../../errors.js";
import { didYouMean } from "../../suggest.js";
import type { Token, Writer } from "../../token/stream.js";
import { OptionReader } from "../option-reader.js";
import type { Filter } from "./filter.js";
import { gobble, whitespace } from "./spacing.js";
import { raiseonerror, tokenmerge } from "./stream.js";
import { symbols } from "./symbols.js";
import { codetagify, highlight, keywordcase } from "./words.js";

const FILTERS: ReadonlyMap<string, Filter> = new Map(
  Object.entries({ codetagify, gobble, highlight, keywordcase, raiseonerror, symbols, tokenmerge, whitespace }),
);

/** Each filter's name and a line about it. */
export const FILTER_NAMES: Readonly<Record<string, string>> = Object.fromEntries(
  [...FILTERS].map(([name, { description }]) => [name, description]),
);

export function createFilter(
  name: string,
  options: Readonly<Record<string, string>>,
  next: Writer<Token>,
): Writer<Token> {
  const filter = FILTERS.get(name);
  if (!filter) throw new UsageError(`unknown filter ${JSON.stringify(name)}${didYouMean(name, FILTERS.keys())}`);
  const { optionNames } = filter;
  const unknown = Object.keys(options).find((option) => !optionNames.includes(option));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, optionNames) || `; it takes ${optionNames.join(", ") || "none"}`;
    throw new UsageError(`filter ${name} has no option ${JSON.stringify(unknown)}${hint}`);
  }
  return filter.create(new OptionReader(options), next);
}
