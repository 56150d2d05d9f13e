// What --check finds, as lines of text.

import { withVisibleControls } from "../../format/controls.js";
import { findErrors } from "../../token/find-errors.js";
import { STDOUT, writeAll } from "../descriptors.js";
import { Input } from "../input.js";
import type { Job } from "../job.js";
import type { Output } from "../output.js";
import { Source } from "../source.js";

const LONGEST_QUOTE = 40;

export function quoted(text: string): string {
  return JSON.stringify(text.slice(0, LONGEST_QUOTE));
}

/** Each is `line:column: problem`. */
export function findInSource(path: string, job: Job): string[] {
  const findings: string[] = [];
  const input = new Input(path);
  try {
    const source = new Source(input, job);
    const finder = findErrors(({ line, column, text }) =>
      findings.push(`${line}:${column}: unexpected ${quoted(text)}`),
    );
    source.lex(source.lexer(), finder);
  } finally {
    input.close();
  }
  return findings;
}

/** They go to standard output, never into the document that -o names. */
export function printFindings(path: string, findings: readonly string[], job: Job, output: Output): void {
  const text = findings.map((finding) => `${withVisibleControls(`${path}:${finding}`)}\n`).join("");
  if (job.options.output === undefined) output.write(text);
  else writeAll(STDOUT, Buffer.from(text));
}
