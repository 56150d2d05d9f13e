// Pygments' 256-colour and true-colour terminal formats.

import { type Rgb, toRgb } from "../../style/colour.js";
import type { Format } from "../formatter.js";
import { OptionReader } from "../option-reader.js";
import { BACKGROUND, CUBE_AND_GREYS, FOREGROUND, nearest, type Palette, sgr, sgrOf16 } from "../palette.js";
import { printConsole } from "./console.js";

const XTERM_SIXTEEN =
  "000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff";
const PALETTE: Palette = [
  ...XTERM_SIXTEEN.split(" ").map((digits, i) => [i, toRgb(`#${digits}`)] as const),
  ...CUBE_AND_GREYS,
];

function distance(a: Rgb, b: Rgb): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

function sequence(parameters: (string | false | undefined)[]): string {
  const joined = parameters.filter(Boolean).join(";");
  return joined && sgr(joined);
}

function styledTerminal(colourCode: (colour: Rgb, plane: number, ansi?: number) => string): Format {
  return {
    optionNames: ["linenos", "nobold", "noitalic", "nounderline"],
    create(settings, sink) {
      const read = new OptionReader(settings.options);
      const [noBold, noUnderline, noItalic] = ["nobold", "nounderline", "noitalic"].map((name) => read.flag(name));
      return printConsole(settings, sink, {
        wrap(type) {
          const { color, background, ansiColor, ansiBackground, bold, underline, italic } = settings.style.looks[type];
          const flags = [bold && !noBold && "01", underline && !noUnderline && "04", italic && !noItalic && "03"];
          const colours = [
            color && colourCode(toRgb(color), FOREGROUND, ansiColor),
            background && colourCode(toRgb(background), BACKGROUND, ansiBackground),
          ];
          return [
            sequence([...colours, ...flags]),
            sequence([color && "39", background && "49", flags.some(Boolean) && "00"]),
          ];
        },
        afterNumbers: "\n",
      });
    },
  };
}

export const pygmentsTerminal256: Format = styledTerminal((colour, plane, ansi) =>
  ansi === undefined ? `${plane + 8};5;${nearest(PALETTE, colour, distance)}` : String(sgrOf16(ansi, plane)),
);

export const pygmentsTerminal16m: Format = styledTerminal((colour, plane) => `${plane + 8};2;${colour.join(";")}`);
