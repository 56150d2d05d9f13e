// The caller's filters and formatters, as stages of the pipeline.

import { UsageError } from "../errors.js";
import { toBatches, toTokens } from "../token/objects.js";
import type { Sink, TokenBatch, Writer } from "../token/stream.js";
import { findTokenType } from "../token/types.js";
import type { Filter, FilterObject, Formatter, NamedOptions, Replacement, Style, Token } from "./types.js";

export function asText(options: NamedOptions = {}): Record<string, string> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

function ownFilter(filter: FilterObject, next: Writer<Token>): Writer<Token> {
  const pass = (token: Token): void => {
    if (typeof token?.value !== "string" || typeof token.type !== "string") {
      throw new UsageError("a filter must return a token, several, or null");
    }
    if (findTokenType(token.type) !== token.type)
      throw new UsageError(`a filter gave the unknown type "${token.type}"`);
    if (token.value !== "") next.write(token);
  };
  const passAll = (result: Replacement): void => {
    if (result === null) return;
    if (typeof result === "object" && Symbol.iterator in result) for (const token of result) pass(token);
    else pass(result);
  };
  return {
    write: (token) => passAll(filter.token(token)),
    end(): void {
      passAll(filter.end?.() ?? null);
      next.end();
    },
  };
}

function startFilter(next: Writer<Token>, filter: Filter): Writer<Token> {
  if (typeof filter === "function") return ownFilter({ token: filter }, next);
  if (typeof filter === "object" && "token" in filter) return ownFilter(filter, next);
  const { createFilter } = require("../format/filters/filters.js") as typeof import("../format/filters/filters.js");
  if (typeof filter === "string") return createFilter(filter, {}, next);
  return createFilter(filter.name, asText(filter.options), next);
}

export function filtered(filters: readonly Filter[], next: Writer<TokenBatch>): Writer<TokenBatch> {
  if (filters.length === 0) return next;
  const batches = toBatches(next);
  const tokens = toTokens(filters.reduceRight(startFilter, batches));
  return {
    write(batch: TokenBatch): void {
      tokens.write(batch);
      batches.flush();
    },
    end: tokens.end,
  };
}

export function startFormatter(
  formatter: Formatter,
  style: Style,
  filters: readonly Filter[],
  sink: Sink,
): Writer<TokenBatch> {
  const print = (text: string): void => {
    if (typeof text !== "string") throw new UsageError("a formatter's methods must return strings");
    sink(text);
  };
  print(formatter.start?.(style) ?? "");
  const printer: Writer<Token> = {
    write: (token) => print(formatter.token(token, style)),
    end: () => print(formatter.end?.(style) ?? ""),
  };
  return toTokens(filters.reduceRight(startFilter, printer));
}
