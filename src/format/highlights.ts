// Tartrazine's `highlights`: bare text, coloured through the CSS Custom Highlight API with no element per token.

import type { Look, Style } from "../style/style.js";
import type { Sink, TokenBatch, Writer } from "../token/stream.js";
import { cssClass, type TokenType } from "../token/types.js";
import { escaper, escapeTable, HTML_ESCAPES } from "./escaper.js";
import type { Format, FormatSettings } from "./formatter.js";
import { OptionReader } from "./option-reader.js";
import { htmlPage } from "./page.js";
import { byType, nest, printing, toLines } from "./print.js";
import { CODE_TYPES } from "./pygments/token-names.js";

/** Offsets count in the parsed text, so nothing may be left that an HTML parser drops or folds. */
const escapeText = escaper(escapeTable({ "\0": "\ufffd", "\r": "&#13;" }, HTML_ESCAPES));

/** Takes the block and, for each highlight, pairs of distance from its previous range and length. */
const REGISTER = `(block, ranges) => {
  if (!CSS.highlights) return;
  block.normalize();
  const text = block.firstChild;
  for (const [name, steps] of Object.entries(ranges)) {
    const highlight = CSS.highlights.get(name) ?? new Highlight();
    for (let i = 0, end = 0; i < steps.length; i += 2) {
      const start = end + steps[i];
      end = start + steps[i + 1];
      highlight.add(new StaticRange({ startContainer: text, startOffset: start, endContainer: text, endOffset: end }));
    }
    CSS.highlights.set(name, highlight);
  }
}`;

const NUMBER_LAYOUT = "flex: none; order: -1; padding: 0 1ch; text-align: right; user-select: none;";

/** A highlight cannot change the font, so bold and italic are lost. */
function declarations({ color, background, underline }: Look): string {
  const all = [
    color && `color: ${color};`,
    background && `background-color: ${background};`,
    underline && "text-decoration: underline;",
  ];
  return all.filter(Boolean).join(" ");
}

/** Names do not depend on the style, so a page can swap stylesheets. */
function highlightName(type: TokenType): string {
  return cssClass(type) && `hl-${type}`;
}

function stylesheet({ looks }: Style): string {
  const block = declarations({ ...looks.Text, background: looks.Background.background });
  const rules = CODE_TYPES.flatMap((type) => {
    const body = declarations(looks[type]);
    return highlightName(type) && body && body !== declarations(looks.Text)
      ? [`::highlight(${highlightName(type)}) { ${body} }`]
      : [];
  });
  return [
    `.hl-highlights { flex: auto; ${block} }`,
    ".hl-highlights-row { display: flex; }",
    `.hl-highlights-numbers { ${NUMBER_LAYOUT} ${declarations(looks.LineNumbers)} }`,
    ...rules,
    "",
  ].join("\n");
}

/** They follow the code, so that it need not be held back; the stylesheet moves them to its left. */
function printNumbers(first: number, count: number, print: Sink): void {
  print('<pre class="hl-highlights hl-highlights-numbers" aria-hidden="true">');
  for (let index = 0; index < count; index++) print(`${first + index}\n`);
  print("</pre>\n");
}

function create(settings: FormatSettings, sink: Sink): Writer<TokenBatch> {
  const read = new OptionReader(settings.options);
  const { firstLine = 1, lineNumbers } = settings;
  const [openPage, closePage] = nest(
    (read.flag("full") ?? settings.fragment === false) &&
      htmlPage(read.text("title") ?? settings.title ?? "", `<style>\n${stylesheet(settings.style)}</style>`),
  );
  const names = byType(highlightName);
  const ranges = new Map<string, { end: number; steps: number[] }>();
  let offset = 0;

  function add(type: TokenType, text: string): string {
    if (names[type] && text) {
      const highlight = ranges.get(names[type]) ?? { end: 0, steps: [] };
      highlight.steps.push(offset - highlight.end, text.length);
      highlight.end = offset + text.length;
      ranges.set(names[type], highlight);
    }
    offset += text.length;
    return escapeText(text);
  }

  return printing(sink, (print) => {
    const [openRow, closeRow] = nest(lineNumbers && ['<div class="hl-highlights-row">\n', "</div>\n"]);
    // The parser drops one LF after <pre>: this one, and not a blank first line.
    print(`${openPage}${openRow}<pre id="code" class="hl-highlights">\n`);
    return toLines({
      piece: (type, text) => print(add(type, text)),
      endLine: () => print(add("Text", "\n")),
      end(index, started): void {
        print(`</pre>\n<script>\n(${REGISTER})(document.currentScript.previousElementSibling, {\n`);
        for (const [name, { steps }] of ranges) print(`  "${name}": [${steps.join()}],\n`);
        print("});\n</script>\n");
        if (lineNumbers) printNumbers(firstLine, index + Number(started), print);
        print(closeRow + closePage);
      },
    });
  });
}

export const highlights: Format = {
  optionNames: ["full", "title"],
  create,
  styleDefinitions: ({ style }) => stylesheet(style),
};
