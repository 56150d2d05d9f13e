// Finding styles. They are frozen, since what is made from a style is remembered.

import { UsageError } from "../errors.js";
import type { Style as FullStyle } from "../style/style.js";
import { didYouMean } from "../suggest.js";
import { TOKEN_TYPES } from "../token/types.js";
import { checkValue, isObject, STRING } from "./checks.js";
import { platform } from "./platform.js";
import type { Style } from "./types.js";

const COLOUR = /^#[\da-f]{6}$/i;

const byKey = new Map<string, Style>();
const checked = new WeakSet<Style>();

/** A style may be the caller's own object, and its colours go into the output as they are. */
export function adopt(style: Style): FullStyle {
  if (checked.has(style)) return style;
  if (typeof style?.name !== "string" || !isObject(style.looks)) {
    throw new UsageError("that is not a style; get one from findStyle, loadStyle or hl/styles/");
  }
  for (const type of TOKEN_TYPES) {
    const look = style.looks[type];
    const colours = isObject(look as unknown) && [look.color, look.background, look.border];
    if (!colours || colours.some((colour) => colour !== undefined && !COLOUR.test(colour))) {
      throw new UsageError(`style "${style.name}": ${type} needs a look whose colours are #rrggbb`);
    }
  }
  for (const part of [style, style.looks, ...Object.values(style.looks)]) Object.freeze(part);
  checked.add(style);
  return style;
}

/** Finds a style by its name, in any case. A name is never read as a path. */
export function findStyle(name: string): Style | undefined {
  checkValue("findStyle: the name", name, STRING);
  const key = name.toLowerCase();
  const style = byKey.get(key) ?? platform.findStyle(key);
  if (style) byKey.set(key, adopt(style));
  return style;
}

/** Lets styles be found by their names. They outrank built-in ones. */
export function registerStyle(...styles: Style[]): void {
  for (const style of styles) byKey.set(adopt(style).name.toLowerCase(), style);
}

/** The name of every style that can be found, in order. */
export function listStyles(): string[] {
  return [...new Set([...platform.styleNames(), ...byKey.keys()])].sort();
}

export function chooseStyle(style: string | Style): FullStyle {
  if (typeof style !== "string") return adopt(style);
  const found = byKey.get(style) ?? findStyle(style);
  if (found) return found;
  throw new UsageError(`unknown style "${style}"${didYouMean(style, listStyles()) || platform.advice("style")}`);
}
