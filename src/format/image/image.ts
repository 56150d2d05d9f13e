// The image formats. They need Node, and hold the whole input until it ends.

import type { Canvas } from "@napi-rs/canvas";
import type { Format } from "../formatter.js";
import { toGrid } from "../grid.js";
import { encodeBmp } from "./bmp.js";
import { Painter } from "./draw.js";
import { layOut } from "./layout.js";
import { type Encoding, IMAGE_OPTIONS, type ImageOptions, readImageOptions } from "./options.js";

/** The GIF encoder chooses its palette from every nth pixel. */
const GIF_SAMPLING = 3;

function encode(canvas: Canvas, { encoding, quality }: ImageOptions): Uint8Array {
  const { width, height } = canvas;
  if (encoding === "bmp")
    return encodeBmp(canvas.getContext("2d").getImageData(0, 0, width, height).data, width, height);
  if (encoding === "gif") return canvas.encodeSync("gif", GIF_SAMPLING);
  return encoding === "png" ? canvas.encodeSync("png") : canvas.encodeSync(encoding, quality);
}

function image(encoding: Encoding): Format {
  return {
    optionNames: IMAGE_OPTIONS,
    create(settings, sink) {
      const options = readImageOptions(settings, encoding);
      const painter = new Painter(options, settings.style);
      return toGrid(
        (grid) => sink(encode(painter.paint(grid), options)),
        // Too much input is refused as it comes, not once it has filled the memory.
        (grid) => layOut(grid, painter.cell, options),
      );
    },
  };
}

export const png: Format = image("png");
export const jpeg: Format = image("jpeg");
export const webp: Format = image("webp");
export const gif: Format = image("gif");
export const bmp: Format = image("bmp");
