// A lexer that is being written may embed others that lie beside it and are not installed yet.

import { dirname } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { LexerFolder } from "../../catalog/folder.js";
import { HlError } from "../../errors.js";
import type { Lexer } from "../../lexer/lexer.js";

/** Finds what hl would, or else a lexer in the folder of `file`. */
export function findNear(file: string, name: string, catalog: Catalog): Lexer | undefined {
  const known = catalog.findLexer(name);
  if (known) return known;
  const entry = catalog.search([new LexerFolder(dirname(file), () => {})], (folder) => folder.byName(name));
  return entry && catalog.load(entry);
}

/** One that is there but broken has faults of its own. */
export function existsNear(file: string, name: string, catalog: Catalog): boolean {
  try {
    return Boolean(catalog.findEntry(name) ?? findNear(file, name, catalog));
  } catch (error) {
    if (error instanceof HlError) return true;
    throw error;
  }
}
