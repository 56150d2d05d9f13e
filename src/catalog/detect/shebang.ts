// The program that runs a script.

import { keysFor } from "../built-in.js";

const LONGEST_LINE = 300;
/** A shell script hands itself to another interpreter right at its start, if at all. */
const LINES_BEFORE_EXEC = 8;
const SHELL = /^(?:ba|da|k|z)?sh$/;
/** Programs that run the one named after them. */
const LAUNCHER = /^(?:env|sudo|nice|time|busybox|npx|bunx|pkgx|xcrun|with-contenv)$/;
const OPTION_WITH_VALUE = /^(?:-[uCPn]|--unset|--chdir)$/;
const ASSIGNMENT = /^\w+=/;

function programOf(command: string): string | undefined {
  const words = command
    .replace(/["']/g, "")
    .replace(/(?<=\s)(?:-[iv]*S|--split-string=)/, "")
    .trim()
    .split(/\s+/);
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const program =
      word
        .split(/[\\/]/)
        .at(-1)
        ?.replace(/\.exe$/i, "") ?? "";
    if (OPTION_WITH_VALUE.test(word)) at++;
    else if (!word.startsWith("-") && !ASSIGNMENT.test(word) && !LAUNCHER.test(program)) return program;
  }
  return undefined;
}

/** The command of `exec tclsh "$0" "$@"` and its kin, however the other language hides it. */
function handedTo(lines: string[]): string | undefined {
  const command = lines.map((line) => /\bexec["']? (.*)\$\{?0/.exec(line)?.[1]).find(Boolean);
  const program = command && programOf(command);
  // `exec foo "$(dirname $0)/other"` runs another file.
  return program && !/[(`]/.test(command) && !lines.some((line) => /\$\{?0[%#]|\$0\./.test(line)) ? program : undefined;
}

/** As written, then with less and less of its version: python3.12, python3, python. */
function withoutVersions(program: string | undefined): string[] {
  if (!program) return [];
  return [...new Set([program, program.replace(/(?<=\d)\.\d.*/, ""), program.replace(/[-_]?\d.*/, "")])];
}

/** The names that the interpreter may be known by, the best first. `head` starts with `#!`. */
export function interpreterNames(head: string): string[] {
  const [first, ...rest] = head.split("\n", LINES_BEFORE_EXEC).map((line) => line.slice(0, LONGEST_LINE));
  const program = programOf(first.slice(2));
  if (program === "nix-shell") {
    const chosen = rest.map((line) => /^#! ?nix-shell.* -i +(.*)/.exec(line)?.[1]).find(Boolean);
    return withoutVersions(chosen ? programOf(chosen) : "bash");
  }
  const inner = SHELL.test(program ?? "") ? handedTo(rest) : undefined;
  return [...withoutVersions(inner), ...withoutVersions(program)];
}

/** Many interpreters are simply called after their language. */
export function keysForInterpreter(name: string): string[] {
  const keys = keysFor("interpreter", name);
  return keys.length > 0 ? keys : keysFor("name", name.toLowerCase()).slice(0, 1);
}
