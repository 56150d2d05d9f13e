// The formats by name. Each is loaded when it is chosen, so a run pays only for its own.
// These also run in a browser; the images, which need Node, are in image/formats.ts.

import { unknownName } from "../errors.js";
import type { Format } from "./formatter.js";
import { nativeHtml } from "./native/html.js";
import { type ColourDepth, TERMINAL_FORMATS } from "./native/terminal.js";

export interface FormatEntry {
  name: string;
  summary: string;
  aliases?: readonly string[];
  /** Those of an output file that choose this format. */
  extensions?: readonly string[];
  /** Set for the formats that are meant for a terminal. */
  depth?: ColourDepth;
  load(): Format;
}

export function terminalEntry(depth: ColourDepth, name: string = "terminal", summary: string = ""): FormatEntry {
  return { name, summary, depth, load: () => TERMINAL_FORMATS[depth] };
}

export const FORMATS: readonly FormatEntry[] = [
  { name: "html", summary: "a web page, or a fragment of one", extensions: [".html", ".htm"], load: () => nativeHtml },
  { ...terminalEntry(4, "terminal", "16 colours"), aliases: ["console"] },
  { ...terminalEntry(8, "terminal256", "256 colours"), aliases: ["console256", "256"] },
  { ...terminalEntry(24, "terminal16m", "24-bit colour"), aliases: ["console16m", "16m"] },
  {
    name: "json",
    summary: "an array of tokens",
    extensions: [".json"],
    load: () => (require("./native/json.js") as typeof import("./native/json.js")).nativeJson,
  },
  {
    name: "latex",
    summary: "a fancyvrb environment, or a document",
    aliases: ["tex"],
    extensions: [".tex"],
    load: () => (require("./pygments/latex.js") as typeof import("./pygments/latex.js")).pygmentsLatex,
  },
  {
    name: "rtf",
    summary: "a Rich Text document",
    extensions: [".rtf"],
    load: () => (require("./pygments/rtf.js") as typeof import("./pygments/rtf.js")).pygmentsRtf,
  },
  {
    name: "bbcode",
    summary: "forum markup",
    aliases: ["bb"],
    load: () => (require("./pygments/tags.js") as typeof import("./pygments/tags.js")).pygmentsBbcode,
  },
  {
    name: "pango",
    summary: "Pango markup",
    aliases: ["pangomarkup"],
    load: () => (require("./pygments/tags.js") as typeof import("./pygments/tags.js")).pygmentsPango,
  },
  {
    name: "irc",
    summary: "IRC colour codes",
    load: () => (require("./pygments/irc.js") as typeof import("./pygments/irc.js")).pygmentsIrc,
  },
  {
    name: "groff",
    summary: "input for groff",
    aliases: ["troff", "roff"],
    load: () => (require("./pygments/groff.js") as typeof import("./pygments/groff.js")).pygmentsGroff,
  },
  {
    name: "raw",
    summary: "a token a line, in Pygments' notation",
    extensions: [".raw"],
    load: () => (require("./pygments/raw.js") as typeof import("./pygments/raw.js")).pygmentsRaw,
  },
  {
    name: "testcase",
    summary: "a Python test of the tokens",
    load: () => (require("./pygments/raw.js") as typeof import("./pygments/raw.js")).pygmentsTestcase,
  },
  {
    name: "text",
    summary: "the text alone",
    aliases: ["null", "noop"],
    extensions: [".txt"],
    load: () => (require("./plain.js") as typeof import("./plain.js")).plainText,
  },
  {
    name: "svg",
    summary: "a vector picture",
    extensions: [".svg"],
    load: () => (require("./chroma/svg.js") as typeof import("./chroma/svg.js")).chromaSvg,
  },
  {
    name: "tokens",
    summary: "a token a line, in Chroma's notation",
    load: () => (require("./chroma/tokens.js") as typeof import("./chroma/tokens.js")).chromaTokens,
  },
  {
    name: "terminal8",
    summary: "8 colours, and bold for the bright ones",
    depth: 4,
    load: () => (require("./chroma/terminal.js") as typeof import("./chroma/terminal.js")).chromaTerminal8,
  },
  {
    name: "terminal16",
    summary: "the nearest of Chroma's 16 colours",
    depth: 4,
    load: () => (require("./chroma/terminal.js") as typeof import("./chroma/terminal.js")).chromaTerminal16,
  },
  {
    name: "highlights",
    summary: "HTML for the CSS Custom Highlight API",
    load: () => (require("./highlights.js") as typeof import("./highlights.js")).highlights,
  },
];

export function requireFormat(name: string, formats: readonly FormatEntry[] = FORMATS): FormatEntry {
  const wanted = name.toLowerCase();
  const entry = formats.find((each) => each.name === wanted || each.aliases?.includes(wanted));
  if (entry) return entry;
  const names = formats.flatMap((each) => [each.name, ...(each.aliases ?? [])]);
  throw unknownName("format", name, names, "--list-formatters");
}

export function formatForFile(file: string, formats: readonly FormatEntry[] = FORMATS): FormatEntry | undefined {
  return formats.find(({ extensions }) => extensions?.some((extension) => file.toLowerCase().endsWith(extension)));
}
