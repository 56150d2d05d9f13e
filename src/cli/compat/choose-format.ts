// Several tools have a format called html, svg or terminal. The options that are given tell which is meant.

import { UsageError, unknownName } from "../../errors.js";
import type { FormatEntry } from "../../format/formats.js";
import { CHROMA_FORMATS, PYGMENTS_FORMATS } from "../../format/peer-formats.js";
import { ALL_FORMATS } from "../job.js";
import { warn } from "../messages.js";
import { COMMON_OPTIONS, LEXER_OPTIONS } from "./pygments-options.js";

const GENERAL_OPTIONS = [...COMMON_OPTIONS, ...LEXER_OPTIONS];

function namesake(entry: FormatEntry, formats: readonly FormatEntry[]): FormatEntry | undefined {
  return formats.find(({ name }) => name === entry.name);
}

/** `isPygments` and `isChroma` say that a flag which only that tool has was given. */
export function chooseNamesake(
  entry: FormatEntry,
  keys: string[],
  isPygments: boolean,
  isChroma: boolean,
): FormatEntry {
  const pygments = namesake(entry, PYGMENTS_FORMATS);
  const ownKeys = keys.filter((key) => key === "full" || !GENERAL_OPTIONS.includes(key));
  const isForPygments = isPygments || ownKeys.some((key) => pygments?.load().optionNames.includes(key));
  if (isChroma && entry.name === "html") {
    if (isForPygments) throw new UsageError("Pygments' HTML options and Chroma's --html-… flags cannot be mixed");
    return namesake(entry, CHROMA_FORMATS) ?? entry;
  }
  return (isForPygments && pygments) || entry;
}

/** An option that only other formats have is passed over with a warning; so is any other, unless `isStrict`. */
export function checkOptionNames(keys: string[], format: FormatEntry | undefined, isStrict: boolean): void {
  for (const key of keys) {
    if (GENERAL_OPTIONS.includes(key) || format?.load().optionNames.includes(key)) continue;
    const known = [...PYGMENTS_FORMATS, ...ALL_FORMATS].flatMap((entry) => entry.load().optionNames);
    if (known.includes(key)) {
      if (isStrict) warn(`the format ${format?.name ?? "for the terminal"} has no option ${key}`);
      continue;
    }
    const error = unknownName("option", key, [...GENERAL_OPTIONS, ...known]);
    if (isStrict) throw error;
    warn(error.message);
  }
}
