// The options for people who write or bring lexers.

import type { OptionTable } from "../option-table.js";

export const AUTHOR_OPTIONS = {
  "lint-lexer": { value: "FILE.xml", help: "find a lexer's faults" },
  trace: { help: "print the state and rule of each token" },
  dump: { value: "STAGE", help: "print a stage of compiling the lexer of -l" },
  compile: { value: "FILE.xml", help: "write a tokenizer module without dependencies" },
  "install-lexers": { value: "DIR|pygments", help: "add lexers to your data folder" },
} as const satisfies OptionTable;
