// The CSS of hl's own HTML, as a stylesheet or for style attributes.

import { UsageError } from "../../errors.js";
import { mix } from "../../style/colour.js";
import { AA_CONTRAST, contrast, readableOn } from "../../style/contrast.js";
import type { Look, Style } from "../../style/style.js";
import { cssClass, parentType, TOKEN_TYPES, type TokenType } from "../../token/types.js";
import type { Change, NativeSettings } from "./settings.js";

export type Declarations = Record<string, string | undefined>;

const UNSELECTABLE = "-webkit-user-select:none;user-select:none";
const FONT = "font:.875em/1.5 ui-monospace,SFMono-Regular,Menlo,Consolas,'DejaVu Sans Mono',monospace";
/** Shows on light and dark alike. */
const RULE = "1px solid #8884";
const RESETS: Record<string, string> = { "background-color": "transparent", border: "none", "text-decoration": "none" };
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
/** The types after this one are parts of the page, not tokens. */
const LAST_TOKEN_TYPE = TOKEN_TYPES.indexOf("Escape");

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
function surfaceDeclarations(style: Style): Declarations {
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

/** By the selector's part after the block's own. */
function colourRules(style: Style, showErrors: boolean | undefined): Map<string, Declarations> {
  const rules = new Map<string, Declarations>([
    ["", surfaceDeclarations(style)],
    [" .ln", numberDeclarations(style)],
    [" .added", changeDeclarations(style, "added")],
    [" .removed", changeDeclarations(style, "removed")],
    [" :is(.hl,.line:target)", markDeclarations(style)],
  ]);
  for (const type of TOKEN_TYPES.slice(0, LAST_TOKEN_TYPE + 1)) {
    const parent = parentType(type);
    const hasOwnClass = cssClass(type) !== (parent ? cssClass(parent) : "");
    if (hasOwnClass) rules.set(` .${cssClass(type)}`, tokenDeclarations(style, type, showErrors));
  }
  return rules;
}

function printRules(scope: string, rules: Iterable<[string, Declarations]>): string {
  const lines = Array.from(rules, ([part, declarations]) => [part, declare(declarations)]);
  return lines.map(([part, text]) => text && `${scope}${part} { ${text} }\n`).join("");
}

/** Dark rules lie on top of the light ones, so they undo whatever those set and they do not. */
function darkRules(light: Map<string, Declarations>, dark: Map<string, Declarations>): [string, Declarations][] {
  return Array.from(dark, ([part, declarations]) => {
    const undo = (property: string): string | undefined =>
      light.get(part)?.[property] && (RESETS[property] ?? "inherit");
    const entries = Object.entries(declarations).map(([property, value]) => [property, value ?? undo(property)]);
    return [part, Object.fromEntries(entries)];
  });
}

/** Puts the rules for a dark style under its condition. `print` gives them for a selector's prefix. */
function whenDark({ darkClass }: NativeSettings, print: (prefix: string) => string): string {
  if (darkClass === undefined) return `@media (prefers-color-scheme: dark) {\n${print("")}}\n`;
  if (!/^-?[a-z_][\w-]*$/i.test(darkClass)) throw new UsageError(`"${darkClass}" is not a name for a CSS class`);
  return print(`.${darkClass} `);
}

export function codeLayout({ wrap, tabWidth }: NativeSettings): string {
  return `${LAYOUT.code};${wrap ? LAYOUT.wrapped : LAYOUT.unwrapped}${tabWidth ? `;tab-size:${tabWidth}` : ""}`;
}

const PAGE = ".highlight-page";
const PAGE_LAYOUT = `${PAGE} { margin:0;min-height:100vh;font-family:system-ui,sans-serif }
${PAGE} > header { display:flex;gap:.75em;padding:.75em .875rem;border-bottom:${RULE};${UNSELECTABLE} }
${PAGE} :is(h1,h2) { margin:0;font-size:1em;font-weight:600;overflow-wrap:anywhere }
${PAGE} h2 { margin:1.5em .875rem 0 }
${PAGE} > main > pre { margin:0 }
${PAGE} > main > ul { margin:0;padding:.5em .875rem;list-style:none;columns:18em;overflow-wrap:anywhere }
${PAGE} li a { display:block;padding:.25em 0;break-inside:avoid }
${PAGE} :is(nav,li) a { color:inherit }
`;

/** For the pages that hl makes itself. */
export function pageRules(settings: NativeSettings): string {
  const { style, darkStyle, darkClass } = settings;
  const colours = (selector: string, of: Style): string => `${selector} { ${declare(surfaceDeclarations(of))} }\n`;
  const darkPage = (prefix: string): string => (prefix ? `${prefix}${PAGE},.${darkClass}${PAGE}` : PAGE);
  const dark = darkStyle ? whenDark(settings, (prefix) => colours(darkPage(prefix), darkStyle)) : "";
  return PAGE_LAYOUT + colours(PAGE, style) + dark;
}

export function stylesheet(settings: NativeSettings, scope: string = ".highlight"): string {
  if (/[<{};@]|\/\*/.test(scope)) throw new UsageError(`"${scope}" is not a CSS selector`);
  const { style, darkStyle, showErrors } = settings;
  const light = colourRules(style, showErrors);
  const layout = [
    // Site generators put the same class on wrappers of their own.
    `${scope}:where(pre) { ${LAYOUT.block} }`,
    `${scope}:where(figure) { ${LAYOUT.figure} }`,
    `${scope} figcaption { ${LAYOUT.caption} }`,
    `${scope} figcaption + pre { ${LAYOUT.captioned} }`,
    `${scope}:focus-visible { outline:2px solid;outline-offset:-2px }`,
    `${scope} code { ${codeLayout(settings)} }`,
    `${scope} .line { ${LAYOUT.line} }`,
    `${scope} .ln { ${LAYOUT.number} }`,
    `${scope} .ln:hover { text-decoration:underline }`,
    `${scope} .line:target { scroll-margin:20vh 0 }`,
    `${scope} .gp { ${LAYOUT.prompt} }`,
  ];
  const dark = darkStyle && darkRules(light, colourRules(darkStyle, showErrors));
  const darkPart = dark ? whenDark(settings, (prefix) => printRules(prefix + scope, dark)) : "";
  return `${layout.join("\n")}\n${printRules(scope, light)}${darkPart}`;
}

/** `wholePage` for a style and no other setting. Whoever compiles a style may store it: it takes long to make. */
export const USUAL_PAGE_CSS = new WeakMap<Style, string>();

export function wholePage(settings: NativeSettings): string {
  const { style, darkStyle, inlineStyles, showErrors, wrap, tabWidth } = settings;
  const usual = darkStyle || inlineStyles || showErrors || wrap || tabWidth ? undefined : USUAL_PAGE_CSS.get(style);
  return usual ?? pageRules(settings) + (inlineStyles ? "" : stylesheet(settings));
}
