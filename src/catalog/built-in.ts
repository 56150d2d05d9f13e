// The index of the built-in lexers, which the build makes.
//
// It is text that is searched, not parsed, so start-up does not grow with the number of lexers. Each line is
// `kind term⇥keys`, with the keys in the order of languages' commonness where several lexers share a term.

import { readFileSync } from "node:fs";
import { COMPILED, within } from "./paths.js";

/** Names, extensions and MIME types are in lower case, but for `.C` and `.H`. An extension has one dot or more. */
export type TermKind = "name" | "file" | "extension" | "interpreter" | "mime";

/** What a lexer is listed with. */
export interface LexerSummary {
  key: string;
  name: string;
  aliases: string[];
  filenames: string[];
  mimeTypes: string[];
}

/** After this many searches, as in a tree of files or a long diff, it pays to read the whole index. */
const MOST_SEARCHES = 40;

let index: Buffer | undefined;
let searches = 0;
let keysByTerm: Map<string, string> | undefined;
let globs: [pattern: RegExp, keys: string[]][] | undefined;

function linesStarting(start: string): string[] {
  index ??= readFileSync(within(COMPILED, "index"));
  const lines: string[] = [];
  for (let at = index.indexOf(`\n${start}`); at >= 0; at = index.indexOf(`\n${start}`, at + 1)) {
    lines.push(index.toString("utf8", at + 1, index.indexOf("\n", at + 1)).slice(start.length));
  }
  return lines;
}

export function keysFor(kind: TermKind, term: string): string[] {
  if (term.includes("\t") || term.includes("\n")) return [];
  if (index && ++searches > MOST_SEARCHES) {
    keysByTerm ??= new Map(`${index}`.split("\n").map((line) => line.split("\t") as [string, string]));
  }
  const keys = keysByTerm ? keysByTerm.get(`${kind} ${term}`) : linesStarting(`${kind} ${term}\t`)[0];
  return keys?.split(" ") ?? [];
}

/** By the file patterns that are more than a name or an extension. Their lines hold regular expressions. */
export function keysForGlob(fileName: string): string[] {
  globs ??= linesStarting("glob ")
    .map((line) => line.split("\t"))
    .map(([pattern, keys]) => [new RegExp(pattern), keys.split(" ")]);
  return globs.flatMap(([pattern, keys]) => (pattern.test(fileName) ? keys : []));
}

export function builtInSummaries(): LexerSummary[] {
  return JSON.parse(readFileSync(within(COMPILED, "lexers.json"), "utf8"));
}
