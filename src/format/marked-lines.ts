// Which lines are marked.

import type { FormatSettings } from "./formatter.js";
import type { LineRange } from "./markup.js";
import type { OptionReader } from "./option-reader.js";

export function isMarked(ranges: readonly LineRange[], number: number): boolean {
  return ranges.some(([first, last]) => number >= first && number <= last);
}

/** In displayed numbers. `hl_lines` outranks the setting, and calls 1 the line that is displayed as `origin`. */
export function readMarked(
  settings: FormatSettings,
  read: OptionReader<"hl_lines">,
  origin: number,
): readonly LineRange[] {
  read.matching("hl_lines", /^[\d\s]*$/, "line numbers with spaces between them");
  const numbers = read.words("hl_lines")?.map((word) => Number(word) + origin - 1);
  return numbers?.map((number) => [number, number]) ?? settings.marked ?? [];
}
