// The formats by name. Each is loaded when it is chosen, so a run pays only for its own.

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
  terminalEntry(4, "terminal", "16 colours"),
  terminalEntry(8, "terminal256", "256 colours"),
  terminalEntry(24, "terminal16m", "24-bit colour"),
  {
    name: "json",
    summary: "an array of tokens",
    extensions: [".json"],
    load: () => (require("./native/json.js") as typeof import("./native/json.js")).nativeJson,
  },
];

export function requireFormat(name: string): FormatEntry {
  const wanted = name.toLowerCase();
  const entry = FORMATS.find((each) => each.name === wanted || each.aliases?.includes(wanted));
  if (entry) return entry;
  const names = FORMATS.flatMap((each) => [each.name, ...(each.aliases ?? [])]);
  throw unknownName("format", name, names, "--list-formatters");
}

export function formatForFile(file: string): FormatEntry | undefined {
  return FORMATS.find(({ extensions }) => extensions?.some((extension) => file.toLowerCase().endsWith(extension)));
}
