// The filters that act on white space and indentation.

import { characterCount } from "../columns.js";
import { type OptionReader, parseSwitch } from "../option-reader.js";
import { eachToken, type Filter, splitToken } from "./filter.js";

const WHITE_SPACE = /\p{White_Space}+/gu;

/** One character is the mark itself; a word switches the usual mark on or off. */
function readMark(read: OptionReader, name: string, usual: string): string | false | undefined {
  return read.parsed(name, "one character, true or false", (text) =>
    characterCount(text) === 1 ? text : parseSwitch(text) && usual,
  );
}

export const whitespace: Filter = {
  description: "Show spaces, tabs and line ends as visible marks",
  optionNames: ["spaces", "tabs", "newlines", "tabsize", "wstokentype"],
  create(read, next) {
    const tab = readMark(read, "tabs", "»");
    const tabFill = " ".repeat((read.integer("tabsize", 1, 1000) ?? 8) - 1);
    const marks: Record<string, string> = {
      " ": readMark(read, "spaces", "·") || " ",
      "\t": tab ? tab + tabFill : "\t",
      "\n": `${readMark(read, "newlines", "¶") || ""}\n`,
    };
    const show = (text: string): string => text.replace(/[ \t\n]/g, (character) => marks[character]);
    const ownType = read.flag("wstokentype") ?? true;
    return eachToken(next, (token, emit) => {
      if (ownType) splitToken(token, WHITE_SPACE, (run) => ({ type: "TextWhitespace", value: show(run) }), emit);
      else emit({ type: token.type, value: show(token.value) });
    });
  },
};

export const gobble: Filter = {
  description: "Drop the first n characters of every line",
  optionNames: ["n"],
  create(read, next) {
    const count = read.integer("n") ?? 0;
    let left = count;
    const shorten = (text: string, index: number): string => {
      if (index > 0) left = count;
      let start = 0;
      for (; left > 0 && start < text.length; left--) start += (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
      return text.slice(start);
    };
    return eachToken(next, ({ type, value }, emit) => emit({ type, value: value.split("\n").map(shorten).join("\n") }));
  },
};
