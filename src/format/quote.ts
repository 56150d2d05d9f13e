// String literals as Python and Go print them.

import { hex } from "./escaper.js";

const SHORT: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const GO_SHORT: Record<string, string> = { ...SHORT, "\x07": "\\a", "\b": "\\b", "\f": "\\f", "\v": "\\v" };
const UNPRINTABLE = /["'\\]|(?! )[\p{C}\p{Z}]/gu;
const NOT_PRINTABLE_ASCII = /["'\\]|[^ -~]/gu;

function quote(text: string, mark: string, special: RegExp, short: Record<string, string>, lastByte: number): string {
  const escaped = text.replace(special, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    const code = character.codePointAt(0) ?? 0;
    if (character in short) return short[character];
    if (code <= lastByte) return `\\x${hex(code, 2)}`;
    return code <= 0xffff ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;
  });
  return mark + escaped + mark;
}

/** As `repr` gives it, or `ascii` if `asciiOnly`. */
export function quotePython(text: string, asciiOnly: boolean): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return quote(text, mark, asciiOnly ? NOT_PRINTABLE_ASCII : UNPRINTABLE, SHORT, 0xff);
}

/** As `%q` gives it. */
export function quoteGo(text: string): string {
  return quote(text, '"', UNPRINTABLE, GO_SHORT, 0x7f);
}
