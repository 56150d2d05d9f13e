// One entry of a Chroma style, such as `bold #f00 bg:#ansiblack`.

import { quoted } from "./safe-text.js";
import type { Look } from "./style.js";

/** A look as written: `false` switches an inherited flag off. */
export interface Entry extends Look {
  noInherit?: boolean;
}

/** Chroma's colour names, in the order of the terminal's palette. */
export const NAMED_COLOURS: readonly (readonly [name: string, hex: string])[] = [
  ["black", "#000000"],
  ["darkred", "#7f0000"],
  ["darkgreen", "#007f00"],
  ["brown", "#7f7f00"],
  ["darkblue", "#00007f"],
  ["purple", "#7f007f"],
  ["teal", "#007f7f"],
  ["lightgray", "#e5e5e5"],
  ["darkgray", "#555555"],
  ["red", "#ff0000"],
  ["green", "#00ff00"],
  ["yellow", "#ffff00"],
  ["blue", "#0000ff"],
  ["fuchsia", "#ff00ff"],
  ["turquoise", "#00ffff"],
  ["white", "#ffffff"],
];

/** `#rgb` or `#rrggbb`, with or without the `#`, as `#rrggbb`. */
export function parseHex(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}`;
}

function parseColour(text: string): [hex: string, ansi?: number] | undefined {
  const hex = parseHex(`#${text}`);
  if (hex) return [hex];
  const number = NAMED_COLOURS.findIndex(([name]) => text === name || text === `ansi${name}`);
  return number < 0 ? undefined : [NAMED_COLOURS[number][1], text.startsWith("ansi") ? number : undefined];
}

/** Every colour that comes out is plain hex, so no format needs to escape one. */
export function parseEntry(words: string, fail: (problem: string) => never): Entry {
  const entry: Entry = {};
  for (const word of words.match(/\S+/g) ?? []) {
    const flag = /^(no)?(bold|italic|underline|inherit)$/.exec(word);
    if (flag?.[2] === "inherit") entry.noInherit = flag[1] ? true : undefined;
    else if (flag) entry[flag[2] as "bold" | "italic" | "underline"] = flag[1] === undefined;
    else if (word === "bg:") entry.background = entry.ansiBackground = undefined;
    else {
      const [, place, text] = /^(bg:|border:|)#(.*)$/.exec(word) ?? fail(`unknown word ${quoted(word)}`);
      const [hex, ansi] = parseColour(text) ?? fail(`${quoted(word)} is not a colour; write #rgb or #rrggbb`);
      if (place === "border:") entry.border = hex;
      else if (place === "bg:") Object.assign(entry, { background: hex, ansiBackground: ansi });
      else Object.assign(entry, { color: hex, ansiColor: ansi });
    }
  }
  return entry;
}
