// The man page, made from the option tables.

import { EXAMPLES, SUMMARY } from "../help.js";
import type { OptionSpec } from "../option-table.js";
import { OPTION_GROUPS } from "../options.js";

type Entry = readonly [term: string, meaning: string];

const DESCRIPTION = [
  SUMMARY,
  "The language is detected unless -l names it. On a terminal the output is coloured, control characters are made " +
    "visible, and a finished text that is longer than the screen goes to a pager. Into a pipe or a file, the input " +
    "is copied as it is unless an option asks for more.",
  "A unified diff is shown in the languages of its files together with its changes, on a terminal and in HTML.",
];

const ENVIRONMENT: Entry[] = [
  ["NO_COLOR", "If not empty, turns colours off. --color and FORCE_COLOR outrank it."],
  ["FORCE_COLOR", "1, 2 or 3 asks for at least 16, 256 or 24-bit colours, also in a pipe; 0 for none."],
  ["TERM, COLORTERM", "Tell how many colours the terminal has. TERM=dumb turns off colours and the pager."],
  ["COLORFGBG", "Tells whether the terminal is light or dark, unless --light or --dark does."],
  ["PAGER", "The pager, as a shell command; less by default. Empty, or cat, means none."],
  ["LESS", "The flags of less. hl puts -R before them, and gives -F if there are none."],
  ["COLUMNS", "Where --wrap cuts lines when the output is not a terminal."],
  ["HL_LEXER_PATH", "Folders of Chroma XML lexers, separated by colons."],
  ["XDG_CONFIG_HOME, XDG_DATA_HOME, XDG_CACHE_HOME", "Replace ~/.config, ~/.local/share and ~/.cache below."],
];

const FILES: Entry[] = [
  [
    "~/.config/hl/config.json",
    "Optional settings, in JSON with comments: version (1), style, lightStyle, darkStyle, and lexers, an object " +
      "from file patterns to lexers. Options outrank it.",
  ],
  ["~/.local/share/hl/lexers", "The lexers of --install-lexers."],
  ["~/.cache/hl", "Your own lexers and styles, compiled. It is safe to remove."],
];

const STATUSES: Entry[] = [
  ["0", "All was done."],
  ["1", "An input or a check failed. The other inputs were still done."],
  ["2", "Wrong usage, or a fault in the configuration file."],
];

/** Hyphens stay ASCII so that flags can be searched for and copied. */
function roff(text: string): string {
  const special: Record<string, string> = {
    "\\": "\\e",
    "-": "\\-",
    "'": "\\(aq",
    '"': "\\(dq",
    "~": "\\(ti",
    "…": "...",
  };
  const byNumber = (character: string): string =>
    `\\[u${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
  return text
    .replace(/[-\\'"~]|[^ -~]/gu, (character) => special[character] ?? byNumber(character))
    .replace(/^\./, "\\&.");
}

function bold(text: string): string {
  return `\\fB${roff(text)}\\fR`;
}

function list(entries: readonly Entry[]): string[] {
  return entries.flatMap(([term, meaning]) => [".TP", bold(term), roff(meaning)]);
}

function option([name, { short, value, help, repeats }]: [string, OptionSpec]): string[] {
  const usage = `${short ? `${bold(`-${short}`)}, ` : ""}${bold(`--${name}`)}${value ? ` \\fI${roff(value)}\\fR` : ""}`;
  return [".TP", usage, roff(repeats ? `${help}; may be repeated` : help)];
}

export function manPage(version: string): string {
  const groups = Object.entries(OPTION_GROUPS).flatMap(([title, table], index) => [
    ...(index > 0 ? [`.SS "${roff(title)}"`] : []),
    ...Object.entries(table).flatMap(option),
  ]);
  const sections: Record<string, string[]> = {
    NAME: ["hl \\- highlight source code"],
    SYNOPSIS: ["\\fBhl\\fR [\\fIoptions\\fR] [\\fIFILE\\fR...]"],
    DESCRIPTION: [DESCRIPTION.map(roff).join("\n.PP\n")],
    OPTIONS: groups,
    EXAMPLES: list(EXAMPLES),
    ENVIRONMENT: list(ENVIRONMENT),
    FILES: list(FILES),
    "EXIT STATUS": list(STATUSES),
    "SEE ALSO": [`${bold("less")}(1), ${bold("git-diff")}(1), and the docs folder of the package.`],
  };
  const body = Object.entries(sections).flatMap(([title, lines]) => [`.SH "${title}"`, ...lines]);
  return `${[`.TH HL 1 "" "hl ${roff(version)}" "User Commands"`, ".nh", ".ad l", ...body].join("\n")}\n`;
}
