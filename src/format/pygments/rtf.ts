// Pygments' RTF: a whole document in ASCII.

import { toRgb } from "../../style/colour.js";
import type { Look, Style } from "../../style/style.js";
import type { TokenType } from "../../token/types.js";
import { showControls } from "../escaper.js";
import type { Format } from "../formatter.js";
import { isMarked, readMarked } from "../marked-lines.js";
import { OptionReader } from "../option-reader.js";
import { byType, nest, printing, toLines, type Wrapping, withLineCount, wrap } from "../print.js";
import { NUMBERING_OPTIONS, readFirstLine, readLinenos } from "./common-options.js";
import { ownNumberLook } from "./css.js";
import { CODE_TYPES } from "./token-names.js";

const OPTIONS = [
  ...NUMBERING_OPTIONS,
  "fontface",
  "fontsize",
  "lineno_fontsize",
  "lineno_padding",
  "lineno_color",
  "hl_lines",
  "hl_color",
  "hl_linenostart",
] as const;

/** `\u` takes UTF-16 units, so each half of a surrogate pair has its own. */
function escapeRtf(text: string): string {
  return showControls(text).replace(/[\\{}]|[^\t -~]/g, (unit) =>
    "\\{}".includes(unit) ? `\\${unit}` : `{\\u${unit.charCodeAt(0)}}`,
  );
}

/** Pygments lists colours as its style happens to name them. This is the order of its default style. */
const COLOUR_ORDER = `TextWhitespace Comment CommentPreproc Keyword KeywordType Operator OperatorWord NameBuiltin
  NameFunction NameClass NameNamespace NameException NameVariable NameConstant NameLabel NameEntity NameAttribute
  NameTag NameDecorator LiteralString LiteralStringInterpol LiteralStringEscape LiteralStringRegex LiteralStringSymbol
  LiteralStringOther LiteralNumber GenericHeading GenericSubheading GenericDeleted GenericInserted GenericError
  GenericPrompt GenericOutput GenericTraceback Error`.split(/\s+/) as TokenType[];

function styleColours({ looks }: Style): (string | undefined)[] {
  const types = [...COLOUR_ORDER, ...CODE_TYPES];
  return [
    looks.Background.color,
    ...types.flatMap((type) => [looks[type].color, looks[type].background, looks[type].border]),
  ];
}

function group(look: Look, colours: readonly string[]): Wrapping {
  const words = [
    look.background && `\\cb${colours.indexOf(look.background) + 1}`,
    look.color && `\\cf${colours.indexOf(look.color) + 1}`,
    look.bold && "\\b",
    look.italic && "\\i",
    look.underline && "\\ul",
    look.border && `\\chbrdr\\chcfpat${colours.indexOf(look.border) + 1}`,
  ].filter(Boolean);
  return nest(words.length > 0 && [`{${words.join("")} `, "}"]);
}

function header(face: string, size: number, colours: readonly string[]): string {
  // A semicolon would end the font's name.
  const font = `{\\fonttbl{\\f0\\fmodern\\fprq1\\fcharset0${face && ` ${escapeRtf(face).replaceAll(";", "\\'3b")}`};}}`;
  const table = colours.map(toRgb).map(([red, green, blue]) => `\\red${red}\\green${green}\\blue${blue};\n`);
  return `{\\rtf1\\ansi\\uc0\\deff0${font}\n{\\colortbl;\n${table.join("")}}\n\\f0\\sa0\n${size ? `\\fs${size}\n` : ""}\\dntblnsbdb\n`;
}

export const pygmentsRtf: Format = {
  optionNames: OPTIONS,
  create(settings, sink) {
    const { style } = settings;
    const read = new OptionReader<(typeof OPTIONS)[number]>(settings.options);
    const numbered = readLinenos(settings, read);
    const first = readFirstLine(settings, read);
    const step = read.integer("linenostep", 1) ?? 1;
    const marked = readMarked(settings, read, read.flag("hl_linenostart") ? 1 : first);
    const size = read.integer("fontsize") ?? 0;
    const numberSize = read.integer("lineno_fontsize");
    const padding = " ".repeat(read.integer("lineno_padding", 0, 1000) ?? 2);
    const numberColour = read.colour("lineno_color") ?? ownNumberLook(style).color ?? "#555555";
    const markColour = read.colour("hl_color") ?? style.looks.LineHighlight.background ?? "#ffffcc";
    const used = [numbered && numberColour, marked.length > 0 && markColour, ...styleColours(style)];
    const colours = [...new Set(used.filter((colour) => typeof colour === "string"))];
    const groups = byType((type) => group(style.looks[type], colours));
    const numberGroup: Wrapping = [`{${numberSize ? `\\fs${numberSize} ` : ""}\\cf1 `, `${padding}}`];

    return withLineCount(numbered ? settings.lineCount : 0, (lines) =>
      printing(sink, (print) => {
        const width = String(first + lines - 1).length;
        const closeLine = (index: number): string => (isMarked(marked, first + index) ? "}" : "");
        print(header(read.text("fontface") ?? "", size, colours));
        return toLines({
          startLine(index): void {
            const number = first + index;
            if (isMarked(marked, number)) print(`{\\highlight${colours.indexOf(markColour) + 1} `);
            // As in Pygments: unless the first number is 1, the steps do not fall on multiples.
            const shown = (index + 2 - first) % step === 0 ? String(number) : "";
            if (numbered) print(wrap(numberGroup, shown.padStart(width)));
          },
          piece: (type, text, beforeLf) => print(wrap(groups[type], escapeRtf(text) + (beforeLf ? "\\par" : ""))),
          endLine: (index) => print(`${closeLine(index)}\n`),
          end: (index, started) => print(`${started ? closeLine(index) : ""}}\n`),
        });
      }),
    );
  },
};
