// Turns a style's entries into a look for every type, by Chroma's rules.

import { parentType, TOKEN_TYPES, type TokenType } from "../token/types.js";
import { isDark, toHex, toRgb } from "./colour.js";
import type { Entry } from "./entry.js";
import type { Look, Style } from "./style.js";

export type Entries = Map<TokenType, Entry>;

/** Moves a colour towards the middle. An unset one counts as white. */
function shifted(hex: string | undefined, share: number): string {
  const from = hex ?? "#ffffff";
  return toHex(
    toRgb(from).map((value) => Math.trunc(isDark(from) ? value + (255 - value) * share : value * (1 - share))),
  );
}

function isEmpty(entry: Entry | undefined): boolean {
  return Object.values(entry ?? {}).every((value) => value === undefined);
}

/** Each property comes from the first entry that sets it. */
export function mergeEntries(chain: readonly Entry[]): Look {
  const from = (key: keyof Look): Entry => chain.find((entry) => entry[key] !== undefined) ?? {};
  const look: Look = {
    color: from("color").color,
    ansiColor: from("color").ansiColor,
    background: from("background").background,
    ansiBackground: from("background").ansiBackground,
    border: from("border").border,
    bold: from("bold").bold || undefined,
    italic: from("italic").italic || undefined,
    underline: from("underline").underline || undefined,
  };
  return Object.fromEntries(Object.entries(look).filter(([, value]) => value !== undefined));
}

export function resolveStyle(name: string, written: Entries): Style {
  const entries: Entries = new Map([...written].filter(([, entry]) => !isEmpty(entry)));
  const declared = [...entries.keys()];
  const page: Entry = entries.get("Background") ?? {};
  const synthesised: [TokenType, Entry][] = [
    // Chroma lacks this type, so its styles never name it.
    ["GenericEmphStrong", { ...entries.get("GenericEmph"), ...entries.get("GenericStrong") }],
    ["LineHighlight", { background: shifted(page.background, 0.1) }],
    ["LineNumbers", { color: shifted(page.color, 0.5) }],
    ["LineNumbersTable", { color: shifted(page.color, 0.5) }],
  ];
  for (const [type, entry] of synthesised) if (!entries.has(type)) entries.set(type, entry);

  const base: Entry[] = [entries.get("Text") ?? {}, { ...page, background: undefined }];
  const lookOf = (type: TokenType): Look => {
    const chain: Entry[] = [];
    for (let at: TokenType | undefined = type; at; at = parentType(at)) chain.push(entries.get(at) ?? {});
    return mergeEntries(chain[0].noInherit ? [chain[0]] : [...chain, ...base]);
  };
  const looks = Object.fromEntries(TOKEN_TYPES.map((type) => [type, lookOf(type)])) as Record<TokenType, Look>;
  return { name, dark: page.background !== undefined && isDark(page.background), looks, declared };
}
