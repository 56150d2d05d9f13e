// Pygments' IRC format: mIRC colour codes, whatever the style.

import type { TokenType } from "../../token/types.js";
import type { Format } from "../formatter.js";
import { nest } from "../print.js";
import { type Ink, inkReader, printConsole } from "./console.js";

const BOLD = "\x02";
const COLOUR = "\x03";
const ITALIC = "\x1d";

const SCHEME: Partial<Record<TokenType, Ink<string>>> = {
  TextWhitespace: ["15", "14"],
  Error: ["04", "04", ITALIC],
  Keyword: ["02", "12"],
  KeywordType: ["10", "09"],
  NameAttribute: ["10", "09"],
  NameBuiltin: ["10", "09"],
  NameClass: ["07", "03", ITALIC],
  NameConstant: ["11", "04"],
  NameDecorator: ["14", "15"],
  NameException: ["10", "09"],
  NameFunction: ["07", "03"],
  NameNamespace: ["10", "09", ITALIC],
  NameTag: ["12", "12"],
  NameVariable: ["11", "04"],
  LiteralString: ["05", "05"],
  LiteralNumber: ["02", "12"],
  OperatorWord: ["06", "09"],
  Comment: ["15", "14"],
  CommentPreproc: ["10", "09"],
  GenericDeleted: ["04", "04"],
  GenericError: ["04", "04"],
  GenericHeading: ["", "", BOLD],
  GenericInserted: ["07", "03"],
  GenericSubheading: ["06", "13", BOLD],
};

export const pygmentsIrc: Format = {
  optionNames: ["bg", "linenos"],
  create(settings, sink) {
    const inkOf = inkReader(settings, SCHEME);
    return printConsole(settings, sink, {
      wrap(type) {
        const [colour, emphasis] = inkOf(type);
        return nest(emphasis && [emphasis, emphasis], colour && [COLOUR + colour, COLOUR]);
      },
      afterNumbers: "",
    });
  },
};
