// A style as CSS, for the markup of Pygments' HTML.

import type { Look, Style } from "../../style/style.js";
import { CODE_TYPES, dottedName, isStandard, lineage, pygmentsParent, shortName } from "./token-names.js";

export const PRE_STYLE = "line-height: 125%;";

function cssColour(colour: string): string {
  return colour.toUpperCase().replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");
}

export function declarations(look: Look): string {
  return [
    look.color && `color: ${cssColour(look.color)}`,
    look.bold && "font-weight: bold",
    look.italic && "font-style: italic",
    look.underline && "text-decoration: underline",
    look.background && `background-color: ${cssColour(look.background)}`,
    look.border && `border: 1px solid ${cssColour(look.border)}`,
  ]
    .filter(Boolean)
    .join("; ");
}

export function pageBackground(style: Style): string {
  return `background: ${style.looks.Background.background ?? "#ffffff"}`;
}

export function markedBackground(style: Style): string {
  return `background-color: ${style.looks.LineHighlight.background ?? "#ffffcc"}`;
}

/** The look of line numbers where the style chooses one; Pygments makes none up. */
export function ownNumberLook(style: Style): Look {
  return style.declared?.includes("LineNumbers") === false ? {} : style.looks.LineNumbers;
}

export function numberStyle(style: Style, special: boolean): string {
  const look = special
    ? { color: "#000000", background: "#ffffc0", ...style.specialLineNumbers }
    : ownNumberLook(style);
  const colours = `color: ${look.color ?? "inherit"}; background-color: ${look.background ?? "transparent"}`;
  return `${colours}; padding-left: 5px; padding-right: 5px;`;
}

/** Parents come before their children, whose rules have to win. */
function tokenRules(style: Style, prefix: string): string[] {
  const sortKeys = new Map(CODE_TYPES.map((type) => [`${lineage(type).length}${dottedName(type)}`, type]));
  return [...sortKeys]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, type]) => {
      const name = shortName(type, "-");
      const body = declarations(style.looks[type]);
      const inherited = !isStandard(type) && body === declarations(style.looks[pygmentsParent(type) ?? type]);
      return name && body && !inherited ? [`.${prefix}${name} { ${body} } /* ${dottedName(type)} */`] : [];
    });
}

/** Rules for what lies within `selector`, or anywhere if it is empty. */
export function stylesheet(style: Style, selector: string, prefix: string, background: boolean): string {
  const within = selector && `${selector} `;
  const text = declarations(style.looks.Text);
  return [
    `pre { ${PRE_STYLE} }`,
    `td.linenos .normal { ${numberStyle(style, false)} }`,
    `span.linenos { ${numberStyle(style, false)} }`,
    `td.linenos .special { ${numberStyle(style, true)} }`,
    `span.linenos.special { ${numberStyle(style, true)} }`,
    `${within}.hll { ${markedBackground(style)} }`,
    ...(background ? [`${within}{ ${pageBackground(style)};${text && ` ${text}`} }`] : []),
    ...tokenRules(style, prefix).map((rule) => within + rule),
    "",
  ].join("\n");
}
