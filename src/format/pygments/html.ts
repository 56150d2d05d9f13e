// Pygments' HTML. Fragments have its exact bytes, so its stylesheets and the scripts written for it fit.

import { UsageError } from "../../errors.js";
import type { Style } from "../../style/style.js";
import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import type { TokenType } from "../../token/types.js";
import { escapeHtml, HTML_ESCAPES, hex } from "../escaper.js";
import type { Format, FormatSettings } from "../formatter.js";
import { htmlPage } from "../page.js";
import { followedBy, nest, printing, type Wrapping, withLineCount } from "../print.js";
import { createRenderer } from "../render.js";
import { declarations, PRE_STYLE, pageBackground, stylesheet } from "./css.js";
import { decorateLines, decoratesLines, numberMarkup } from "./html-lines.js";
import { HTML_OPTIONS, type HtmlOptions, readHtmlOptions } from "./html-options.js";
import { dottedName, isStandard, lineage, shortName } from "./token-names.js";

function attribute(name: string, ...values: (string | false)[]): string {
  const value = values.filter(Boolean).join("; ");
  return value && ` ${name}="${value}"`;
}

function tokenSpan(type: TokenType, options: HtmlOptions, style: Style): Wrapping {
  const types = lineage(type);
  let look: string;
  if (options.inlineStyles) {
    // As in Pygments, a type with nothing to declare takes the look of its nearest ancestor that has something.
    const styled = types.findLast((at) => declarations(style.looks[at]));
    look = attribute("style", styled !== undefined && styled !== "Text" && declarations(style.looks[styled]));
  } else {
    const names = types.slice(types.findLastIndex(isStandard)).map((at) => shortName(at, "-"));
    look = attribute("class", names.map((name) => name && options.classPrefix + name).join(" "));
  }
  return nest(look !== "" && [`<span${look}${attribute("title", options.typeTitles && dottedName(type))}>`, "</span>"]);
}

function page(options: HtmlOptions, settings: FormatSettings): Wrapping {
  const css = stylesheet(settings.style, "body", options.classPrefix, options.background);
  if (!options.cssFile) return htmlPage(options.title, `<style>\n${css}</style>`, options.encoding);
  if (!settings.saveFile)
    throw new UsageError("option cssfile needs a file system; save the style definitions instead");
  settings.saveFile(options.cssFile, css, options.overwriteCssFile);
  return htmlPage(options.title, `<link rel="stylesheet" href="${escapeHtml(options.cssFile)}">`, options.encoding);
}

/** Prints what comes before the code, and returns what comes after it. */
function openBlock(options: HtmlOptions, style: Style, lines: number, print: Sink): string {
  const { inlineStyles, divClass } = options;
  const name = options.fileName && `<span class="filename">${options.fileName}</span>`;
  const divStyle = attribute("style", inlineStyles && options.background && pageBackground(style), options.divStyle);
  const [openCode, closeCode] = nest(
    // The empty span keeps a parser from dropping a blank first line.
    [`<pre${attribute("style", options.preStyle, inlineStyles && PRE_STYLE)}><span></span>`, "</pre>"],
    options.codeElement && ["<code>", "</code>"],
  );
  print(`<div${attribute("class", divClass)}${divStyle}>`);
  if (options.numbers !== "table") {
    print(name + openCode);
    return `${closeCode}</div>\n`;
  }
  print(`<table class="${divClass}table">${name && `<tr><th colspan="2" class="filename">${name}</th></tr>`}`);
  print('<tr><td class="linenos"><div class="linenodiv"><pre>');
  const numberOf = numberMarkup(options, style, lines);
  for (let index = 0; index < lines; index++) print((index ? "\n" : "") + numberOf(options.firstLine + index));
  print(`</pre></div></td><td class="code"><div>${openCode}`);
  return `${closeCode}</div></td></tr></table></div>\n`;
}

function create(settings: FormatSettings, sink: Sink): Writer<TokenBatch> {
  const { style } = settings;
  const options = readHtmlOptions(settings);
  const [openPage, closePage] = nest(options.full && page(options, settings));
  return withLineCount(options.numbers ? settings.lineCount : 0, (lines) =>
    printing(sink, (print) => {
      print(openPage);
      const closeBlock = options.bare ? "" : openBlock(options, style, lines, print);
      const renderer = createRenderer(
        {
          wrap: (type) => tokenSpan(type, options, style),
          escapes: HTML_ESCAPES,
          newline: "outside",
          lineEnd: "\n",
          lastLineEnd: "\n",
        },
        decoratesLines(options) ? decorateLines(options, style, lines, print) : print,
      );
      return followedBy(renderer, () => print(closeBlock + closePage));
    }),
  );
}

function styleDefinitions(settings: FormatSettings, selector?: string): string {
  const { classPrefix, background } = readHtmlOptions(settings);
  if (selector && /[{};<]|\/\*/.test(selector))
    throw new UsageError(`${JSON.stringify(selector)} is not a CSS selector`);
  const divClass = settings.options.cssclass?.replace(
    /[^\p{L}\p{N}_ .-]/gu,
    (c) => `\\${hex(c.codePointAt(0) ?? 0, 6)} `,
  );
  const scope = selector ?? (divClass ? `.${divClass}` : "");
  return stylesheet(settings.style, scope, classPrefix, background && Boolean(selector));
}

export const pygmentsHtml: Format = { optionNames: HTML_OPTIONS, create, styleDefinitions };
