// Light and dark twins, and Tartrazine's names for them.

import { findStyle, requireStyle } from "../../catalog/styles.js";
import { warn } from "../messages.js";

export type Variant = "light" | "dark";

const VARIANT_SUFFIX = /-(light|dark)$/;
/** Families that have no style under their bare name. */
const FAMILIES = new Map([["catppuccin", "catppuccin-mocha"]]);

function twinOf(name: string, variant: Variant): string {
  const base = name.replace(VARIANT_SUFFIX, "");
  if (findStyle(`${base}-${variant}`)) return `${base}-${variant}`;
  const known = FAMILIES.get(base) ?? (!findStyle(name) && findStyle(base) ? base : name);
  const { dark, counterpart } = requireStyle(known);
  if (dark === (variant === "dark")) return known;
  if (!counterpart && base !== "default") warn(`the style ${known} has no ${variant} twin; using hl-${variant}`);
  return counterpart ?? `hl-${variant}`;
}

/** The style for a theme's name, which may end in a variant that no style's name has. */
export function resolveTheme(name: string | undefined, variant: Variant | undefined): string | undefined {
  if (name === undefined) return undefined;
  const named = findStyle(name) ? undefined : (VARIANT_SUFFIX.exec(name)?.[1] as Variant | undefined);
  const wanted = variant ?? named;
  return wanted ? twinOf(name, wanted) : (FAMILIES.get(name) ?? name);
}
