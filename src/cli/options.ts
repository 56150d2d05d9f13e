// The one definition of the options. Parsing, --help, the man page and the completions all come from it.

import { AUTHOR_OPTIONS } from "./authors/options.js";
import { PEER_OPTIONS, PEERS } from "./compat/options.js";
import { DOCUMENT_OPTIONS } from "./documents/options.js";
import type { OptionTable, OptionValues } from "./option-table.js";

const WHEN = ["auto", "always", "never"];

const MAIN = {
  lexer: { short: "l", value: "NAME|FILE.xml", help: "the language, or a+b for a template (default: detected)" },
  style: { short: "s", value: "NAME|FILE", help: "the colours: a name, Chroma XML, base16 or a VS Code theme" },
  format: { short: "f", value: "NAME", help: "html, json, svg, … (default: by -o, else the terminal)" },
  output: { short: "o", value: "FILE", help: "write here, replacing the file only when done" },
  "line-numbers": { short: "n", help: "number the lines" },
  lines: { value: "FROM:TO", help: "show only these lines" },
  mark: { value: "3,7:9", repeats: true, help: "mark these lines" },
  wrap: { help: "wrap long lines" },
  "tab-width": { value: "N", help: "the columns between tab stops" },
  headers: { value: "WHEN", choices: WHEN, help: "name each file above its code: auto (if several), always, never" },
  light: { help: "colours for a light background" },
  dark: { help: "colours for a dark background" },
  config: { value: "FILE", help: "read the settings here (default: ~/.config/hl/config.json)" },
  "no-config": { help: "read no settings" },
} as const satisfies OptionTable;

const INPUT = {
  filename: { value: "NAME", help: "detect and title standard input by this name" },
  encoding: { value: "NAME", help: "of the input (default: UTF-8, or UTF-16/32 where evident)" },
  binary: { help: "show binary files too" },
  "lexer-path": { value: "DIR", repeats: true, help: "look here first for Chroma XML lexers (also HL_LEXER_PATH)" },
} as const satisfies OptionTable;

const TERMINAL = {
  color: { value: "WHEN", choices: WHEN, help: "auto colours a terminal only; always; never" },
  paging: { value: "WHEN", choices: WHEN, help: "use $PAGER or less: auto (a long, finished text), always, never" },
  "no-pager": { help: "the same as --paging never" },
  "terminal-width": { value: "N", help: "where --wrap cuts (default: the terminal's width)" },
  "raw-colors": { help: "let the input's own colour codes through" },
} as const satisfies OptionTable;

const WEB = {
  fragment: { help: "only the code's element, not a whole page" },
  "inline-styles": { help: "style attributes in place of classes" },
  css: { help: "print only the stylesheet" },
  title: { value: "TEXT", help: "the page's title (default: the file's name)" },
  "dark-style": { value: "NAME|FILE", help: "a second style, for readers who prefer dark colours" },
  "dark-class": { value: "CLASS", help: "use the dark style within this class instead" },
  "min-contrast": { value: "RATIO", help: "lift the style's colours to this WCAG ratio, such as 4.5" },
  "show-errors": { help: "give Error tokens the style's box" },
} as const satisfies OptionTable;

export const QUESTIONS = {
  detect: { help: "print each file's language and the reason for it" },
  check: { help: "print file:line:column of each Error token, and fail if there is one" },
  "list-lexers": { help: "list the languages" },
  "list-styles": { help: "list the styles" },
  "preview-styles": { help: "show a sample, or FILE, in every style" },
  "list-formatters": { help: "list the formats" },
  completions: { value: "SHELL", choices: ["bash", "zsh", "fish"], help: "print completions for bash, zsh or fish" },
  help: { short: "h", help: "print this help" },
  version: { short: "V", help: "print the version" },
} as const satisfies OptionTable;

const COMPAT = {
  compat: { value: "TOOL", choices: PEERS, help: "as first argument: behave as pygmentize, chroma or tartrazine" },
} as const satisfies OptionTable;

export const OPTION_GROUPS: Record<string, OptionTable> = {
  Options: MAIN,
  Input: INPUT,
  Terminal: TERMINAL,
  HTML: WEB,
  "Documentation builds": DOCUMENT_OPTIONS,
  "Your own lexers": AUTHOR_OPTIONS,
  Questions: QUESTIONS,
  "Other tools (most of their flags work here too: see docs/migrating.md)": COMPAT,
};

const ALL = {
  // V8 then makes a hash table at once, not a new shape for each key.
  __proto__: null,
  ...PEER_OPTIONS,
  ...MAIN,
  ...INPUT,
  ...TERMINAL,
  ...WEB,
  ...DOCUMENT_OPTIONS,
  ...AUTHOR_OPTIONS,
  ...QUESTIONS,
  ...COMPAT,
};

export const OPTIONS: Omit<typeof ALL, "__proto__"> = ALL;

export type Options = OptionValues<typeof OPTIONS>;
