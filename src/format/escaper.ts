// Character escapes for the formats that work on strings.

import { VISIBLE_CONTROLS } from "./controls.js";
import type { FormatSettings } from "./formatter.js";

export type Escapes = ReadonlyMap<number, string>;
export type Escaper = (text: string) => string;

/** From characters to code points, on top of `base`. */
export function escapeTable(byCharacter: Record<string, string>, base: Escapes = new Map()): Escapes {
  const added = Object.entries(byCharacter).map(([character, text]) => [character.charCodeAt(0), text] as const);
  return new Map([...base, ...added]);
}

/** For tables whose characters all lie in the Basic Multilingual Plane. */
export function escaper(escapes: Escapes): Escaper {
  const pattern = new RegExp(`[${[...escapes.keys()].map((code) => `\\u${hex(code, 4)}`).join("")}]`, "g");
  const replace = (character: string): string => escapes.get(character.charCodeAt(0)) ?? character;
  return (text) => (text.search(pattern) < 0 ? text : text.replace(pattern, replace));
}

export function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, "0");
}

export const HTML_ESCAPES: Escapes = escapeTable({
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
});
export const escapeHtml: Escaper = escaper(HTML_ESCAPES);
export const showControls: Escaper = escaper(VISIBLE_CONTROLS);

/** XML cannot hold most controls or these two noncharacters, not even as references. */
export const XML_CONTROLS: Escapes = escapeTable(
  { "\ufffe": "\ufffd", "\uffff": "\ufffd" },
  new Map([...VISIBLE_CONTROLS].filter(([code]) => code < 0x20)),
);
export const escapeXml: Escaper = escaper(new Map([...XML_CONTROLS, ...HTML_ESCAPES]));

const ESC = 0x1b;

export function terminalEscapes({ rawControls }: FormatSettings): Escapes {
  return rawControls ? new Map([...VISIBLE_CONTROLS].filter(([code]) => code !== ESC)) : VISIBLE_CONTROLS;
}
