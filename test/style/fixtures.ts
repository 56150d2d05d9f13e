import { readdirSync, readFileSync } from "node:fs";
import { readStyle } from "../../src/style/read-style.js";

const STYLES = new URL("../../styles/", import.meta.url);

export const BUNDLED = readdirSync(STYLES).map((file) => file.replace(/\.xml$/, ""));
export const bundledSource = (name) => readFileSync(new URL(`${name}.xml`, STYLES), "utf8");
export const bundled = (name) => readStyle(bundledSource(name), `${name}.xml`);

/** One entry a line, from line 2. */
export function xmlSource(entries) {
  const lines = Object.entries(entries).map(([type, words]) => `<entry type="${type}" style="${words}"/>\n`);
  return `<style name="t">\n${lines.join("")}</style>`;
}

export const xmlStyle = (entries) => readStyle(xmlSource(entries), "t.xml");

/** Slot base0X is the grey 1X1X1X, so a colour shows which slot it came from. */
export const SLOTS = Object.fromEntries([..."0123456789ABCDEF"].map((x) => [`base0${x}`, `1${x}`.repeat(3)]));

/** One slot a line, from line 1. A slot set to undefined is left out. */
export function base16Source(changes = {}) {
  const slots = Object.entries({ ...SLOTS, ...changes }).filter(([, value]) => value !== undefined);
  return slots.map(([key, value]) => `${key}: ${value}\n`).join("");
}
