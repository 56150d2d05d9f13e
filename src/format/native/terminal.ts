// hl's own terminal formats. Colours are closed before each line's end and opened again after it, so any line
// can be shown without those before it.

import { nearestOf16, nearestOf256, toRgb } from "../../style/colour.js";
import type { Look, Style } from "../../style/style.js";
import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import type { TokenType } from "../../token/types.js";
import { VISIBLE_CONTROLS, withVisibleControls } from "../controls.js";
import type { Format } from "../formatter.js";
import { type Markup, PADDED_NUMBER } from "../markup.js";
import { createRenderer } from "../render.js";
import { type NativeSettings, numberWidth, remembered } from "./settings.js";

/** In bits, as Node's `getColorDepth` gives it. 1 is no colour. */
export type ColourDepth = 1 | 4 | 8 | 24;

const RESET = "\x1b[0m";
/** Leaves a marked line's background as it is. */
const RESET_TEXT = "\x1b[22;23;24;39m";
const FILL_LINE = "\x1b[K";
const FOREGROUND = 30;
const BACKGROUND = 40;
const ESC = 0x1b;
const SMALLEST_GUTTER = 4;

function colourCode(depth: ColourDepth, plane: number, hex?: string, palette?: number): string | undefined {
  const index = palette ?? (hex && depth === 4 ? nearestOf16(hex) : undefined);
  if (index !== undefined) return `${plane + (index < 8 ? index : 52 + index)}`;
  return hex && (depth === 8 ? `${plane + 8};5;${nearestOf256(hex)}` : `${plane + 8};2;${toRgb(hex).join(";")}`);
}

/** The sequence that turns a look on, or nothing. */
export function opening(look: Look, depth: ColourDepth): string {
  if (depth === 1) return "";
  const codes = [
    look.bold && "1",
    look.italic && "3",
    look.underline && "4",
    colourCode(depth, FOREGROUND, look.color, look.ansiColor),
    colourCode(depth, BACKGROUND, look.background, look.ansiBackground),
  ].filter(Boolean);
  return codes.length > 0 ? `\x1b[${codes.join(";")}m` : "";
}

export function painted(text: string, look: Look, depth: ColourDepth): string {
  const open = opening(look, depth);
  return open ? open + text + RESET : text;
}

/** The page's background is the terminal's own, and a colour would not show on blanks. */
function lookOf({ looks }: Style, type: TokenType): Look {
  const look = looks[type];
  const background = look.background === looks.Background.background ? undefined : look.background;
  if (type === "TextWhitespace" && !background && !look.underline) return {};
  return { ...look, background };
}

function lineMarkup(settings: NativeSettings, depth: ColourDepth): Partial<Markup> {
  const { style, lineNumbers, firstLine, marked } = settings;
  const numberLook = { ...style.looks.LineNumbers, background: undefined };
  const gutter = (bar: string, look: Look): string => {
    if (lineNumbers) return `${painted(`${PADDED_NUMBER} ${bar}`, look, depth)} `;
    return marked?.length ? `${bar === "│" ? " " : painted(bar, look, depth)} ` : "";
  };
  // Sixteen colours have nothing quiet enough to lie behind text.
  const band = depth > 4 ? opening({ background: style.looks.LineHighlight.background }, depth) : "";
  const bandEnd = band && FILL_LINE + RESET;
  return {
    lineStart: gutter("│", numberLook),
    markedLineStart: gutter("▶", { bold: true }) + band,
    markedLineEnd: `${bandEnd}\n`,
    markedLastLineEnd: bandEnd,
    numberWidth: lineNumbers ? Math.max(SMALLEST_GUTTER, numberWidth(settings)) : 0,
    firstLine,
    marked,
  };
}

function markup(settings: NativeSettings, depth: ColourDepth): Markup {
  const { style, rawControls, marked } = settings;
  return {
    wrap(type: TokenType): [string, string] {
      const look = lookOf(style, type);
      const open = rawControls && type === "Escape" ? "" : opening(look, depth);
      return [open, open && (marked?.length && !look.background ? RESET_TEXT : RESET)];
    },
    escapes: rawControls ? new Map([...VISIBLE_CONTROLS].filter(([code]) => code !== ESC)) : VISIBLE_CONTROLS,
    newline: "outside",
    lineEnd: "\n",
    ...lineMarkup(settings, depth),
  };
}

function terminalFormat(depth: ColourDepth): Format {
  const usualMarkups = new WeakMap<Style, Markup>();
  return {
    optionNames: [],
    create(settings: NativeSettings, sink: Sink): Writer<TokenBatch> {
      const { style, heading, lineNumbers, marked, rawControls } = settings;
      if (heading !== undefined) sink(`${painted(`==> ${withVisibleControls(heading)} <==`, { bold: true }, depth)}\n`);
      const make = (): Markup => markup(settings, depth);
      const isUsual = !lineNumbers && !marked?.length && !rawControls;
      return createRenderer(isUsual ? remembered(usualMarkups, style, make) : make(), sink);
    },
  };
}

export const TERMINAL_FORMATS: Record<ColourDepth, Format> = {
  1: terminalFormat(1),
  4: terminalFormat(4),
  8: terminalFormat(8),
  24: terminalFormat(24),
};
