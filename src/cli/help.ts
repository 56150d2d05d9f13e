// The text of --help.

import type { OptionSpec, OptionTable } from "./option-table.js";
import { OPTION_GROUPS } from "./options.js";

export const SYNOPSIS = "hl [options] [FILE…]";
export const SUMMARY = "Highlights source code. With no FILE, or with -, it reads standard input.";

export const EXAMPLES: readonly [command: string, purpose: string][] = [
  ["hl main.c", "a coloured cat"],
  ["hl main.c -f html -s monokai > out.html", "a web page"],
  ["hl -n --lines 40:60 --mark 52 app.py", "a part, with one line marked"],
  ["git diff | hl", "the changes, in their languages' colours"],
  ["tail -f events.log | hl -l json", "lines as they arrive"],
];

const OPTION_COLUMN = 28;
const EXAMPLE_COLUMN = 44;

function describe([name, { short, value, help }]: [string, OptionSpec]): string {
  const flags = name === short ? `-${short}` : `${short ? `-${short}, ` : "    "}--${name}`;
  const usage = value ? `${flags} ${value}` : flags;
  return `  ${usage.padEnd(OPTION_COLUMN - 1)} ${help}\n`;
}

export function describeOptions(table: OptionTable): string {
  return Object.entries(table).map(describe).join("");
}

export function helpText(): string {
  const examples = EXAMPLES.map(([command, purpose]) => `  ${command.padEnd(EXAMPLE_COLUMN)}${purpose}\n`);
  const groups = Object.entries(OPTION_GROUPS).map(([title, table]) => `\n${title}:\n${describeOptions(table)}`);
  return `Usage: ${SYNOPSIS}\n${SUMMARY}\n\nExamples:\n${examples.join("")}${groups.join("")}`;
}
