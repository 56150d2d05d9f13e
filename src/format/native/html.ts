// hl's own HTML: Pygments' and Chroma's short classes, in an element that the stylesheets of both fit.

import { UsageError } from "../../errors.js";
import type { Style } from "../../style/style.js";
import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import { cssClass, type TokenType } from "../../token/types.js";
import type { Format } from "../formatter.js";
import { BARE_NUMBER, type Markup, PADDED_NUMBER } from "../markup.js";
import { createRenderer, withTables } from "../render.js";
import {
  blockDeclarations,
  changeDeclarations,
  codeLayout,
  declare,
  LAYOUT,
  markDeclarations,
  numberDeclarations,
  tokenDeclarations,
} from "./css.js";
import { PREPARED } from "./prepared.js";
import { type Change, type NativeSettings, numberWidth, remembered } from "./settings.js";
import { stylesheet, wholePage } from "./stylesheet.js";

export type Attributes = Record<string, string | undefined>;

/** What only a block of a document has. */
export interface HtmlSettings extends NativeSettings {
  caption?: string;
  preAttributes?: Attributes;
  codeAttributes?: Attributes;
}

// An HTML parser drops NUL, so it is shown as its picture.
const ESCAPES = new Map([
  [0, "\u2400"],
  [0x26, "&amp;"],
  [0x3c, "&lt;"],
  [0x3e, "&gt;"],
]);
const BARE: [string, string] = ["", ""];

export function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** For names and titles, in text or in an attribute. */
export function escapeLabel(text: string): string {
  // Compiling a regular expression would show in start-up.
  let escaped = "";
  for (const character of text) {
    const isControl = character < " " || (character > "~" && character < "\xa0");
    escaped += isControl ? "\ufffd" : `&<>"'`.includes(character) ? characterReference(character) : character;
  }
  return escaped;
}

function attribute({ inlineStyles }: NativeSettings, classes: string, declarations: () => string): string {
  return inlineStyles ? `style="${declarations()}"` : `class="${classes}"`;
}

function wrapping(settings: NativeSettings, type: TokenType): [string, string] {
  const { style, darkStyle, inlineStyles, showErrors } = settings;
  if (inlineStyles) {
    const declarations = declare(tokenDeclarations(style, type, showErrors));
    const all = type === "GenericPrompt" ? `${LAYOUT.prompt};${declarations}` : declarations;
    return all && (type !== "TextWhitespace" || showsBlanks(style)) ? [`<span style="${all}">`, "</span>"] : BARE;
  }
  if (type === "TextWhitespace" && !showsBlanks(style) && !(darkStyle && showsBlanks(darkStyle))) return BARE;
  return cssClass(type) ? [`<span class="${cssClass(type)}">`, "</span>"] : BARE;
}

/** Blanks get a span only where it would show. */
function showsBlanks(style: Style): boolean {
  const declarations = tokenDeclarations(style, "TextWhitespace");
  return Boolean(declarations["background-color"] ?? declarations["text-decoration"] ?? declarations.border);
}

function lineMarkup(settings: NativeSettings, change?: Change): Partial<Markup> {
  const { style, lineNumbers, firstLine, marked, linePrefix = "L" } = settings;
  const anchor = `${escapeLabel(linePrefix)}${BARE_NUMBER}`;
  const numberLook = attribute(settings, "ln", () => `${LAYOUT.number};${declare(numberDeclarations(style))}`);
  const number = ` id="${anchor}"><a ${numberLook} href="#${anchor}" tabindex="-1">${PADDED_NUMBER}</a`;
  const rest = `${lineNumbers ? number : ""}><span${settings.inlineStyles ? "" : ' class="cl"'}>`;
  const markedLook = (): string => `${LAYOUT.line};${declare(markDeclarations(style))}`;
  const classes = change ? `line ${change}` : "line";
  const look = (): string => LAYOUT.line + (change ? `;${declare(changeDeclarations(style, change))}` : "");
  return {
    newline: "outside",
    lineStart: `<span ${attribute(settings, classes, look)}${rest}`,
    markedLineStart: `<span ${attribute(settings, `${classes} hl`, markedLook)}${rest}`,
    lineEnd: "\n</span></span>",
    lastLineEnd: "</span></span>",
    numberWidth: lineNumbers ? numberWidth(settings) : 0,
    firstLine,
    marked,
  };
}

const markups = new WeakMap<Style, Map<string, Markup>>();
const MOST_REMEMBERED_MARKUPS = 16;

/** Loading a markup into the kernel takes longer than rendering a small file, so equal settings share one. */
export function htmlMarkup(settings: NativeSettings): Markup {
  const { style, darkStyle, inlineStyles, showErrors, lineNumbers, marked, firstLine, linePrefix } = settings;
  const hasLines = lineNumbers || marked?.length;
  const numbering = lineNumbers && [numberWidth(settings), linePrefix];
  const darkBlanks = darkStyle && showsBlanks(darkStyle);
  const key = JSON.stringify([inlineStyles, showErrors, darkBlanks, numbering, marked, firstLine]);
  const known = remembered(markups, style, () => new Map());
  if (!known.has(key)) {
    if (known.size >= MOST_REMEMBERED_MARKUPS) known.clear();
    const tokens: Markup = { wrap: (type) => wrapping(settings, type), escapes: ESCAPES, newline: "plain" };
    const tables = inlineStyles || darkBlanks ? undefined : PREPARED.get(style)?.tables("html");
    known.set(key, withTables(hasLines ? { ...tokens, ...lineMarkup(settings) } : tokens, tables));
  }
  return known.get(key) as Markup;
}

function pageCss(settings: NativeSettings): string {
  const { style, darkStyle, inlineStyles, showErrors, wrap, tabWidth } = settings;
  const isUsual = !(darkStyle || inlineStyles || showErrors || wrap || tabWidth);
  return (isUsual ? PREPARED.get(style)?.pageCss : undefined) ?? wholePage(settings);
}

/** `navigation` is HTML for the page's header. Without `stylesheetUrl`, the page holds its CSS. */
export function pageFrame(settings: NativeSettings, stylesheetUrl?: string, navigation: string = ""): [string, string] {
  const title = escapeLabel(settings.title?.trim() || "Code");
  const head = [
    '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    stylesheetUrl === undefined
      ? `<style>\n${pageCss(settings)}</style>`
      : `<link rel="stylesheet" href="${stylesheetUrl}">`,
    `</head>\n<body class="highlight-page">\n<header>${navigation}<h1>${title}</h1></header>\n<main>\n`,
  ];
  return [head.join("\n"), "</main>\n</body>\n</html>\n"];
}

/** Classes and styles are joined; of any other attribute, the document's value wins. */
function startTag(name: string, own: Attributes, given: Attributes = {}): string {
  const all = { ...own };
  for (const [key, value] of Object.entries(given)) {
    const quoted = value?.replace(/[&<>"\r\n]/g, characterReference);
    const joiner = key === "class" ? " " : key === "style" ? ";" : undefined;
    all[key] = joiner && own[key] && quoted ? own[key] + joiner + quoted : quoted;
  }
  const pairs = Object.entries(all).map(([key, value]) => (value === undefined ? "" : ` ${key}="${value}"`));
  return `<${name}${pairs.join("")}>`;
}

function blockFrame(settings: HtmlSettings): [start: string, end: string] {
  const { style, heading, caption, inlineStyles } = settings;
  const look = (declarations: () => string): Attributes => (inlineStyles ? { style: declarations() } : {});
  const colours = inlineStyles ? declare(blockDeclarations(style)) : "";
  const preLook = look(() => `${LAYOUT.block};${colours}${caption ? `;${LAYOUT.captioned}` : ""}`);
  const pre = startTag("pre", { class: "highlight chroma", tabindex: "0", ...preLook }, settings.preAttributes);
  const codeLook = look(() => codeLayout(settings));
  const code = startTag("code", codeLook, settings.codeAttributes);
  const title = heading === undefined ? "" : `<h2>${escapeLabel(heading)}</h2>\n`;
  if (!caption) return [title + pre + code, "</code></pre>\n"];
  const figure = startTag("figure", { class: "highlight", ...look(() => `${LAYOUT.figure};${colours}`) });
  const captionLook = look(() => LAYOUT.caption);
  const figcaption = `${startTag("figcaption", captionLook)}${escapeLabel(caption)}</figcaption>`;
  return [title + figure + figcaption + pre + code, "</code></pre></figure>\n"];
}

type Parts = [start: string, markup: Markup, end: string, byChange: Partial<Record<Change | "kept", Markup>>];

/** The library freezes its settings and uses them again and again. */
const knownParts = new WeakMap<NativeSettings, Parts>();

function create(settings: HtmlSettings, sink: Sink): Writer<TokenBatch> {
  if (settings.inlineStyles && settings.darkStyle) {
    throw new UsageError("a dark style needs a stylesheet, so it cannot go with inline styles");
  }
  const make = (): Parts => {
    const [head, tail] = settings.fragment ? BARE : pageFrame(settings);
    const [start, end] = blockFrame(settings);
    return [head + start, htmlMarkup(settings), end + tail, {}];
  };
  const [start, tables, end, byChange] = Object.isFrozen(settings) ? remembered(knownParts, settings, make) : make();
  const changed = (change?: Change): Markup =>
    (byChange[change ?? "kept"] ??= { ...tables, ...lineMarkup(settings, change) });
  const renderer = settings.showsChanges
    ? (require("./changes.js") as typeof import("./changes.js")).createChangeRenderer(changed, sink)
    : createRenderer(tables, sink);
  sink(start);
  return {
    write: renderer.write,
    end(): void {
      renderer.end();
      sink(end);
    },
  };
}

export const nativeHtml: Format = {
  optionNames: [],
  create,
  page: pageFrame,
  styleDefinitions: (settings, scope) => stylesheet(settings, scope),
};
