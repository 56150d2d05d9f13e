// Reads the values of options that are more than a name.

import { UsageError } from "../errors.js";
import type { LineRange } from "../format/markup.js";

/** `10:20`, `10:`, `:20`, `10:+5` or `10`; a hyphen does for the colon. */
export function parseRange(text: string, flag: string): LineRange {
  const [, from, separator, plus, to] = /^\s*(\d*)(?:([:-])(\+?)(\d*))?\s*$/.exec(text) ?? [];
  const first = Number(from || 1);
  const last = !separator ? first : to ? Number(to) + (plus ? first : 0) : Infinity;
  if (!(from || separator) || first < 1 || last < first) {
    throw new UsageError(`${flag} takes lines such as 10:20, counted from 1, not "${text}"`);
  }
  return [first, last];
}

export function parseNumber(text: string, flag: string, least: number, most: number): number {
  const number = /^\d+(\.\d+)?$/.test(text) ? Number(text) : Number.NaN;
  if (number >= least && number <= most) return number;
  throw new UsageError(`${flag} takes a number from ${least} to ${most}, not "${text}"`);
}

export function parseCount(text: string | undefined, flag: string, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (text.includes(".")) throw new UsageError(`${flag} takes a whole number, not "${text}"`);
  return parseNumber(text, flag, 1, most);
}
