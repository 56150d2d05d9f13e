// Chroma's SVG: a sized picture with the style's background. It names fonts and embeds none.

import type { Look } from "../../style/style.js";
import type { Sink } from "../../token/stream.js";
import { escapeXml } from "../escaper.js";
import type { Format, FormatSettings } from "../formatter.js";
import { type Grid, type Run, toGrid } from "../grid.js";
import { isMarked } from "../marked-lines.js";
import { byType, printing, type Wrapping, wrap } from "../print.js";
import { hardenSpaces, SVG_NAMESPACE, svgProlog, textAttributes, tspan } from "../svg-text.js";

const FONT = 'font-family="Liberation Mono, DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14px"';
/** In pixels, for the widest of those fonts. */
const CELL_WIDTH = 8.43;
const LINE_EMS = 1.2;
const LINE_PIXELS = 14 * LINE_EMS;
/** How far a line's box lies below the baseline before it. */
const DESCENT_EMS = 0.25;

function span(look: Look, pageColour: string | undefined): Wrapping {
  const colour = look.color === pageColour ? undefined : look.color?.toLowerCase();
  return tspan(textAttributes({ ...look, color: colour }) + (look.underline ? ' text-decoration="underline"' : ""));
}

function box(row: number, x: string, width: string, colour: string): string {
  return `<rect x="${x}" y="${(row * LINE_EMS + DESCENT_EMS).toFixed(6)}em" width="${width}" height="${LINE_EMS}em" fill="${colour}" />\n`;
}

function draw({ rows, columns }: Grid, settings: FormatSettings, print: Sink): void {
  const { firstLine = 1, marked = [] } = settings;
  const { looks } = settings.style;
  const { color = "#000000", background = "#ffffff" } = looks.Background;
  const spans = byType((type) => span(looks[type], color));
  const digits = String(firstLine + rows.length - 1).length;
  const gutter = settings.lineNumbers ? digits + 2 : 0;
  const width = Math.ceil(CELL_WIDTH * (gutter + columns + 1));
  const height = 10 + Math.floor(LINE_PIXELS * (rows.length + 1));

  if (!settings.fragment) print(svgProlog("UTF-8"));
  print(
    `<svg width="${width}px" height="${height}px" ${SVG_NAMESPACE}>\n<rect width="100%" height="100%" fill="${background}"/>\n`,
  );
  print(`<g ${FONT} fill="${color}">\n`);
  rows.forEach((runs, row) => {
    if (isMarked(marked, firstLine + row)) print(box(row, "0", "100%", looks.LineHighlight.background ?? background));
    for (const { type, column, cells } of runs) {
      const colour = looks[type].background;
      if (colour) print(box(row, `${gutter + column}ch`, `${cells}ch`, colour));
    }
  });
  const show = ({ type, text }: Pick<Run, "type" | "text">): string => wrap(spans[type], hardenSpaces(escapeXml(text)));
  rows.forEach((runs, row) => {
    const number = gutter ? show({ type: "LineNumbers", text: `${String(firstLine + row).padStart(digits)}  ` }) : "";
    print(
      `<text x="0" y="${((row + 1) * LINE_EMS).toFixed(6)}em" xml:space="preserve">${number}${runs.map(show).join("")}\n</text>`,
    );
  });
  print("\n</g>\n</svg>\n");
}

export const chromaSvg: Format = {
  optionNames: [],
  create: (settings, sink) => printing(sink, (print) => toGrid((grid) => draw(grid, settings, print))),
};
