// What the two SVG formats share.

import type { Look } from "../style/style.js";
import { nest, type Wrapping } from "./print.js";

export function svgProlog(encoding: string): string {
  const doctype = '"-//W3C//DTD SVG 1.0//EN" "http://www.w3.org/TR/2001/REC-SVG-20010904/DTD/svg10.dtd"';
  return `<?xml version="1.0" encoding="${encoding}"?>\n<!DOCTYPE svg PUBLIC ${doctype}>\n`;
}

export const SVG_NAMESPACE = 'xmlns="http://www.w3.org/2000/svg"';

/** Each with a space before it. */
export function textAttributes({ color, bold, italic }: Look): string {
  return (
    (color ? ` fill="${color}"` : "") + (bold ? ' font-weight="bold"' : "") + (italic ? ' font-style="italic"' : "")
  );
}

export function tspan(attributes: string): Wrapping {
  return nest(attributes !== "" && [`<tspan${attributes}>`, "</tspan>"]);
}

/** Some viewers collapse spaces in spite of `xml:space`. */
export function hardenSpaces(text: string): string {
  return text.replaceAll(" ", "&#160;");
}
