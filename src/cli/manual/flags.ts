// The options as the completions need them.

import type { OptionSpec } from "../option-table.js";
import { OPTION_GROUPS } from "../options.js";

/** Shell commands that print names, one a line. They ask hl, so the user's own lexers are offered too. */
export const NAME_LISTS = {
  lexers: String.raw`hl --list-lexers 2>/dev/null | cut -f1,3 | tr '\t ' '\n\n'`,
  styles: "hl --list-styles 2>/dev/null | cut -f1",
  formats: "hl --list-formatters 2>/dev/null | cut -f1",
};

export interface Flag extends OptionSpec {
  name: string;
  /** What its value may be. */
  names?: keyof typeof NAME_LISTS;
  paths?: "files" | "folders";
}

function namesFor(option: string): Flag["names"] {
  if (option === "lexer" || option === "format") return `${option}s`;
  return /(^|-)style$/.test(option) ? "styles" : undefined;
}

export function flags(): Flag[] {
  return Object.values(OPTION_GROUPS)
    .flatMap((table) => Object.entries(table))
    .map(([name, spec]) => {
      const { value = "" } = spec;
      const paths = value.includes("FILE") ? "files" : value.includes("DIR") ? "folders" : undefined;
      return { ...spec, name, names: value ? namesFor(name) : undefined, paths };
    });
}
