// BBCode and Pango markup: a colour and the same three tags around each token.

import type { Look, Style } from "../../style/style.js";
import type { Sink, Token } from "../../token/stream.js";
import { type Escaper, escaper, escapeTable, XML_CONTROLS } from "../escaper.js";
import type { Format } from "../formatter.js";
import { OptionReader } from "../option-reader.js";
import { byType, nest, printEscaped, printTokens, type Wrapping } from "../print.js";

type Tag = (name: string, rest?: string) => Wrapping;

const bbTag: Tag = (name, rest = "") => [`[${name}${rest}]`, `[/${name}]`];
const xmlTag: Tag = (name, rest = "") => [`<${name}${rest}>`, `</${name}>`];

function tagger(
  style: Style,
  tag: Tag,
  colourTag: (colour: string) => Wrapping,
  escapeText: Escaper,
): (token: Token, print: Sink) => void {
  const tags = ({ color, bold, italic, underline }: Look): Wrapping =>
    nest(color && colourTag(color), bold && tag("b"), italic && tag("i"), underline && tag("u"));
  const wrappings = byType((type) => tags(style.looks[type]));
  return ({ type, value }, print) => printEscaped(print, wrappings[type], value, escapeText);
}

export const pygmentsBbcode: Format = {
  optionNames: ["codetag", "monofont"],
  create({ style, options }, sink) {
    const read = new OptionReader(options);
    const [head, tail] = nest(
      read.flag("codetag") && bbTag("code"),
      read.flag("monofont") && bbTag("font", "=monospace"),
    );
    // BBCode has no escapes that forums agree on.
    const each = tagger(style, bbTag, (colour) => bbTag("color", `=${colour}`), String);
    return printTokens(sink, head, each, tail && `${tail}\n`);
  },
};

export const pygmentsPango: Format = {
  optionNames: [],
  create({ style }, sink) {
    const escapeText = escaper(escapeTable({ "&": "&amp;", "<": "&lt;" }, XML_CONTROLS));
    const each = tagger(style, xmlTag, (colour) => xmlTag("span", ` fgcolor="${colour}"`), escapeText);
    return printTokens(sink, "<tt>", each, "</tt>");
  },
};
