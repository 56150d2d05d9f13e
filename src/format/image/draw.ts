// Draws a grid of text on a canvas.

import type { Canvas, SKRSContext2D } from "@napi-rs/canvas";
import { isDark } from "../../style/colour.js";
import type { Look, Style } from "../../style/style.js";
import { cellCount } from "../columns.js";
import type { Grid } from "../grid.js";
import { isMarked } from "../marked-lines.js";
import { type Cell, type Layout, layOut } from "./layout.js";
import { type Library, loadFont, loadLibrary } from "./library.js";
import type { ImageOptions } from "./options.js";

/** A run of ASCII, or any other character as the reader sees it: its glyph may come from a font of another width. */
const DRAWN_TOGETHER = /[ -~]+(?!\p{M})|.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu;

export class Painter {
  readonly cell: Cell;
  private readonly library: Library = loadLibrary();
  private readonly families: string;
  private readonly page: string;

  constructor(
    private readonly options: ImageOptions,
    private readonly style: Style,
  ) {
    this.families = loadFont(this.library, options.font);
    this.page = style.looks.Background.background ?? "#ffffff";
    const context = this.library.createCanvas(1, 1).getContext("2d");
    this.choose(context, {});
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText("M");
    this.cell = { width, ascent: Math.ceil(fontBoundingBoxAscent), descent: Math.ceil(fontBoundingBoxDescent) };
  }

  private choose(context: SKRSContext2D, { color, bold, italic }: Look): void {
    context.font = `${italic ? "italic " : ""}${bold ? "bold " : ""}${this.options.fontSize}px ${this.families}`;
    context.fillStyle = color ?? (isDark(this.page) ? "#ffffff" : "#000000");
  }

  private text(context: SKRSContext2D, text: string, look: Look, left: number, top: number): void {
    const baseline = top + Math.floor(this.options.linePad / 2) + this.cell.ascent;
    let x = left;
    this.choose(context, look);
    for (const [part] of text.matchAll(DRAWN_TOGETHER)) {
      if (x >= context.canvas.width) break;
      context.fillText(part, x, baseline);
      x += cellCount(part) * this.cell.width;
    }
    if (look.underline) context.fillRect(left, baseline + 1, x - left, Math.ceil(this.options.fontSize / 14));
  }

  private gutter(context: SKRSContext2D, layout: Layout, rows: number): void {
    const { gutter, firstLine, pad } = this.options;
    if (!gutter) return;
    fill(context, gutter.look.background, 0, 0, layout.gutterEnd, layout.height);
    fill(context, gutter.separator ? gutter.look.color : undefined, layout.gutterEnd, 0, 1, layout.height);
    for (let row = 0; row < rows; row++) {
      const number = String(firstLine + row);
      const left = layout.numbersEnd - number.length * this.cell.width;
      if ((firstLine + row) % gutter.step === 0)
        this.text(context, number, gutter.look, left, pad + row * layout.lineHeight);
    }
  }

  paint(grid: Grid): Canvas {
    const { marked, markColour, firstLine, pad } = this.options;
    const layout = layOut(grid, this.cell, this.options);
    const { width, height, lineHeight } = layout;
    const rows = grid.rows.slice(0, Math.ceil(height / lineHeight));
    const canvas = this.library.createCanvas(width, height);
    const context = canvas.getContext("2d");
    fill(context, this.page, 0, 0, width, height);
    rows.forEach((runs, row) => {
      const top = pad + row * lineHeight;
      if (isMarked(marked, firstLine + row)) fill(context, markColour, layout.gutterEnd, top, width, lineHeight);
      for (const { type, text, column, cells } of runs) {
        const look = this.style.looks[type];
        const left = layout.textStart + column * this.cell.width;
        if (left >= width) break;
        fill(context, look.background, left, top, cells * this.cell.width, lineHeight);
        this.text(context, text, look, left, top);
      }
    });
    this.gutter(context, layout, rows.length);
    return canvas;
  }
}

function fill(
  context: SKRSContext2D,
  colour: string | undefined,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  if (!colour) return;
  context.fillStyle = colour;
  context.fillRect(Math.round(x), y, Math.round(x + width) - Math.round(x), height);
}
