// Contrast as WCAG 2 defines it, from 1 (none) to 21 (black on white).

import { TOKEN_TYPES } from "../token/types.js";
import { mix, toRgb } from "./colour.js";
import type { Look, Style } from "./style.js";

/** What WCAG's level AA asks of body text. */
export const AA_CONTRAST = 4.5;

const STEPS = 64;

function luminance(hex: string): number {
  const [red, green, blue] = toRgb(hex)
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(one: string, other: string): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return a > b ? a / b : b / a;
}

/** Moves a colour towards black or white, no further than needed. The ratio may be out of reach. */
export function readableOn(background: string, colour: string, ratio: number): string {
  if (contrast(colour, background) >= ratio) return colour;
  const extreme = contrast("#ffffff", background) > contrast("#000000", background) ? "#ffffff" : "#000000";
  for (let step = 1; step < STEPS; step++) {
    const moved = mix(colour, extreme, step / STEPS);
    if (contrast(moved, background) >= ratio) return moved;
  }
  return extreme;
}

/** A copy in which each type's text has at least this contrast with its background. */
export function withMinContrast(style: Style, ratio: number): Style {
  const page = style.looks.Background.background ?? "#ffffff";
  const pageText = style.looks.Background.color ?? "#000000";
  const raised = (look: Look): Look => {
    const colour = look.color ?? pageText;
    const readable = readableOn(look.background ?? page, colour, ratio);
    return readable === colour ? look : { ...look, color: readable };
  };
  const looks = { ...style.looks };
  for (const type of TOKEN_TYPES) looks[type] = raised(looks[type]);
  const special = style.specialLineNumbers;
  return { ...style, looks, minContrast: ratio, ...(special && { specialLineNumbers: raised(special) }) };
}
