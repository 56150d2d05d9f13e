// String literals as Python and Go print them.

import { type Escaper, hex } from "./escaper.js";

const SHORT: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };
const GO_SHORT: Record<string, string> = { ...SHORT, "\x07": "\\a", "\b": "\\b", "\f": "\\f", "\v": "\\v" };
const UNPRINTABLE = /["'\\]|(?! )[\p{C}\p{Z}]/gu;
const NOT_PRINTABLE_ASCII = /["'\\]|[^ -~]/gu;

function escaperWithin(mark: string, special: RegExp, short: Record<string, string>, lastByte: number): Escaper {
  const escapeCharacter = (character: string): string => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    const code = character.codePointAt(0) ?? 0;
    if (character in short) return short[character];
    if (code <= lastByte) return `\\x${hex(code, 2)}`;
    return code <= 0xffff ? `\\u${hex(code, 4)}` : `\\U${hex(code, 8)}`;
  };
  return (text) => text.replace(special, escapeCharacter);
}

/** How `repr` quotes this text, or `ascii` if `asciiOnly`. */
export function pythonQuoting(text: string, asciiOnly: boolean): [mark: string, escapeText: Escaper] {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return [mark, escaperWithin(mark, asciiOnly ? NOT_PRINTABLE_ASCII : UNPRINTABLE, SHORT, 0xff)];
}

export function quotePython(text: string, asciiOnly: boolean): string {
  const [mark, escapeText] = pythonQuoting(text, asciiOnly);
  return mark + escapeText(text) + mark;
}

export const escapeGo: Escaper = escaperWithin('"', UNPRINTABLE, GO_SHORT, 0x7f);

/** As `%q` gives it. */
export function quoteGo(text: string): string {
  return `"${escapeGo(text)}"`;
}
