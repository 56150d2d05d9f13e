// Makes the index of the built-in lexers that src/catalog/built-in.ts reads.

import * as linguist from "linguist-languages";
import type { LexerSummary } from "../catalog/built-in.js";
import { globsToPattern } from "../catalog/read-names.js";
import type { LexerNames } from "../grammar/definition.js";
import { RELATIVES, SHARED_TERMS } from "./shared-terms.js";

interface Language {
  name: string;
  aliases?: readonly string[];
  extensions?: readonly string[];
  filenames?: readonly string[];
  interpreters?: readonly string[];
}

const LANGUAGES = new Map(Object.values(linguist).map((language: Language) => [language.name, language]));

/** The keys of the lexers that claim each `kind term`. */
type Claims = Map<string, string[]>;
type Term = [kind: string, term: string];

function termOfGlob(glob: string): Term {
  if (!/[*?[]/.test(glob)) return ["file", glob];
  return /^\*\.[^*?[]+$/.test(glob) ? ["extension", glob.slice(1).toLowerCase()] : ["glob", globsToPattern([glob])];
}

function ownTerms({ name, aliases, filenames, mimeTypes, interpreters }: LexerNames): Term[] {
  return [
    ...[...aliases, name].map((each): Term => ["name", each.toLowerCase()]),
    ...filenames.map(termOfGlob),
    ...mimeTypes.map((type): Term => ["mime", type.toLowerCase()]),
    ...interpreters.map((interpreter): Term => ["interpreter", interpreter]),
  ];
}

function linguistTerms(languageName: string | undefined): Term[] {
  const language = LANGUAGES.get(languageName ?? "");
  if (!language) return [];
  const { name, aliases = [], extensions = [], filenames = [], interpreters = [] } = language;
  return [
    ...[name, ...aliases].map((each): Term => ["name", each.toLowerCase()]),
    ...extensions.map((extension): Term => ["extension", extension.toLowerCase()]),
    ...filenames.map((file): Term => ["file", file]),
    ...interpreters.map((interpreter): Term => ["interpreter", interpreter]),
  ];
}

function gatherClaims(lexers: Map<string, LexerNames>): Claims {
  const claims: Claims = new Map();
  const add = (key: string, [kind, term]: Term): void => {
    // A lexer's key is its own, whoever else is known by it.
    if (kind === "name" && term !== key && lexers.has(term)) return;
    claims.set(`${kind} ${term}`, [...new Set(claims.get(`${kind} ${term}`)).add(key)]);
  };
  for (const [key, names] of lexers) for (const term of [["name", key] as Term, ...ownTerms(names)]) add(key, term);
  for (const [key, names] of lexers) for (const term of linguistTerms(names.linguist)) add(key, term);
  for (const [key, languages] of Object.entries(RELATIVES)) {
    for (const term of languages.flatMap(linguistTerms)) if (!claims.has(term.join(" "))) add(key, term);
  }
  return claims;
}

function deliberateOrders(): Claims {
  return new Map(
    Object.entries(SHARED_TERMS).flatMap(([kind, terms]) =>
      Object.entries(terms).map(([term, keys]) => [`${kind} ${term}`, keys.split(" ")]),
    ),
  );
}

/** `unordered` names each claim on a shared term that SHARED_TERMS does not place. Such claims come last. */
export function buildIndex(lexers: Map<string, LexerNames>): {
  index: string;
  summaries: LexerSummary[];
  unordered: string[];
} {
  const terms = gatherClaims(lexers);
  const orders = deliberateOrders();
  const unordered: string[] = [];
  for (const term of new Set([...terms.keys(), ...orders.keys()])) {
    const order = orders.get(term) ?? [];
    const unplaced = (terms.get(term) ?? []).filter((key) => !order.includes(key) && !order.includes(`-${key}`));
    const keys = [...order.filter((key) => lexers.has(key)), ...unplaced];
    if (keys.length > 1) unordered.push(...unplaced.map((key) => `${term}: ${key}`));
    if (keys.length > 0) terms.set(term, keys);
  }
  return {
    index: `\n${Array.from(terms, ([term, keys]) => `${term}\t${keys.join(" ")}\n`).join("")}`,
    summaries: Array.from(lexers, ([key, { name, aliases, filenames, mimeTypes }]) => ({
      key,
      name,
      aliases,
      filenames,
      mimeTypes,
    })),
    unordered,
  };
}
