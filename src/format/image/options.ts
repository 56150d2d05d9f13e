// The options of the image formats: Pygments' names, and Tartrazine's size and quality.

import type { Look } from "../../style/style.js";
import type { FormatSettings } from "../formatter.js";
import { readMarked } from "../marked-lines.js";
import type { LineRange } from "../markup.js";
import { OptionReader } from "../option-reader.js";

export const IMAGE_OPTIONS = [
  "image_format",
  "image_pad",
  "line_pad",
  "font_name",
  "font_size",
  "width",
  "height",
  "quality",
  "hl_lines",
  "hl_color",
  "line_numbers",
  "line_number_start",
  "line_number_step",
  "line_number_bg",
  "line_number_fg",
  "line_number_chars",
  "line_number_bold",
  "line_number_italic",
  "line_number_separator",
  "line_number_pad",
] as const;

const ENCODINGS = ["png", "jpeg", "webp", "gif", "bmp"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface Gutter {
  look: Look;
  step: number;
  leastDigits: number;
  separator: boolean;
  pad: number;
}

/** Lengths are in pixels. */
export interface ImageOptions {
  encoding: Encoding;
  quality: number;
  font: string | undefined;
  fontSize: number;
  pad: number;
  linePad: number;
  /** 0 fits the text. */
  width: number;
  height: number;
  firstLine: number;
  marked: readonly LineRange[];
  markColour: string | undefined;
  gutter: Gutter | undefined;
}

type Reader = OptionReader<(typeof IMAGE_OPTIONS)[number]>;

function readGutter(read: Reader, look: Look): Gutter {
  return {
    look: {
      color: read.colour("line_number_fg") ?? look.color,
      background:
        read.text("line_number_bg") === "None" ? undefined : (read.colour("line_number_bg") ?? look.background),
      bold: read.flag("line_number_bold"),
      italic: read.flag("line_number_italic"),
    },
    step: read.integer("line_number_step", 1) ?? 1,
    leastDigits: read.integer("line_number_chars") ?? 2,
    separator: read.flag("line_number_separator") ?? true,
    pad: read.integer("line_number_pad") ?? 6,
  };
}

export function readImageOptions(settings: FormatSettings, encoding: Encoding): ImageOptions {
  const read: Reader = new OptionReader(settings.options);
  const { looks } = settings.style;
  const firstLine = read.integer("line_number_start") ?? settings.firstLine ?? 1;
  const gutter = readGutter(read, looks.LineNumbers);
  const parseEncoding = (name: string): Encoding | undefined =>
    ENCODINGS.find((known) => known === name.toLowerCase().replace("jpg", "jpeg"));
  return {
    encoding: read.parsed("image_format", `one of ${ENCODINGS.join(", ")}`, parseEncoding) ?? encoding,
    quality: read.integer("quality", 1, 100) ?? 90,
    font: read.text("font_name") || undefined,
    fontSize: read.integer("font_size", 1, 1000) ?? 14,
    pad: read.integer("image_pad") ?? 10,
    linePad: read.integer("line_pad") ?? 2,
    width: read.integer("width") ?? 0,
    height: read.integer("height") ?? 0,
    firstLine,
    marked: readMarked(settings, read, firstLine),
    markColour: read.colour("hl_color") ?? looks.LineHighlight.background,
    gutter: (read.flag("line_numbers") ?? settings.lineNumbers) ? gutter : undefined,
  };
}
