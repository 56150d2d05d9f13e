// The stylesheets of hl's own HTML.

import { UsageError } from "../../errors.js";
import type { Style } from "../../style/style.js";
import { cssClass, parentType, TOKEN_TYPES } from "../../token/types.js";
import {
  changeDeclarations,
  codeLayout,
  type Declarations,
  declare,
  LAYOUT,
  markDeclarations,
  numberDeclarations,
  RULE,
  surfaceDeclarations,
  tokenDeclarations,
  UNSELECTABLE,
} from "./css.js";
import type { NativeSettings } from "./settings.js";

const RESETS: Record<string, string> = { "background-color": "transparent", border: "none", "text-decoration": "none" };
/** The types after this one are parts of the page, not tokens. */
const LAST_TOKEN_TYPE = TOKEN_TYPES.indexOf("Escape");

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

export function wholePage(settings: NativeSettings): string {
  return pageRules(settings) + (settings.inlineStyles ? "" : stylesheet(settings));
}
