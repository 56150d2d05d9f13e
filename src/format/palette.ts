// Terminal palettes, searched as Pygments and Chroma search them: entry by entry.

import type { Rgb } from "../style/colour.js";

export type Palette = readonly (readonly [index: number, colour: Rgb])[];

/** xterm's colours 16 to 255: a cube of six levels, then 24 greys. */
export const CUBE_AND_GREYS: Palette = Array.from({ length: 240 }, (_, i) => {
  const level = (place: number): number => {
    if (i >= 216) return 8 + 10 * (i - 216);
    const step = Math.floor(i / place) % 6;
    return step && 55 + 40 * step;
  };
  return [16 + i, [level(36), level(6), level(1)]];
});

/** Of equally near entries, the first wins. */
export function nearest(palette: Palette, colour: Rgb, distance: (a: Rgb, b: Rgb) => number): number {
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (const [index, entry] of palette) {
    const away = distance(colour, entry);
    if (away < least) [best, least] = [index, away];
  }
  return best;
}

export const FOREGROUND = 30;
export const BACKGROUND = 40;

/** The SGR parameter for one of the terminal's sixteen colours, on `FOREGROUND` or `BACKGROUND`. */
export function sgrOf16(index: number, plane: number): number {
  return plane + (index < 8 ? index : 52 + index);
}

export function sgr(parameters: string | number): string {
  return `\x1b[${parameters}m`;
}
