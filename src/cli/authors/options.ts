// The options for people who write or bring lexers.

import type { OptionTable } from "../option-table.js";

export const STAGES = ["definition", "grammar", "regex", "program", "machine"] as const;

export const AUTHOR_OPTIONS = {
  "lint-lexer": { value: "FILE.xml", repeats: true, help: "find the faults of this lexer, and of each FILE" },
  trace: { help: "print the state and rule of each token" },
  dump: {
    value: "STAGE",
    choices: STAGES,
    help: "print the lexer of -l: definition, grammar, regex, program, machine",
  },
  compile: { value: "FILE.xml", help: "write a tokenizer module without dependencies" },
  "install-lexers": { value: "DIR|pygments", help: "add Chroma XML lexers, or those of Pygments, to your data folder" },
} as const satisfies OptionTable;
