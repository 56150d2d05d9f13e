// hl's own terminal formats. Colours are closed before each line's end and opened again after it, so any line
// can be shown without those before it.

import { nearestOf16, nearestOf256, toRgb } from "../../style/colour.js";
import type { Look, Style } from "../../style/style.js";
import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import type { TokenType } from "../../token/types.js";
import { VISIBLE_CONTROLS, withVisibleControls } from "../controls.js";
import type { Format } from "../formatter.js";
import { type Markup, PADDED_NUMBER } from "../markup.js";
import { createRenderer, withTables } from "../render.js";
import { PREPARED } from "./prepared.js";
import { type Change, GUTTER_END, type NativeSettings, numberWidth, remembered } from "./settings.js";

/** In bits, as Node's `getColorDepth` gives it. 1 is no colour. */
export type ColourDepth = 1 | 4 | 8 | 24;

const RESET = "\x1b[0m";
/** Leaves a marked line's background as it is. */
const RESET_TEXT = "\x1b[22;23;24;39m";
const FILL_LINE = "\x1b[K";
const FOREGROUND = 30;
const BACKGROUND = 40;
const ESC = 0x1b;
const TAB_WIDTH = 8;
const USUAL_COLUMNS = 80;
const BLACK = 0;
const RED = 1;
const GREEN = 2;
const BRIGHT_WHITE = 15;
/** For a light terminal and a dark one. Of 256 colours, these are the quietest that are not grey. */
const BANDS = {
  8: { added: ["#d7ffd7", "#005f00"], removed: ["#ffd7d7", "#5f0000"] },
  24: { added: ["#dcf7df", "#11301a"], removed: ["#ffe3e1", "#401619"] },
};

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

/** The gutter is as wide as a whole number of tabs, so the terminal's own tab stops fit the code. */
function numberColumn(settings: NativeSettings): [width: number, gap: string] {
  const digits = numberWidth(settings);
  if (digits === TAB_WIDTH - "│ ".length) return [digits, ""];
  return [Math.ceil((digits + " │ ".length) / TAB_WIDTH) * TAB_WIDTH - " │ ".length, " "];
}

function numberLook({ style }: NativeSettings): Look {
  return { ...style.looks.LineNumbers, background: undefined };
}

/** A mark's own gutter is too narrow to keep the terminal's tab stops. */
function needsLayout({ wrap, tabWidth, marked, lineNumbers }: NativeSettings): boolean {
  return Boolean(wrap || tabWidth || (marked?.length && !lineNumbers));
}

function lineMarkup(settings: NativeSettings, depth: ColourDepth, changeBand: string): Partial<Markup> {
  const { style, lineNumbers, firstLine, marked, screen } = settings;
  const [width, gap] = lineNumbers ? numberColumn(settings) : [0, ""];
  const gutter = (bar: string, look: Look): string => {
    if (lineNumbers) return `${painted(PADDED_NUMBER + gap + bar, look, depth)} `;
    return marked?.length ? `${bar === "│" ? " " : painted(bar, look, depth)} ` : "";
  };
  const gutterEnd = needsLayout(settings) ? GUTTER_END : "";
  // Sixteen colours have nothing quiet enough to lie behind text.
  const hasBand = depth > 4 && !changeBand && marked?.length;
  const band = hasBand ? opening({ background: style.looks.LineHighlight.background }, depth) : "";
  // A row is filled before its text: tabs paint nothing, and filling after a full row erases its last character.
  const changeFill = changeBand && screen?.isDirect ? changeBand + FILL_LINE + RESET : "";
  return {
    lineStart: gutter("│", numberLook(settings)) + gutterEnd + changeFill,
    markedLineStart: gutter("▶", { bold: true }) + gutterEnd + changeFill + (band && band + FILL_LINE),
    markedLineEnd: `${band && RESET}\n`,
    markedLastLineEnd: band && RESET,
    numberWidth: width,
    firstLine,
    marked,
  };
}

function followsTerminal({ looks }: Style): boolean {
  return looks.Background.background === undefined && looks.Keyword.ansiColor !== undefined;
}

/** The background of a changed line, if the terminal has a quiet one and it is known whether that must be dark. */
function bandColour({ style, screen }: NativeSettings, depth: ColourDepth, change: Change): string | undefined {
  const isDark = followsTerminal(style) ? screen?.isDark : style.dark;
  if (isDark === undefined || depth === 1 || depth === 4) return undefined;
  return BANDS[depth][change][Number(isDark)];
}

/** Without a band, the change colours the sign's background and whatever the language leaves plain. */
function changedLook(style: Style, type: TokenType, change: Change, band: string | undefined): Look {
  const ansiColor = change === "added" ? GREEN : RED;
  const look = lookOf(style, type);
  const isSign = type === (change === "added" ? "GenericInserted" : "GenericDeleted");
  if (band) return isSign ? { ansiColor, background: band } : { ...look, background: band, ansiBackground: undefined };
  if (isSign) return { ansiBackground: ansiColor, ansiColor: change === "added" ? BLACK : BRIGHT_WHITE };
  const isPlain = look.ansiColor === undefined && (look.color ?? style.looks.Text.color) === style.looks.Text.color;
  return isPlain ? { ...look, ansiColor } : look;
}

export function terminalMarkup(settings: NativeSettings, depth: ColourDepth, change?: Change): Markup {
  const { style, rawControls, marked } = settings;
  const band = change && bandColour(settings, depth, change);
  const hasUsualTokens = depth !== 1 && !change && !rawControls && !marked?.length;
  const markup: Markup = {
    wrap(type: TokenType): [string, string] {
      const look = change ? changedLook(style, type, change, band) : lookOf(style, type);
      const open = rawControls && type === "Escape" ? "" : opening(look, depth);
      return [open, open && (marked?.length && !look.background ? RESET_TEXT : RESET)];
    },
    get escapes(): Markup["escapes"] {
      return rawControls ? new Map([...VISIBLE_CONTROLS].filter(([code]) => code !== ESC)) : VISIBLE_CONTROLS;
    },
    newline: "outside",
    lineEnd: "\n",
    ...lineMarkup(settings, depth, opening({ background: band }, depth)),
  };
  return withTables(markup, hasUsualTokens ? PREPARED.get(style)?.tables(depth) : undefined);
}

function laidOut(
  settings: NativeSettings,
  depth: ColourDepth,
  render: (sink: Sink) => Writer<TokenBatch>,
  sink: Sink,
): Writer<TokenBatch> {
  const { LayoutWriter } = require("./layout.js") as typeof import("./layout.js");
  const { cellCount } = require("../columns.js") as typeof import("../columns.js");
  const { wrap, tabWidth = TAB_WIDTH, screen, lineNumbers } = settings;
  const bar = `${painted("│", numberLook(settings), depth)} `;
  const continuation = (width: number): string => (lineNumbers ? " ".repeat(width - 2) + bar : " ".repeat(width));
  const columns = wrap ? (screen?.columns ?? USUAL_COLUMNS) : undefined;
  const layout = new LayoutWriter({ tabWidth, columns, measure: screen?.measure ?? cellCount, continuation }, sink);
  const renderer = render(layout.write);
  return {
    write: renderer.write,
    end(): void {
      renderer.end();
      layout.end();
    },
  };
}

function terminalFormat(depth: ColourDepth): Format {
  const usualMarkups = new WeakMap<Style, Markup>();
  return {
    optionNames: [],
    create(settings: NativeSettings, sink: Sink): Writer<TokenBatch> {
      const { style, heading, lineNumbers, marked, rawControls } = settings;
      if (heading !== undefined) sink(`${painted(`==> ${withVisibleControls(heading)} <==`, { bold: true }, depth)}\n`);
      const make = (change?: Change): Markup => terminalMarkup(settings, depth, change);
      const isUsual = !lineNumbers && !marked?.length && !rawControls && !needsLayout(settings);
      const render = (to: Sink): Writer<TokenBatch> =>
        settings.showsChanges
          ? (require("./changes.js") as typeof import("./changes.js")).createChangeRenderer(make, to)
          : createRenderer(isUsual ? remembered(usualMarkups, style, make) : make(), to);
      return needsLayout(settings) ? laidOut(settings, depth, render, sink) : render(sink);
    },
  };
}

export const TERMINAL_FORMATS: Record<ColourDepth, Format> = {
  1: terminalFormat(1),
  4: terminalFormat(4),
  8: terminalFormat(8),
  24: terminalFormat(24),
};
