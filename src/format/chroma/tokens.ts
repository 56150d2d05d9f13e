// Chroma's two listings of tokens.

import type { Sink, Token } from "../../token/stream.js";
import { hex } from "../escaper.js";
import type { Format } from "../formatter.js";
import { printEscaped, printTokens } from "../print.js";
import { escapeGo } from "../quote.js";
import { chromaType } from "./types.js";

/** Go's encoder also escapes what could be misread in a page or a script. */
function escapeJson(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/[<>&\u2028\u2029]/g, (character) => `\\u${hex(character.charCodeAt(0), 4)}`);
}

export const chromaJson: Format = {
  optionNames: [],
  create(_settings, sink) {
    let count = 0;
    const each = ({ type, value }: Token, print: Sink): void =>
      printEscaped(
        print,
        [`${count++ ? ",\n" : ""}  {"type":"${chromaType(type)}","value":"`, '"}'],
        value,
        escapeJson,
      );
    return printTokens(sink, "[\n", each, "\n]\n");
  },
};

export const chromaTokens: Format = {
  optionNames: [],
  create: (_settings, sink) =>
    printTokens(
      sink,
      "",
      ({ type, value }, print) => printEscaped(print, [`&Token{${chromaType(type)}, "`, '"}\n'], value, escapeGo),
      "",
    ),
};
