// The library in a browser: beyond plain text and the two default styles, it knows only what is registered.

import type { Style } from "../style/style.js";
import type { PackedLexer } from "./packed.js";
import type { Platform } from "./platform-shape.js";

/** The build supplies this, as JSON. */
declare const HL_DEFAULTS: string;

const defaults: { plainText: PackedLexer; styles: Record<string, Style> } = JSON.parse(HL_DEFAULTS);
const plainText: PackedLexer = { ...defaults.plainText, needs: () => ({}) };
const styles = new Map(Object.entries(defaults.styles));
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export const platform: Platform = {
  findLexer: (name) => (plainText.terms.includes(`name ${name.toLowerCase()}`) ? plainText : undefined),
  findLexerByMimeType: () => undefined,
  detectLexer: () => undefined,
  listLexers: () => [plainText],
  findStyle: (key) => styles.get(key),
  styleNames: () => [...styles.keys()],
  advice: (kind) => `; in a browser, import it from hl/${kind}s/ and pass or register it`,
  decode: (bytes) => decoder.decode(bytes),
};
