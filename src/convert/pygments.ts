// Asks the user's Python for the lexers of its Pygments, as data.

import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { errorCode, readIfPossible } from "../catalog/files.js";
import { COMPILED } from "../catalog/paths.js";
import { HlError } from "../errors.js";
import type { PythonNode } from "./python-regex.js";

const SCRIPT = join(COMPILED, "..", "convert", "read_pygments.py");

/** `lexer` is a place in the list of all lexers. */
export type SpanAction = { token: string[] } | { lexer: number; stack: string[] };
export type Action = SpanAction | { groups: (Action | null)[] };

export interface PygmentsRule {
  tree: PythonNode[];
  flags: number;
  action: Action | null;
  /** A negative number of states to pop; or states to push, among them `#pop` and `#push`. */
  target: number | string[] | null;
}

/** Includes and combined states are spelled out. A state lists places in `rules`. */
export interface RuleTable {
  rules: PygmentsRule[];
  states: [name: string, rules: number[]][];
}

export interface PygmentsLexer {
  name: string;
  aliases: string[];
  filenames: string[];
  mimeTypes: string[];
  priority: number;
  ensuresNewline: boolean;
  /** False for one that is only a part of others. */
  isListed: boolean;
  body: RuleTable | { root: number; language: number } | { problem: string };
}

export interface Pygments {
  version: string;
  lexers: PygmentsLexer[];
}

/** pipx and virtual environments keep Pygments from `python3`, but `pygmentize` names its interpreter. */
function interpretersOfPygmentize(): string[] {
  return (process.env.PATH ?? "").split(delimiter).flatMap((folder) => {
    const start = readIfPossible(join(folder, "pygmentize"))?.toString("utf8", 0, 1000) ?? "";
    // For a path with blanks or a long one, pip writes a shell script whose second line starts Python.
    const found = /^#!.*\n'''exec' (?:"(.+?)"|'(.+?)'|(\S+))|^#! *(?:\S*\/env +)?(\S*(?:python|pypy)\S*)/.exec(start);
    return found?.slice(1).filter(Boolean) ?? [];
  });
}

export function readPygments(): Pygments {
  const failures: string[] = [];
  for (const python of new Set(["python3", ...interpretersOfPygmentize(), "python"])) {
    const run = spawnSync(python, [SCRIPT], {
      encoding: "utf8",
      maxBuffer: 1 << 28,
      stdio: ["ignore", "pipe", "pipe"],
    });
    if (run.status === 0 && run.stdout.startsWith('"')) {
      const [version, ...lexers] = run.stdout.trimEnd().split("\n");
      return { version: JSON.parse(version), lexers: lexers.map((line) => JSON.parse(line)) };
    }
    const cause = errorCode(run.error) === "ENOENT" ? "not found" : run.error?.message;
    failures.push(`${python}: ${cause ?? (run.stderr.trim().split("\n").at(-1) || "it gave no answer")}`);
  }
  throw new HlError(`found no Python 3 with Pygments (${failures.join("; ")})`);
}
