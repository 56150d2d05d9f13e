// A style as CSS, for the markup of Chroma's HTML. The uneven spacing is Chroma's.

import type { Look } from "../../style/style.js";
import { cssClass, parentType, TOKEN_TYPES, type TokenType } from "../../token/types.js";
import { byType } from "../print.js";
import { DEFAULT_TAB_WIDTH, type HtmlOptions } from "./html-options.js";
import { chromaType, isPygmentsOnly } from "./types.js";

/** The declarations of each type. */
export type Rules = Record<TokenType, string>;

const NUMBER_LAYOUT =
  "white-space: pre; -webkit-user-select: none; user-select: none; margin-right: 0.4em; padding: 0 0.4em 0 0.4em;";
const NO_SPACING = "padding: 0; margin: 0; border: 0;";
const LAYOUT: Partial<Rules> = {
  Line: "display: flex;",
  LineNumbers: NUMBER_LAYOUT,
  LineNumbersTable: NUMBER_LAYOUT,
  LineTable: `border-spacing: 0; ${NO_SPACING}`,
  LineTableTD: `vertical-align: top; ${NO_SPACING}`,
  LineLink: "outline: none; text-decoration: none; color: inherit",
};

/** By Chroma's type numbers. Background and PreWrapper have rules of their own shape. */
const RULE_ORDER: readonly TokenType[] = [
  "Other",
  "Error",
  "CodeLine",
  "LineLink",
  "LineTableTD",
  "LineTable",
  "LineHighlight",
  "LineNumbersTable",
  "LineNumbers",
  "Line",
  ...TOKEN_TYPES.slice(TOKEN_TYPES.indexOf("Keyword"), TOKEN_TYPES.indexOf("None")),
  "TextWhitespace",
];

function declarations(look: Look, page: Look = {}): string {
  const colour = (key: "color" | "background", property: string): string | false => {
    const value = look[key]?.toLowerCase();
    return value !== undefined && value !== page[key]?.toLowerCase() && `${property}: ${value}`;
  };
  return [
    colour("color", "color"),
    colour("background", "background-color"),
    look.bold && !page.bold && "font-weight: bold",
    look.italic && !page.italic && "font-style: italic",
    look.underline && !page.underline && "text-decoration: underline",
  ]
    .filter(Boolean)
    .join("; ");
}

export function resolveRules({ looks, tabWidth, marked }: HtmlOptions): Rules {
  const rules = byType((type) => (LAYOUT[type] ?? "") + declarations(looks[type], looks.Background));
  const tabs = ["-moz-", "-o-", ""].map((vendor) => `${vendor}tab-size: ${tabWidth};`).join(" ");
  rules.Background = `${declarations(looks.Background)};${tabWidth === DEFAULT_TAB_WIDTH ? "" : tabs}`;
  rules.PreWrapper = `${rules.Background} -webkit-text-size-adjust: none;${marked.length > 0 ? "display: grid;" : ""}`;
  return rules;
}

/** As in a `style` attribute. */
export function compact(css: string): string {
  return css.replace(/([:;]) /g, "$1").replace(/#(.)\1(.)\2(.)\3/g, "#$1$2$3");
}

/** A type that Chroma lacks shows only where the style sets it apart. */
export function className(type: TokenType, rules: Rules): string {
  return cssClass(isPygmentsOnly(type) && rules[type] === rules[chromaType(type)] ? chromaType(type) : type);
}

export function stylesheet(rules: Rules, { prefix, numbers, allStyles }: HtmlOptions): string {
  const rule = (comment: string, selector: string, body: string): string => `/* ${comment} */ ${selector} { ${body} }`;
  const within = (type: TokenType): string => `.${prefix}chroma .${prefix}${cssClass(type)}`;
  const hasOwnClass = (type: TokenType): boolean => className(type, rules) !== cssClass(parentType(type) ?? "Text");
  const targets: TokenType[] = numbers ? ["LineNumbers", "LineNumbersTable"] : [];
  const lines = (texts: string[]): string => texts.map((text) => `${text}\n`).join("");
  return (
    lines([
      rule("Background", `.${prefix}bg`, rules.Background),
      rule("PreWrapper", `.${prefix}chroma`, rules.PreWrapper),
    ]) +
    (numbers === "table" ? rule("LineTableTD", `${within("LineTableTD")}:last-child`, "width: 100%;") : "") +
    lines(
      targets.map((type) => rule(`${type} targeted by URL anchor`, `${within(type)}:target`, rules.LineHighlight)),
    ) +
    lines(
      RULE_ORDER.filter((type) => hasOwnClass(type) && (allStyles || rules[type])).map((type) =>
        rule(type, within(type), rules[type]),
      ),
    )
  );
}
