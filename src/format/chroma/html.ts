// Chroma's HTML: a span for each line, and the LF inside the last token's span.

import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import type { TokenType } from "../../token/types.js";
import { escapeTable, HTML_ESCAPES } from "../escaper.js";
import type { Format, FormatSettings } from "../formatter.js";
import { BARE_NUMBER, PADDED_NUMBER } from "../markup.js";
import { followedBy, nest, printing, type Wrapping, withLineCount, wrap } from "../print.js";
import { createRenderer } from "../render.js";
import { className, compact, type Rules, resolveRules, stylesheet } from "./css.js";
import { HTML_OPTIONS, type HtmlOptions, readHtmlOptions } from "./html-options.js";
import { type InsideMarkup, renderApart, startOfLine } from "./render-apart.js";

const ESCAPES = escapeTable({ '"': "&#34;" }, HTML_ESCAPES);

/** Writes the elements of one document. */
class Elements {
  constructor(
    private readonly options: HtmlOptions,
    private readonly rules: Rules,
  ) {}

  /** The `class` or `style` attribute that gives an element these types' looks. */
  private look(...types: TokenType[]): string {
    const { inlineStyles, prefix } = this.options;
    const values = types
      .map((type) => (inlineStyles ? compact(this.rules[type]) : className(type, this.rules)))
      .filter(Boolean);
    if (values.length === 0) return "";
    return inlineStyles ? ` style="${values.join(" ")}"` : ` class="${values.map((name) => prefix + name).join(" ")}"`;
  }

  private element(tag: string, type: TokenType, attributes = ""): Wrapping {
    return [`<${tag}${this.look(type)}${attributes}>`, `</${tag}>`];
  }

  private number(type: TokenType, after: string): string {
    const { linkNumbers } = this.options;
    const link = nest(linkNumbers && this.element("a", "LineLink", ` href="#L${BARE_NUMBER}"`));
    return wrap(
      this.element("span", type, linkNumbers ? ` id="L${BARE_NUMBER}"` : ""),
      wrap(link, PADDED_NUMBER) + after,
    );
  }

  markup(lines: number): InsideMarkup {
    const { firstLine, marked, numbers, bare } = this.options;
    const rest = (numbers === "inline" ? this.number("LineNumbers", "") : "") + this.element("span", "CodeLine")[0];
    return {
      wrap: (type) => nest(this.look(type) && this.element("span", type)),
      escapes: ESCAPES,
      newline: "inside",
      firstLine,
      marked,
      numberWidth: String(firstLine + lines - 1).length,
      ...(!bare && {
        lineStart: `<span${this.look("Line")}>${rest}`,
        markedLineStart: `<span${this.look("Line", "LineHighlight")}>${rest}`,
        lineEnd: "</span></span>",
        lastLineEnd: "</span></span>",
      }),
    };
  }

  page(): Wrapping {
    const { options, rules } = this;
    const css = `<style type="text/css">\n${stylesheet(rules, options)}body { ${compact(rules.Background)}; }\n</style>`;
    return [`<html>\n${options.inlineStyles ? "" : css}<body${this.look("Background")}>\n`, "\n</body>\n</html>\n"];
  }

  /** Prints what comes before the code, and returns what comes after it. */
  openBlock(markup: InsideMarkup, lines: number, print: Sink): string {
    const { bare, numbers, inlineStyles } = this.options;
    const pre = nest(!bare && this.element("pre", "PreWrapper"));
    const [openCode, closeCode] = nest(pre, !bare && ["<code>", "</code>"]);
    if (numbers !== "table") {
      print(openCode);
      return closeCode;
    }
    const cell = this.look("LineTableTD");
    const lineStart = this.number("LineNumbersTable", "\n");
    const column = { ...markup, lineStart, markedLineStart: wrap(this.element("span", "LineHighlight"), lineStart) };
    print(`<div${this.look("PreWrapper")}>\n<table${this.look("LineTable")}><tr><td${cell}>\n${pre[0]}`);
    for (let index = 0; index < lines; index++) print(startOfLine(column, index));
    print(`${pre[1]}</td>\n<td${inlineStyles ? cell.replace(/"$/, ';width:100%"') : cell}>\n${openCode}`);
    return `${closeCode}</td></tr></table>\n</div>\n`;
  }
}

function create(settings: FormatSettings, sink: Sink): Writer<TokenBatch> {
  const options = readHtmlOptions(settings);
  const elements = new Elements(options, resolveRules(options));
  const [openPage, closePage] = nest(!options.fragment && elements.page());
  return withLineCount(options.numbers ? settings.lineCount : 0, (lines) =>
    printing(sink, (print) => {
      const markup = elements.markup(lines);
      print(openPage);
      const closeBlock = elements.openBlock(markup, lines, print);
      // With classes, neighbours of different types all but never look alike.
      return followedBy((options.inlineStyles ? renderApart : createRenderer)(markup, print), () =>
        print(closeBlock + closePage),
      );
    }),
  );
}

export const chromaHtml: Format = {
  optionNames: HTML_OPTIONS,
  create,
  styleDefinitions(settings) {
    const options = readHtmlOptions(settings);
    return stylesheet(resolveRules(options), options);
  },
};
