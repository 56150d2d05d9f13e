// Shows a diff in the languages of its files.

import { lexersByPath } from "../../diff/file-lexers.js";
import { hasColouredHeader } from "../../diff/git-colours.js";
import { DiffScanner } from "../../diff/scanner.js";
import type { Lexer } from "../../lexer/lexer.js";
import type { Job } from "../job.js";
import type { Display } from "../source.js";

/** `head` is the start of the diff. */
export function displayDiff(plainLexer: Lexer, head: string, job: Job, warn: (message: string) => void): Display {
  const isColoured = job.options["raw-colors"] || hasColouredHeader(head);
  const keepsColours = isColoured && (job.format.depth ?? 1) > 1;
  const options = { lexerFor: lexersByPath(job.catalog), isColoured, keepsColours, warn };
  return {
    settings: { showsChanges: true, rawControls: keepsColours },
    scan: (next) => new DiffScanner(plainLexer, next, options),
  };
}
