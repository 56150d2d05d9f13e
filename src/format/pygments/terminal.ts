// Pygments' sixteen-colour terminal format, which has colours of its own and ignores the style.

import type { TokenType } from "../../token/types.js";
import type { Format } from "../formatter.js";
import { sgr } from "../palette.js";
import { type Ink, inkReader, printConsole } from "./console.js";

const BOLD = "01";
const UNDERLINE = "04";
const RESET = sgr("39;49;00");

/** SGR parameters. */
const SCHEME: Partial<Record<TokenType, Ink<string>>> = {
  TextWhitespace: ["37", "90"],
  Error: ["91", "91", UNDERLINE],
  Keyword: ["34", "94"],
  KeywordType: ["36", "96"],
  NameAttribute: ["36", "96"],
  NameBuiltin: ["36", "96"],
  NameClass: ["32", "92", UNDERLINE],
  NameConstant: ["31", "91"],
  NameDecorator: ["90", "37"],
  NameException: ["36", "96"],
  NameFunction: ["32", "92"],
  NameNamespace: ["36", "96", UNDERLINE],
  NameTag: ["94", "94"],
  NameVariable: ["31", "91"],
  LiteralString: ["33", "33"],
  LiteralNumber: ["34", "94"],
  OperatorWord: ["35", "95"],
  Comment: ["37", "90"],
  CommentPreproc: ["36", "96"],
  GenericDeleted: ["91", "91"],
  GenericError: ["91", "91"],
  GenericHeading: ["", "", BOLD],
  GenericInserted: ["32", "92"],
  GenericPrompt: ["", "", BOLD],
  GenericSubheading: ["35", "95", BOLD],
};

export const pygmentsTerminal: Format = {
  optionNames: ["bg", "linenos"],
  create(settings, sink) {
    const inkOf = inkReader(settings, SCHEME);
    return printConsole(settings, sink, {
      wrap(type) {
        const [colour, emphasis] = inkOf(type);
        const open = (emphasis ? sgr(emphasis) : "") + (colour && sgr(colour));
        return [open, open && RESET];
      },
      wrapsEmpty: true,
      afterNumbers: "\n",
    });
  },
};
