// Tokens as Python literals: Pygments' `raw` and `testcase`.

import { UsageError } from "../../errors.js";
import { toTokens } from "../../token/objects.js";
import type { Sink, Token } from "../../token/stream.js";
import type { Format, FormatSettings } from "../formatter.js";
import { OptionReader } from "../option-reader.js";
import { FOREGROUND, sgr, sgrOf16 } from "../palette.js";
import { byType, printEscaped, printing, printTokens } from "../print.js";
import { pythonQuoting, quotePython } from "../quote.js";
import { dottedName } from "./token-names.js";

const NAMES = byType((type) => `Token.${dottedName(type)}`);
const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan"];
const COLOURS = [...HUES, "gray", ...HUES.map((hue) => `bright${hue}`), "white"];

/** Each piece of output becomes a gzip member, and members in a row are one gzip file. */
function compressed({ gzip }: FormatSettings, method: string, sink: Sink): Sink {
  if (method !== "gz" || !gzip) {
    throw new UsageError(
      `compress=${method} is not available; pipe the output through ${method === "gz" ? "gzip" : "bzip2"}`,
    );
  }
  return (output) => sink(gzip(typeof output === "string" ? new TextEncoder().encode(output) : output));
}

export const pygmentsRaw: Format = {
  optionNames: ["compress", "error_color"],
  create(settings, sink) {
    const read = new OptionReader(settings.options);
    const method = read.text("compress") ? read.choice("compress", ["none", "gz", "bz2"]) : undefined;
    const errorColour = read.parsed("error_color", `one of ${COLOURS.join(", ")}`, (word) => {
      const index = COLOURS.indexOf(/^(true|)$/i.test(word) ? "red" : word);
      return index < 0 ? undefined : sgr(sgrOf16(index, FOREGROUND));
    });
    const each = ({ type, value }: Token, print: Sink): void => {
      const [mark, escapeText] = pythonQuoting(value, true);
      const [on, off] = errorColour && type === "Error" ? [errorColour, sgr(0)] : ["", ""];
      printEscaped(print, [`${on}${NAMES[type]}\t${mark}`, `${mark}${off}\n`], value, escapeText);
    };
    return printTokens(method && method !== "none" ? compressed(settings, method, sink) : sink, "", each, "");
  },
};

export const pygmentsTestcase: Format = {
  optionNames: [],
  create: (_settings, sink) =>
    printing(sink, (print) => {
      // The whole text comes before the first token.
      const tokens: Token[] = [];
      return toTokens({
        write: (token) => tokens.push(token),
        end(): void {
          const fragment = quotePython(tokens.map(({ value }) => value).join(""), false);
          print(`    def testNeedsName(lexer):\n        fragment = ${fragment}\n        tokens = [\n`);
          for (const { type, value } of tokens) print(`            (${NAMES[type]}, ${quotePython(value, false)}),\n`);
          print("        ]\n        assert list(lexer.get_tokens(fragment)) == tokens\n");
        },
      });
    }),
};
