// hl's own HTML: Pygments' and Chroma's short classes, in an element that the stylesheets of both fit.

import { UsageError } from "../../errors.js";
import type { Style } from "../../style/style.js";
import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import { cssClass, type TokenType } from "../../token/types.js";
import type { Format } from "../formatter.js";
import { BARE_NUMBER, type Markup, PADDED_NUMBER } from "../markup.js";
import { createRenderer } from "../render.js";
import * as css from "./css.js";
import { type NativeSettings, numberWidth, remembered } from "./settings.js";

// An HTML parser drops NUL, so it is shown as its picture.
const ESCAPES = new Map([
  [0, "\u2400"],
  [0x26, "&amp;"],
  [0x3c, "&lt;"],
  [0x3e, "&gt;"],
]);
const BARE: [string, string] = ["", ""];

/** For names and titles, in text or in an attribute. */
function escapeLabel(text: string): string {
  return text.replace(/[&<>"']|\p{Cc}/gu, (character) =>
    /\p{Cc}/u.test(character) ? "\ufffd" : `&#${character.charCodeAt(0)};`,
  );
}

function attribute({ inlineStyles }: NativeSettings, classes: string, declarations: () => string): string {
  return inlineStyles ? `style="${declarations()}"` : `class="${classes}"`;
}

function wrapping(settings: NativeSettings, type: TokenType): [string, string] {
  const { style, darkStyle, inlineStyles, showErrors } = settings;
  if (inlineStyles) {
    const declarations = css.declare(css.tokenDeclarations(style, type, showErrors));
    const all = type === "GenericPrompt" ? `${css.LAYOUT.prompt};${declarations}` : declarations;
    return all && (type !== "TextWhitespace" || showsBlanks(style)) ? [`<span style="${all}">`, "</span>"] : BARE;
  }
  if (type === "TextWhitespace" && !showsBlanks(style) && !(darkStyle && showsBlanks(darkStyle))) return BARE;
  return cssClass(type) ? [`<span class="${cssClass(type)}">`, "</span>"] : BARE;
}

/** Blanks get a span only where it would show. */
function showsBlanks(style: Style): boolean {
  const declarations = css.tokenDeclarations(style, "TextWhitespace");
  return Boolean(declarations["background-color"] ?? declarations["text-decoration"] ?? declarations.border);
}

function lineMarkup(settings: NativeSettings): Partial<Markup> {
  const { style, lineNumbers, firstLine, marked, linePrefix = "L" } = settings;
  const anchor = `${escapeLabel(linePrefix)}${BARE_NUMBER}`;
  const numberLook = attribute(
    settings,
    "ln",
    () => `${css.LAYOUT.number};${css.declare(css.numberDeclarations(style))}`,
  );
  const number = ` id="${anchor}"><a ${numberLook} href="#${anchor}" tabindex="-1">${PADDED_NUMBER}</a`;
  const rest = `${lineNumbers ? number : ""}><span${settings.inlineStyles ? "" : ' class="cl"'}>`;
  const markedLook = (): string => `${css.LAYOUT.line};${css.declare(css.markDeclarations(style))}`;
  return {
    newline: "outside",
    lineStart: `<span ${attribute(settings, "line", () => css.LAYOUT.line)}${rest}`,
    markedLineStart: `<span ${attribute(settings, "line hl", markedLook)}${rest}`,
    lineEnd: "\n</span></span>",
    lastLineEnd: "</span></span>",
    numberWidth: lineNumbers ? numberWidth(settings) : 0,
    firstLine,
    marked,
  };
}

const usualMarkups = new WeakMap<Style, Markup>();

function markup(settings: NativeSettings): Markup {
  const make = (): Markup => ({ wrap: (type) => wrapping(settings, type), escapes: ESCAPES, newline: "plain" });
  if (settings.lineNumbers || settings.marked?.length) return { ...make(), ...lineMarkup(settings) };
  return settings.inlineStyles || settings.darkStyle ? make() : remembered(usualMarkups, settings.style, make);
}

function page(settings: NativeSettings): [head: string, tail: string] {
  const { style, darkStyle, inlineStyles, title = "" } = settings;
  const body = (of: Style): string => css.declare(css.blockDeclarations(of));
  const rules = [
    `body { margin:0;${body(style)} }\n`,
    "main > pre:only-child { margin:0 }\n",
    "main > h2 { margin:1.5em 1rem 0;font:600 1em system-ui,sans-serif }\n",
    darkStyle ? css.whenDark(settings, (prefix) => `${prefix}body { ${body(darkStyle)} }\n`) : "",
    inlineStyles ? "" : css.stylesheet(settings),
  ];
  const head = [
    '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeLabel(title || "Code")}</title>`,
    `<style>\n${rules.join("")}</style>\n</head>\n<body>\n<main>\n`,
  ];
  return [head.join("\n"), "</main>\n</body>\n</html>\n"];
}

function blockStart(settings: NativeSettings): string {
  const { style, heading, inlineStyles } = settings;
  const blockLook = inlineStyles ? ` style="${css.LAYOUT.block};${css.declare(css.blockDeclarations(style))}"` : "";
  const codeLook = inlineStyles ? ` style="${css.codeLayout(settings)}"` : "";
  const title = heading === undefined ? "" : `<h2>${escapeLabel(heading)}</h2>\n`;
  return `${title}<pre class="highlight chroma" tabindex="0"${blockLook}><code${codeLook}>`;
}

type Parts = [start: string, markup: Markup, tail: string];

/** The library freezes its settings and uses them again and again. */
const knownParts = new WeakMap<NativeSettings, Parts>();

function create(settings: NativeSettings, sink: Sink): Writer<TokenBatch> {
  if (settings.inlineStyles && settings.darkStyle) {
    throw new UsageError("a dark style needs a stylesheet, so it cannot go with inline styles");
  }
  const make = (): Parts => {
    const [head, tail] = settings.fragment ? BARE : page(settings);
    return [head + blockStart(settings), markup(settings), tail];
  };
  const [start, tables, tail] = Object.isFrozen(settings) ? remembered(knownParts, settings, make) : make();
  const renderer = createRenderer(tables, sink);
  sink(start);
  return {
    write: renderer.write,
    end(): void {
      renderer.end();
      sink(`</code></pre>\n${tail}`);
    },
  };
}

export const nativeHtml: Format = { optionNames: [], create, page, styleDefinitions: css.stylesheet };
