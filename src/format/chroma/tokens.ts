// Chroma's two listings of tokens.

import type { Token } from "../../token/stream.js";
import { hex } from "../escaper.js";
import type { Format } from "../formatter.js";
import { printTokens } from "../print.js";
import { quoteGo } from "../quote.js";
import { chromaType } from "./types.js";

/** Go's encoder also escapes what could be misread in a page or a script. */
function quoteJson(text: string): string {
  return JSON.stringify(text).replace(/[<>&\u2028\u2029]/g, (character) => `\\u${hex(character.charCodeAt(0), 4)}`);
}

export const chromaJson: Format = {
  optionNames: [],
  create(_settings, sink) {
    let count = 0;
    const each = ({ type, value }: Token): string =>
      `${count++ ? ",\n" : ""}  {"type":"${chromaType(type)}","value":${quoteJson(value)}}`;
    return printTokens(sink, "[\n", each, "\n]\n");
  },
};

export const chromaTokens: Format = {
  optionNames: [],
  create: (_settings, sink) =>
    printTokens(sink, "", ({ type, value }) => `&Token{${chromaType(type)}, ${quoteGo(value)}}\n`, ""),
};
