// The optional drawing library and font, loaded only when a picture is asked for.

import { accessSync, constants, existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type * as CanvasLibrary from "@napi-rs/canvas";
import { HlError, UsageError } from "../../errors.js";
import { didYouMean } from "../../suggest.js";

export type Library = typeof CanvasLibrary;

const PACKAGED_FAMILY = "DejaVu Sans Mono";
const PACKAGED_FACES: Record<string, CanvasLibrary.FontFaceDescriptors> = {
  "": {},
  "-Bold": { weight: "bold" },
  "-Oblique": { style: "italic" },
  "-BoldOblique": { weight: "bold", style: "italic" },
};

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

/** A font stays registered for as long as the process runs. */
const registered = new Set<string>();

/** Gives the family's name. Faces that it lacks are made by slanting and thickening. */
function register(
  { GlobalFonts }: Library,
  family: string,
  file: string,
  face: CanvasLibrary.FontFaceDescriptors = {},
): string {
  const key = `${family} ${file}`;
  if (!registered.has(key) && !GlobalFonts.registerFromPath(file, family, face)) {
    throw new UsageError(`${JSON.stringify(file)} is not a font file`);
  }
  registered.add(key);
  return family;
}

/** The library does not say why it cannot load a file. */
function requireReadable(file: string): void {
  try {
    accessSync(file, constants.R_OK);
  } catch {
    throw new HlError(`${file}: permission denied`);
  }
}

/** Takes an installed family or a font file, and gives a CSS list of families. */
export function loadFont(library: Library, font: string = PACKAGED_FAMILY): string {
  let family: string | undefined;
  const installed = library.GlobalFonts.families.map((entry) => entry.family);
  if (font === PACKAGED_FAMILY) {
    for (const [suffix, face] of Object.entries(PACKAGED_FACES)) {
      const file = fromPackage("dejavu-fonts-ttf", (require) =>
        require.resolve(`dejavu-fonts-ttf/ttf/DejaVuSansMono${suffix}.ttf`),
      );
      family = register(library, "hl packaged font", file, face);
    }
  } else {
    family = installed.find((name) => name.toLowerCase() === font.toLowerCase());
    if (!family && !existsSync(font)) {
      throw new UsageError(
        `${JSON.stringify(font)} is neither an installed font nor a file${didYouMean(font, installed)}`,
      );
    }
    if (!family) requireReadable(font);
    family ??= register(library, `hl ${encodeURIComponent(font)}`, resolve(font));
  }
  // For the characters that a monospace font lacks.
  const fallbacks = installed.filter((name) => /CJK|Emoji|Symbol|^DejaVu Sans$/.test(name));
  return [family, ...fallbacks].map((name) => JSON.stringify(name)).join(", ");
}
