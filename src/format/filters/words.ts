// The filters that act on particular words.

import { didYouMean } from "../../suggest.js";
import { findTokenType, isWithin, type TokenType } from "../../token/types.js";
import type { OptionReader } from "../option-reader.js";
import { CODE_TYPES, dottedName } from "../pygments/token-names.js";
import { eachToken, type Filter, splitToken } from "./filter.js";

const CODE_TAGS = ["XXX", "TODO", "FIXME", "BUG", "NOTE"];
const WORD_CHARACTER = "[\\p{L}\\p{N}_]";

export const codetagify: Filter = {
  description: "Mark TODO, FIXME and the like in comments and docstrings",
  optionNames: ["codetags"],
  create(read, next) {
    const tags = (read.words("codetags") ?? CODE_TAGS).map((tag) => tag.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    if (tags.length === 0) return next;
    const pattern = new RegExp(`(?<!${WORD_CHARACTER})(?:${tags.join("|")})(?!${WORD_CHARACTER})`, "gu");
    return eachToken(next, (token, emit) => {
      const isProse =
        token.type === "LiteralStringDoc" || (isWithin(token.type, "Comment") && token.type !== "CommentPreproc");
      if (isProse) splitToken(token, pattern, (value) => ({ type: "CommentSpecial", value }), emit);
      else emit(token);
    });
  },
};

const CASES = {
  lower: (word: string): string => word.toLowerCase(),
  upper: (word: string): string => word.toUpperCase(),
  capitalize: (word: string): string => word.toLowerCase().replace(/^./u, (first) => first.toUpperCase()),
};

export const keywordcase: Filter = {
  description: "Put keywords in lower case, upper case or with a capital",
  optionNames: ["case"],
  create(read, next) {
    const convert = CASES[read.choice("case", ["lower", "upper", "capitalize"]) ?? "lower"];
    return eachToken(next, ({ type, value }, emit) =>
      emit({ type, value: isWithin(type, "Keyword") ? convert(value) : value }),
    );
  },
};

/** Takes `NameFunction` as well as Pygments' `Name.Function`, `Token.Name.Function`, `String` and `Whitespace`. */
function readTokenType(read: OptionReader): TokenType {
  const typed = read.text("tokentype") ?? "Name.Function";
  const name = typed.replace(/^Token\./, "").replaceAll(".", "");
  const type = findTokenType(name) ?? findTokenType(`Literal${name}`) ?? findTokenType(`Text${name}`);
  return type ?? read.refuse("tokentype", "a token type", didYouMean(typed, CODE_TYPES.map(dottedName)));
}

export const highlight: Filter = {
  description: "Give the listed names another token type",
  optionNames: ["names", "tokentype"],
  create(read, next) {
    const names = new Set(read.words("names"));
    const chosen = readTokenType(read);
    return eachToken(next, ({ type, value }, emit) =>
      emit({ type: isWithin(type, "Name") && names.has(value) ? chosen : type, value }),
    );
  },
};
