// Gives the diff scanner the lexers of the files that a diff names.

import type { Catalog } from "../catalog/catalog.js";
import { detectLexer } from "../catalog/detect/detect.js";
import type { Lexer } from "../lexer/lexer.js";
import type { DiffOptions } from "./scanner.js";

const MOST_REMEMBERED_PATHS = 1000;

type ByPath = Map<string, Lexer | undefined>;

/** What each catalog makes of a path alone. The library meets the same paths in call after call. */
const detected = new WeakMap<Catalog, ByPath>();

function remember(known: ByPath, path: string, lexer: Lexer | undefined): Lexer | undefined {
  if (known.size >= MOST_REMEMBERED_PATHS) known.clear();
  known.set(path, lexer);
  return lexer;
}

function detect(catalog: Catalog, path: string, head: string): Lexer | undefined {
  const known = detected.get(catalog) ?? new Map();
  if (head === "" && known.has(path)) return known.get(path);
  const { entry, isFallback } = detectLexer(catalog, { path, head: () => head });
  const lexer = isFallback || entry.key === "text" ? undefined : catalog.load(entry);
  detected.set(catalog, known);
  return head === "" ? remember(known, path, lexer) : lexer;
}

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
  const known: ByPath = new Map();
  return (path, firstLine) => {
    // One line says too little about a language, unless it names the interpreter.
    const head = firstLine?.startsWith("#!") ? firstLine : "";
    const isKnown = known.has(path) && head === "";
    const lexer = isKnown
      ? known.get(path)
      : remember(known, path, preferred?.(path, head) ?? detect(catalog, path, head));
    return lexer && firstLine === undefined ? midway(lexer) : lexer;
  };
}
