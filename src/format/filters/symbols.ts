// The filter that shows the symbol commands of Isabelle and LaTeX as the characters they stand for.

import { eachToken, type Filter } from "./filter.js";
import { isabelleSymbols, latexSymbols } from "./symbol-names.js";

const LANGUAGES = {
  isabelle: { command: /\\<(\^?[A-Za-z]+)>/g, symbols: isabelleSymbols },
  latex: { command: /\\([A-Za-z]+)/g, symbols: latexSymbols },
};

export const symbols: Filter = {
  description: "Turn Isabelle or LaTeX symbol commands into Unicode characters",
  optionNames: ["lang"],
  create(read, next) {
    const language = LANGUAGES[read.choice("lang", ["isabelle", "latex"]) ?? "isabelle"];
    const table = language.symbols();
    return eachToken(next, ({ type, value }, emit) => {
      // Commands in a row arrive as one token. Amid other text, as in a comment, they stay as written.
      const onlyCommands = value.startsWith("\\") && value.replace(language.command, "") === "";
      emit({
        type,
        value: onlyCommands ? value.replace(language.command, (whole, name) => table.get(name) ?? whole) : value,
      });
    });
  },
};
