// The optional drawing library and font, loaded only when a picture is asked for.

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type * as CanvasLibrary from "@napi-rs/canvas";
import { HlError, UsageError } from "../../errors.js";
import { didYouMean } from "../../suggest.js";

export type Library = typeof CanvasLibrary;

const PACKAGED_FAMILY = "DejaVu Sans Mono";
const PACKAGED_FACES = ["", "-Bold", "-Oblique", "-BoldOblique"];

function fromPackage<Value>(name: string, load: (require: NodeJS.Require) => Value): Value {
  try {
    return load(createRequire(import.meta.url));
  } catch (cause) {
    throw new HlError(`images need the optional package ${name}; add it to hl's folder with: npm install ${name}`, {
      cause,
    });
  }
}

export function loadLibrary(): Library {
  return fromPackage("@napi-rs/canvas", (require) => require("@napi-rs/canvas"));
}

/** The family names under which font files are registered, by their first file. */
const registered = new Map<string, string>();

function register({ GlobalFonts }: Library, files: readonly string[]): string {
  let family = registered.get(files[0]);
  if (family) return family;
  family = `hl font ${registered.size}`;
  for (const file of files) {
    if (!GlobalFonts.registerFromPath(file, family)) throw new UsageError(`${file} is not a font file`);
  }
  registered.set(files[0], family);
  return family;
}

/** Takes an installed family or a font file, and gives a CSS list of families. */
export function loadFont(library: Library, font: string = PACKAGED_FAMILY): string {
  let family: string | undefined;
  const installed = library.GlobalFonts.families.map((entry) => entry.family);
  if (font === PACKAGED_FAMILY) {
    const files = fromPackage("dejavu-fonts-ttf", (require) =>
      PACKAGED_FACES.map((face) => require.resolve(`dejavu-fonts-ttf/ttf/DejaVuSansMono${face}.ttf`)),
    );
    family = register(library, files);
  } else {
    family = installed.find((name) => name.toLowerCase() === font.toLowerCase());
    if (!family && !existsSync(font)) {
      throw new UsageError(
        `${JSON.stringify(font)} is neither an installed font nor a file${didYouMean(font, installed)}`,
      );
    }
    family ??= register(library, [font]);
  }
  // The library does not look for missing glyphs by itself.
  const fallbacks = installed.filter((name) => /CJK|Emoji|Symbol|^DejaVu Sans$/.test(name));
  return [family, ...fallbacks].map((name) => JSON.stringify(name)).join(", ");
}
