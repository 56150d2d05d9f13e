// The CSS of hl's own HTML, as a stylesheet or for style attributes.

import { UsageError } from "../../errors.js";
import { AA_CONTRAST, readableOn } from "../../style/contrast.js";
import type { Look, Style } from "../../style/style.js";
import { cssClass, parentType, TOKEN_TYPES, type TokenType } from "../../token/types.js";
import type { NativeSettings } from "./settings.js";

export type Declarations = Record<string, string | undefined>;

const UNSELECTABLE = "-webkit-user-select:none;user-select:none";
const RESETS: Record<string, string> = { "background-color": "transparent", border: "none", "text-decoration": "none" };
/** The types after this one are parts of the page, not tokens. */
const LAST_TOKEN_TYPE = TOKEN_TYPES.indexOf("Escape");

export const LAYOUT = {
  block: "margin:1em 0;padding:1em;overflow-x:auto;line-height:1.45;-webkit-text-size-adjust:none",
  code: "font-family:ui-monospace,SFMono-Regular,Menlo,Consolas,'DejaVu Sans Mono',monospace;font-size:.875em",
  // As wide as the longest line, so that a marked line keeps its colour when scrolled.
  unwrapped: "display:block;width:max-content;min-width:100%",
  wrapped: "display:block;white-space:pre-wrap;overflow-wrap:anywhere",
  line: "display:flex",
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

export function blockDeclarations(style: Style): Declarations {
  const [text, background] = pageColours(style);
  return { color: style.looks.Text.color ?? text, "background-color": background };
}

export function numberDeclarations(style: Style): Declarations {
  const [text, background] = pageColours(style);
  const onPage = readableOn(background, style.looks.LineNumbers.color ?? text, AA_CONTRAST);
  return { color: readableOn(markColour(style), onPage, AA_CONTRAST) };
}

/** Some styles ask for a light mark on a dark page, which would hide the text. */
function markColour(style: Style): string {
  const { background } = style.looks.LineHighlight;
  const [text] = pageColours(style);
  const isUsable = background && readableOn(background, text, 3) === text;
  return isUsable ? background : style.dark ? "#444444" : "#ffffcc";
}

export function markDeclarations(style: Style): Declarations {
  return { "background-color": markColour(style) };
}

/** What a token needs on top of what it inherits from the block. */
export function tokenDeclarations(style: Style, type: TokenType, showErrors: boolean = false): Declarations {
  let look: Look = style.looks[type];
  // Most Error tokens are the lexer's fault, not the code's.
  if (type === "Error" && !showErrors) look = { color: look.background ? undefined : look.color };
  const { color, "background-color": background } = blockDeclarations(style);
  return {
    color: look.color === color ? undefined : look.color,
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
    ["", { ...blockDeclarations(style), "color-scheme": style.dark ? "dark" : "light" }],
    [" .ln", numberDeclarations(style)],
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
export function whenDark({ darkClass }: NativeSettings, print: (prefix: string) => string): string {
  if (darkClass === undefined) return `@media (prefers-color-scheme: dark) {\n${print("")}}\n`;
  if (!/^-?[a-z_][\w-]*$/i.test(darkClass)) throw new UsageError(`"${darkClass}" is not a name for a CSS class`);
  return print(`.${darkClass} `);
}

export function codeLayout({ wrap, tabWidth }: NativeSettings): string {
  return `${LAYOUT.code};${wrap ? LAYOUT.wrapped : LAYOUT.unwrapped}${tabWidth ? `;tab-size:${tabWidth}` : ""}`;
}

export function stylesheet(settings: NativeSettings, scope: string = ".highlight"): string {
  if (/[<{};@]|\/\*/.test(scope)) throw new UsageError(`"${scope}" is not a CSS selector`);
  const { style, darkStyle, showErrors } = settings;
  const light = colourRules(style, showErrors);
  const layout = [
    `${scope} { ${LAYOUT.block} }`,
    `${scope} code { ${codeLayout(settings)} }`,
    `${scope} .line { ${LAYOUT.line} }`,
    `${scope} .ln { ${LAYOUT.number} }`,
    `${scope} .gp { ${LAYOUT.prompt} }`,
  ];
  const dark = darkStyle && darkRules(light, colourRules(darkStyle, showErrors));
  const darkPart = dark ? whenDark(settings, (prefix) => printRules(prefix + scope, dark)) : "";
  return `${layout.join("\n")}\n${printRules(scope, light)}${darkPart}`;
}
