// The CSS declarations of hl's own HTML, for a stylesheet or for style attributes.

import { mix } from "../../style/colour.js";
import { AA_CONTRAST, contrast, readableOn } from "../../style/contrast.js";
import type { Look, Style } from "../../style/style.js";
import type { TokenType } from "../../token/types.js";
import type { Change, NativeSettings } from "./settings.js";

export type Declarations = Record<string, string | undefined>;

export const UNSELECTABLE = "-webkit-user-select:none;user-select:none";
const FONT = "font:.875em/1.5 ui-monospace,SFMono-Regular,Menlo,Consolas,'DejaVu Sans Mono',monospace";
/** Shows on light and dark alike. */
export const RULE = "1px solid #8884";
/** As a contrast with the page. */
const STRONGEST_MARK = 2;
/** What is mixed into the page's colour behind a diff's lines, and how much of it: on a light page, then on a dark. */
const TINTS: Record<Change, [light: [string, number], dark: [string, number]]> = {
  added: [
    ["#40ff60", 0.18],
    ["#00a030", 0.15],
  ],
  removed: [
    ["#ff6060", 0.13],
    ["#ff2030", 0.17],
  ],
};

export const LAYOUT = {
  block: "margin:1em 0;padding:0;overflow-x:auto;direction:ltr;text-align:left;-webkit-text-size-adjust:none",
  // Sites give `code` a box and colours that are meant for running text.
  code: `${FONT};box-sizing:border-box;padding:1em;border:0;background:none;color:inherit`,
  figure: "margin:1em 0",
  caption: `${FONT};padding:.6em 1em;border-bottom:${RULE};overflow-wrap:anywhere;${UNSELECTABLE}`,
  captioned: "margin:0",
  // As wide as the longest line, so that a marked line keeps its colour when scrolled.
  unwrapped: "display:block;white-space:pre;width:max-content;min-width:100%",
  wrapped: "display:block;white-space:pre-wrap;overflow-wrap:anywhere",
  line: "display:flex;margin:0 -1em;padding:0 1em",
  number: `flex:none;margin-right:1.25em;white-space:pre;text-decoration:none;${UNSELECTABLE}`,
  prompt: UNSELECTABLE,
};

export function declare(declarations: Declarations): string {
  const set = Object.entries(declarations).filter(([, value]) => value !== undefined);
  return set.map(([property, value]) => `${property}:${value}`).join(";");
}

function pageColours({ looks, dark }: Style): [text: string, background: string] {
  return [looks.Background.color ?? (dark ? "#ffffff" : "#000000"), looks.Background.background ?? "#ffffff"];
}

/** Any line may be marked, by a link to it, so a promised contrast has to hold there and in a diff too. */
function readableWhenMarked(style: Style, colour: string): string {
  const { minContrast } = style;
  if (!minContrast) return colour;
  const backgrounds = [changeColour(style, "added"), changeColour(style, "removed"), markColour(style)];
  return backgrounds.reduce((lifted, background) => readableOn(background, lifted, minContrast), colour);
}

export function blockDeclarations(style: Style): Declarations {
  const [text, background] = pageColours(style);
  return { color: readableWhenMarked(style, style.looks.Text.color ?? text), "background-color": background };
}

/** Scroll bars follow the scheme. */
export function surfaceDeclarations(style: Style): Declarations {
  return { ...blockDeclarations(style), "color-scheme": style.dark ? "dark" : "light" };
}

export function numberDeclarations(style: Style): Declarations {
  const [text, background] = pageColours(style);
  const onPage = readableOn(background, style.looks.LineNumbers.color ?? text, AA_CONTRAST);
  return { color: readableOn(markColour(style), onPage, Math.max(AA_CONTRAST, style.minContrast ?? 0)) };
}

/** Some styles ask for a light mark on a dark page, which would hide the text, or for one that does not show. */
function markColour(style: Style): string {
  const { background } = style.looks.LineHighlight;
  const [text, page] = pageColours(style);
  const isUsable = background && contrast(background, page) < STRONGEST_MARK && contrast(background, text) >= 3;
  return isUsable && background.toLowerCase() !== page.toLowerCase() ? background : mix(page, text, 0.12);
}

export function markDeclarations(style: Style): Declarations {
  return { "background-color": markColour(style) };
}

function changeColour(style: Style, change: Change): string {
  return mix(pageColours(style)[1], ...TINTS[change][Number(style.dark)]);
}

export function changeDeclarations(style: Style, change: Change): Declarations {
  return { "background-color": changeColour(style, change) };
}

/** What a token needs on top of what it inherits from the block. */
export function tokenDeclarations(style: Style, type: TokenType, showErrors: boolean = false): Declarations {
  let look: Look = style.looks[type];
  // Most Error tokens are the lexer's fault, not the code's.
  if (type === "Error" && !showErrors) look = { color: look.background ? undefined : look.color };
  const { color, "background-color": background } = blockDeclarations(style);
  const own = look.color && !look.background ? readableWhenMarked(style, look.color) : look.color;
  return {
    color: own === color ? undefined : own,
    "background-color": look.background === background ? undefined : look.background,
    "font-weight": look.bold ? "bold" : undefined,
    "font-style": look.italic ? "italic" : undefined,
    "text-decoration": look.underline ? "underline" : undefined,
    border: look.border && `1px solid ${look.border}`,
  };
}

export function codeLayout({ wrap, tabWidth }: NativeSettings): string {
  return `${LAYOUT.code};${wrap ? LAYOUT.wrapped : LAYOUT.unwrapped}${tabWidth ? `;tab-size:${tabWidth}` : ""}`;
}
