// What follows the opening of a fence: `js {3,5-7} title="app.js"`.

import type { LineRange } from "../format/markup.js";

export interface FenceInfo {
  /** As written; empty if the fence names none. */
  language: string;
  title?: string;
  marked: LineRange[];
  lineNumbers?: boolean;
}

/** A `name=value` pair, a list of lines in braces, or a word. Other braces only separate, as in `{.js title=a}`. */
const PART = /([\w-]{1,40})=(?:"([^"]*)"|'([^']*)'|([^\s{}]*))|\{([\d\s,:-]*)\}|[^\s{},]+/g;
const NUMBERING_WORDS = ["showLineNumbers", "linenos"];
const LAST_LINE = 2 ** 31 - 1;

/** Documents are written for many tools, so what is not understood is passed over. */
function parseLines(list: string): LineRange[] {
  return Array.from(list.matchAll(/(\d+)(?:\s*[-:]\s*(\d+))?/g))
    .map(([, first, last = first]): LineRange => [Math.max(Number(first), 1), Math.min(Number(last), LAST_LINE)])
    .filter(([first, last]) => first <= last);
}

export function parseFenceInfo(text: string): FenceInfo {
  const info: FenceInfo = { language: "", marked: [] };
  for (const [part, name, doubleQuoted, singleQuoted, bare, lines] of text.matchAll(PART)) {
    const value = doubleQuoted ?? singleQuoted ?? bare;
    if (lines !== undefined || name === "hl_lines") info.marked = info.marked.concat(parseLines(lines ?? value));
    else if (name === "title") info.title = value || undefined;
    else if (NUMBERING_WORDS.includes(name ?? part)) info.lineNumbers = value !== "false";
    else if (name === undefined && !part.startsWith("#")) info.language ||= part.replace(/^\./, "");
  }
  return info;
}
