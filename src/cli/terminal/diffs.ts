// Gives the diff scanner the lexers of the files that a diff names.

import type { Catalog } from "../../catalog/catalog.js";
import { detectLexer } from "../../catalog/detect/detect.js";
import { hasColouredHeader } from "../../diff/git-colours.js";
import { type DiffOptions, DiffScanner } from "../../diff/scanner.js";
import type { Lexer } from "../../lexer/lexer.js";
import type { Job } from "../job.js";
import type { Display } from "../source.js";

const MOST_REMEMBERED_PATHS = 1000;

/** A hunk from the middle of a PHP file does not show the tag that began its code. */
function midway(lexer: Lexer): Lexer {
  const { name, states } = lexer.machine;
  return name === "PHP" && states.some(([state]) => state === "php") ? { ...lexer, startState: "php" } : lexer;
}

export function lexersByPath(catalog: Catalog): DiffOptions["lexerFor"] {
  const known = new Map<string, Lexer | undefined>();
  return (path, firstLine) => {
    // One line says too little about a language, unless it names the interpreter.
    const head = firstLine?.startsWith("#!") ? firstLine : "";
    if (!known.has(path) || head) {
      if (known.size >= MOST_REMEMBERED_PATHS) known.clear();
      const { entry, isFallback } = detectLexer(catalog, { path, head: () => head });
      known.set(path, isFallback || entry.key === "text" ? undefined : catalog.load(entry));
    }
    const lexer = known.get(path);
    return lexer && firstLine === undefined ? midway(lexer) : lexer;
  };
}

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
