// Pygments' groff. No line of source can become a request, since `.` and `'` are always escaped.

import type { Look, Style } from "../../style/style.js";
import { hex, showControls } from "../escaper.js";
import type { Format } from "../formatter.js";
import { OptionReader } from "../option-reader.js";
import { byType, nest, printing, toLines, type Wrapping, wrap } from "../print.js";
import { readLinenos } from "./common-options.js";
import { CODE_TYPES } from "./token-names.js";

const NUMBER_WIDTH = 4;

function escapeGroff(text: string): string {
  return text.replace(/[.'`~\\]|[^\t\n -~]/gu, (character) =>
    character === "." ? "\\[char46]" : `\\[u${hex(character.codePointAt(0) ?? 0, 4).toUpperCase()}]`,
  );
}

function switches({ color, bold, italic, background }: Look, family: string): Wrapping {
  const font = (shape: string): Wrapping => [`\\f[${family}${shape}]`, `\\f[${family}R]`];
  return nest(
    color && [`\\m[${color.slice(1)}]`, "\\m[]"],
    bold && font("B"),
    italic && font("I"),
    background && [`\\M[${background.slice(1)}]`, "\\M[]"],
  );
}

function colourDefinitions({ looks }: Style): string {
  const colours = new Set(
    [looks.Background, ...CODE_TYPES.map((type) => looks[type])].flatMap(({ color }) => color ?? []),
  );
  return [...colours]
    .sort()
    .map((colour) => `.defcolor ${colour.slice(1)} rgb ${colour}\n`)
    .join("");
}

export const pygmentsGroff: Format = {
  optionNames: ["monospaced", "linenos", "wrap"],
  create(settings, sink) {
    const read = new OptionReader(settings.options);
    const family = (read.flag("monospaced") ?? true) ? "C" : "";
    const numbered = readLinenos(settings, read);
    const limit = read.integer("wrap") ?? 0;
    const wrappings = byType((type) => switches(settings.style.looks[type], family));
    const number = (index: number): string =>
      numbered ? `${String((settings.firstLine ?? 1) + index).padStart(NUMBER_WIDTH)} ` : "";
    const lineBreak = `\n${numbered ? " ".repeat(NUMBER_WIDTH + 1) : ""}`;
    let column = 0;
    const folded = (text: string): string =>
      limit === 0
        ? text
        : text.replace(/./gsu, (character) => (column++ % limit === 0 && column > 1 ? lineBreak : "") + character);

    return printing(sink, (print) => {
      print(`${colourDefinitions(settings.style)}.nf\n\\f[CR]\n${number(0)}`);
      return toLines({
        piece: (type, text) => text && print(wrap(wrappings[type], escapeGroff(folded(showControls(text))))),
        endLine(index): void {
          column = 0;
          print(`\n${number(index + 1)}`);
        },
        end: () => print("\n.fi"),
      });
    });
  },
};
