// Chroma's terminal formats: one sequence for each property, and a full reset after each token.

import { type Rgb, toRgb } from "../../style/colour.js";
import { NAMED_COLOURS } from "../../style/entry.js";
import type { TokenType } from "../../token/types.js";
import { escapeTable, terminalEscapes } from "../escaper.js";
import type { Format } from "../formatter.js";
import { BACKGROUND, CUBE_AND_GREYS, FOREGROUND, nearest, type Palette, sgr, sgrOf16 } from "../palette.js";
import type { Wrapping } from "../print.js";
import { renderApart } from "./render-apart.js";

const SIXTEEN: Palette = NAMED_COLOURS.map(([, colour], index) => [index, toRgb(colour)]);
const DIM_SEVEN = ["#800000", "#008000", "#808000", "#000080", "#800080", "#008080", "#c0c0c0"];
const XTERM: Palette = [...DIM_SEVEN.map((colour, i) => [i + 1, toRgb(colour)] as const), ...CUBE_AND_GREYS];

/** The "redmean" approximation of how different two colours look. */
function distance(a: Rgb, b: Rgb): number {
  const meanRed = (a[0] + b[0]) >> 1;
  const red = ((512 + meanRed) * (a[0] - b[0]) ** 2) >> 8;
  const blue = ((767 - meanRed) * (a[2] - b[2]) ** 2) >> 8;
  return red + 4 * (a[1] - b[1]) ** 2 + blue;
}

function terminal(colourSequence: (colour: Rgb, plane: number) => string): Format {
  return {
    optionNames: [],
    create(settings, sink) {
      const wrap = (type: TokenType): Wrapping => {
        const { bold, underline, italic, color, background } = settings.style.looks[type];
        const sequences = [
          bold && sgr(1),
          underline && sgr(4),
          italic && sgr(3),
          color && colourSequence(toRgb(color), FOREGROUND),
          background && colourSequence(toRgb(background), BACKGROUND),
        ];
        const open = sequences.filter(Boolean).join("");
        return [open, open && sgr(0)];
      };
      // The LF moves behind the reset.
      const escapes = escapeTable({ "\n": "" }, terminalEscapes(settings));
      return renderApart({ wrap, escapes, newline: "inside", lineEnd: "\n" }, sink);
    },
  };
}

export const chromaTerminal8: Format = terminal((colour, plane) => {
  const index = nearest(SIXTEEN, colour, distance);
  return (index < 8 ? "" : sgr(1)) + sgr(plane + (index % 8));
});

export const chromaTerminal16: Format = terminal((colour, plane) =>
  sgr(sgrOf16(nearest(SIXTEEN, colour, distance), plane)),
);

export const chromaTerminal256: Format = terminal((colour, plane) =>
  sgr(`${plane + 8};5;${nearest(XTERM, colour, distance)}`),
);

export const chromaTerminal16m: Format = terminal((colour, plane) => sgr(`${plane + 8};2;${colour.join(";")}`));
