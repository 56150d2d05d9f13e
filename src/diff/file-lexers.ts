// Gives the diff scanner the lexers of the files that a diff names.

import type { Catalog } from "../catalog/catalog.js";
import { detectLexer } from "../catalog/detect/detect.js";
import type { Lexer } from "../lexer/lexer.js";
import type { DiffOptions } from "./scanner.js";

const MOST_REMEMBERED_PATHS = 1000;

/** By the path alone. */
const detected = new WeakMap<Catalog, Map<string, Lexer | undefined>>();

/** A hunk from the middle of a PHP file does not show the tag that began its code. */
function midway(lexer: Lexer): Lexer {
  const { name, states } = lexer.machine;
  return name === "PHP" && states.some(([state]) => state === "php") ? { ...lexer, startState: "php" } : lexer;
}

/** What `preferred` finds outranks the catalog. */
export function lexersByPath(
  catalog: Catalog,
  preferred?: (path: string, head: string) => Lexer | undefined,
): DiffOptions["lexerFor"] {
  const known = detected.get(catalog) ?? new Map<string, Lexer | undefined>();
  detected.set(catalog, known);
  const byFirstLine = new Map<string, Lexer | undefined>();
  const detect = (path: string, head: string): Lexer | undefined => {
    const { entry, isFallback } = detectLexer(catalog, { path, head: () => head });
    return isFallback || entry.key === "text" ? undefined : catalog.load(entry);
  };
  return (path, firstLine) => {
    // One line says too little about a language, unless it names the interpreter.
    const head = firstLine?.startsWith("#!") ? firstLine : "";
    if (!known.has(path)) {
      if (known.size >= MOST_REMEMBERED_PATHS) known.clear();
      known.set(path, detect(path, ""));
    }
    if (head) byFirstLine.set(path, preferred?.(path, head) ?? detect(path, head));
    if (byFirstLine.size > MOST_REMEMBERED_PATHS) byFirstLine.delete(byFirstLine.keys().next().value as string);
    const lexer = byFirstLine.has(path) ? byFirstLine.get(path) : (preferred?.(path, "") ?? known.get(path));
    return lexer && firstLine === undefined ? midway(lexer) : lexer;
  };
}
