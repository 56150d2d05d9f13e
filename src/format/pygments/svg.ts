// Pygments' SVG: a `<text>` for each line, on a canvas with no size or background.

import type { TokenType } from "../../token/types.js";
import { characterCount, expandTabs } from "../columns.js";
import { escapeXml } from "../escaper.js";
import type { Format } from "../formatter.js";
import { OptionReader } from "../option-reader.js";
import { byType, nest, printing, toLines, wrap } from "../print.js";
import { hardenSpaces, SVG_NAMESPACE, svgProlog, textAttributes, tspan } from "../svg-text.js";
import { ENCODING_OPTIONS, NUMBERING_OPTIONS, readEncoding, readFirstLine, readLinenos } from "./common-options.js";

const OPTIONS = [
  ...NUMBERING_OPTIONS,
  ...ENCODING_OPTIONS,
  "nowrap",
  "fontfamily",
  "fontsize",
  "xoffset",
  "yoffset",
  "ystep",
  "spacehack",
  "linenowidth",
] as const;

type Reader = OptionReader<(typeof OPTIONS)[number]>;

const FAR_LEFT = -(2 ** 31);
/** Stands in for a font size that is not in pixels. */
const ASSUMED_FONT_SIZE = 20;

/** Gives the tags that open the line with this index, its number included. */
function lineOpener(
  read: Reader,
  fontSize: string,
  numbers?: { first: number; look: string },
): (index: number) => string {
  const pixels = Number(/^\s*(\d+)\s*(px)?\s*$/.exec(fontSize)?.[1] ?? ASSUMED_FONT_SIZE);
  const left = read.integer("xoffset", FAR_LEFT) ?? 0;
  const top = read.integer("yoffset", FAR_LEFT) ?? pixels;
  const step = read.integer("ystep") ?? pixels + 5;
  const numberEnd = left + (read.integer("linenowidth") ?? 3 * step);
  const numberStep = read.integer("linenostep", 1) ?? 1;
  return (index) => {
    const y = top + index * step;
    const text = `<text x="${numbers ? numberEnd + step : left}" y="${y}" xml:space="preserve">`;
    if (!numbers || (numbers.first + index) % numberStep !== 0) return text;
    const attributes = index === 0 ? `${numbers.look} text-anchor="end"` : `text-anchor="end" ${numbers.look}`;
    return `<text x="${numberEnd}" y="${y}" ${attributes}>${numbers.first + index}</text>${text}`;
  };
}

export const pygmentsSvg: Format = {
  optionNames: OPTIONS,
  create(settings, sink) {
    const { looks } = settings.style;
    const read: Reader = new OptionReader(settings.options);
    const fontSize = read.text("fontsize") ?? "14px";
    const font = `font-family="${escapeXml(read.text("fontfamily") ?? "monospace")}" font-size="${escapeXml(fontSize)}"`;
    const [head, tail] = nest(
      !(read.flag("nowrap") ?? settings.fragment) && [
        `${svgProlog(readEncoding(read))}<svg ${SVG_NAMESPACE}>\n<g ${font}>\n`,
        "</g></svg>\n",
      ],
    );
    const numbers = { first: readFirstLine(settings, read), look: textAttributes(looks.Comment) };
    const openLine = lineOpener(read, fontSize, readLinenos(settings, read) ? numbers : undefined);
    const hardSpaces = read.flag("spacehack") ?? true;
    const spans = byType((type) => tspan(textAttributes(looks[type])));

    return printing(sink, (print) => {
      // A token that ends with LF leaves an empty span on the next line.
      let carried: TokenType | undefined;
      const dropCarried = (next?: TokenType): string => (carried && carried !== next ? wrap(spans[carried], "") : "");
      print(head + openLine(0));
      return toLines({
        piece(type, text, beforeLf): void {
          const escaped = escapeXml(text);
          const shown = hardSpaces ? hardenSpaces(expandTabs(escaped, 0, characterCount)) : escaped;
          print(dropCarried(type) + wrap(spans[type], shown));
          carried = beforeLf ? type : undefined;
        },
        endLine: (index) => print(`</text>\n${openLine(index + 1)}`),
        end: () => print(`${dropCarried()}</text>${tail}`),
      });
    });
  },
};
