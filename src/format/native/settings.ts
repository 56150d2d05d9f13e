// What hl's own formats can be told beyond what every format takes.

import type { Style } from "../../style/style.js";
import type { FormatSettings } from "../formatter.js";

export interface NativeSettings extends FormatSettings {
  /** Shown above the code: the file's name when there are several. */
  heading?: string;
  inlineStyles?: boolean;
  /** Used when the reader prefers dark colours, or within `darkClass` if that is given. */
  darkStyle?: Style;
  darkClass?: string;
  /** Gives Error tokens the box that the style asks for. */
  showErrors?: boolean;
  /** Line 7 has the id `${linePrefix}7`. Blocks that share a page need prefixes of their own. */
  linePrefix?: string;
  tabWidth?: number;
  wrap?: boolean;
  /** The tokens are a diff's: lines that begin with a GenericInserted or GenericDeleted sign are shown as changed. */
  showsChanges?: boolean;
  screen?: Screen;
}

export type Change = "added" | "removed";

/** What is known of the terminal that the output is for. */
export interface Screen {
  /** Where `wrap` cuts lines. */
  columns?: number;
  /** The cells that a grapheme takes. */
  measure?(grapheme: string): number;
  isDark?: boolean;
  /** The output goes to it or to its pager, not to a program that may know only colour codes. */
  isDirect?: boolean;
}

/** Ends the gutter of each line that is to be laid out. The text's own controls have been replaced by then. */
export const GUTTER_END = "\x03";

/** Enough for most files that come through a pipe, whose length is not known. */
const USUAL_NUMBER_WIDTH = 4;

export function numberWidth({ lineCount, firstLine = 1 }: FormatSettings): number {
  const last = lineCount === undefined ? "0".repeat(USUAL_NUMBER_WIDTH) : `${firstLine + lineCount - 1}`;
  return Math.max(last.length, `${firstLine}`.length);
}

/** The library is called again and again with one style; the same markup then finds the render kernel ready. */
export function remembered<Key extends object, Value>(cache: WeakMap<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}
