// The formats that other tools have under names that mean one of hl's own in `FORMATS`.

import type { FormatEntry } from "./formats.js";

export const PYGMENTS_FORMATS: readonly FormatEntry[] = [
  {
    name: "html",
    summary: "a fragment of a web page, or a whole one",
    extensions: [".html", ".htm"],
    load: () => (require("./pygments/html.js") as typeof import("./pygments/html.js")).pygmentsHtml,
  },
  {
    name: "svg",
    summary: "a vector picture",
    extensions: [".svg"],
    load: () => (require("./pygments/svg.js") as typeof import("./pygments/svg.js")).pygmentsSvg,
  },
  {
    name: "terminal",
    summary: "16 fixed colours",
    aliases: ["console"],
    depth: 4,
    load: () => (require("./pygments/terminal.js") as typeof import("./pygments/terminal.js")).pygmentsTerminal,
  },
  {
    name: "terminal256",
    summary: "256 colours",
    aliases: ["console256", "256"],
    depth: 8,
    load: () =>
      (require("./pygments/terminal-styled.js") as typeof import("./pygments/terminal-styled.js")).pygmentsTerminal256,
  },
  {
    name: "terminal16m",
    summary: "24-bit colour",
    aliases: ["console16m", "16m"],
    depth: 24,
    load: () =>
      (require("./pygments/terminal-styled.js") as typeof import("./pygments/terminal-styled.js")).pygmentsTerminal16m,
  },
];

export const CHROMA_FORMATS: readonly FormatEntry[] = [
  {
    name: "html",
    summary: "a web page",
    load: () => (require("./chroma/html.js") as typeof import("./chroma/html.js")).chromaHtml,
  },
  {
    name: "json",
    summary: "an array of tokens",
    load: () => (require("./chroma/tokens.js") as typeof import("./chroma/tokens.js")).chromaJson,
  },
  {
    name: "terminal",
    summary: "8 colours",
    depth: 4,
    load: () => (require("./chroma/terminal.js") as typeof import("./chroma/terminal.js")).chromaTerminal8,
  },
  {
    name: "terminal256",
    summary: "256 colours",
    depth: 8,
    load: () => (require("./chroma/terminal.js") as typeof import("./chroma/terminal.js")).chromaTerminal256,
  },
  {
    name: "terminal16m",
    summary: "24-bit colour",
    depth: 24,
    load: () => (require("./chroma/terminal.js") as typeof import("./chroma/terminal.js")).chromaTerminal16m,
  },
];
