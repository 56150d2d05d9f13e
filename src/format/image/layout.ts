// Where a grid of text lies in a picture, and whether that picture can be made.

import { HlError } from "../../errors.js";
import type { Grid } from "../grid.js";
import type { ImageOptions } from "./options.js";

/** A character's box in the chosen font. */
export interface Cell {
  width: number;
  ascent: number;
  descent: number;
}

export interface Layout {
  width: number;
  height: number;
  lineHeight: number;
  /** Where line numbers end, where their bar ends, and where the code begins. */
  numbersEnd: number;
  gutterEnd: number;
  textStart: number;
}

const LONGEST_SIDE = 32767;
const LONGEST_WEBP_SIDE = 16383;
/** Four bytes each while drawing. */
const MOST_PIXELS = 64_000_000;

export function layOut({ rows, columns }: Grid, cell: Cell, options: ImageOptions): Layout {
  const { pad, gutter } = options;
  const lineHeight = cell.ascent + cell.descent + options.linePad;
  const digits = gutter ? Math.max(gutter.leastDigits, String(options.firstLine + rows.length - 1).length) : 0;
  const numbersEnd = pad + Math.ceil(digits * cell.width);
  const gutterEnd = gutter ? numbersEnd + gutter.pad : 0;
  const textStart = gutter ? gutterEnd + gutter.pad : pad;
  const width = options.width || Math.max(1, Math.ceil(textStart + columns * cell.width + pad));
  const height = options.height || Math.max(1, rows.length) * lineHeight + 2 * pad;
  const longest = options.encoding === "webp" ? LONGEST_WEBP_SIDE : LONGEST_SIDE;
  if (Math.max(width, height) > longest || width * height > MOST_PIXELS) {
    throw new HlError(
      `the picture would be at least ${width} × ${height} pixels, and ${options.encoding} is limited to ${longest} a side ` +
        `and ${MOST_PIXELS / 1e6} million in all; take fewer lines, a smaller font_size, or a smaller width and height`,
    );
  }
  return { width, height, lineHeight, numbersEnd, gutterEnd, textStart };
}
