// Makes the index of the built-in lexers that src/catalog/built-in.ts reads.

import * as linguist from "linguist-languages";
import type { LexerSummary } from "../catalog/built-in.js";
import { globsToPattern } from "../catalog/read-names.js";
import type { LexerNames } from "../grammar/definition.js";

interface Language {
  name: string;
  aliases?: readonly string[];
  extensions?: readonly string[];
  filenames?: readonly string[];
  interpreters?: readonly string[];
}

const LANGUAGES = new Map(Object.values(linguist).map((language: Language) => [language.name, language]));

export function buildIndex(lexers: Map<string, LexerNames>): { index: string; summaries: LexerSummary[] } {
  const terms = new Map<string, Set<string>>();
  const add = (kind: string, term: string, key: string): void => {
    terms.set(`${kind} ${term}`, (terms.get(`${kind} ${term}`) ?? new Set()).add(key));
  };
  const addGlob = (glob: string, key: string): void => {
    if (!/[*?[]/.test(glob)) add("file", glob, key);
    else if (/^\*\.[^*?[]+$/.test(glob)) add("extension", glob.slice(1).toLowerCase(), key);
    else add("glob", globsToPattern([glob]), key);
  };

  for (const key of lexers.keys()) add("name", key, key);
  for (const [key, names] of lexers) {
    for (const name of [...names.aliases, names.name]) add("name", name.toLowerCase(), key);
    for (const glob of names.filenames) addGlob(glob, key);
    for (const type of names.mimeTypes) add("mime", type.toLowerCase(), key);
    for (const interpreter of names.interpreters) add("interpreter", interpreter, key);
  }
  for (const [key, names] of lexers) {
    const language = LANGUAGES.get(names.linguist ?? "");
    if (!language) continue;
    for (const name of [language.name, ...(language.aliases ?? [])]) add("name", name.toLowerCase(), key);
    for (const extension of language.extensions ?? []) add("extension", extension.toLowerCase(), key);
    for (const file of language.filenames ?? []) add("file", file, key);
    for (const interpreter of language.interpreters ?? []) add("interpreter", interpreter, key);
  }
  return {
    index: `\n${Array.from(terms, ([term, keys]) => `${term}\t${[...keys].join(" ")}\n`).join("")}`,
    summaries: Array.from(lexers, ([key, { name, aliases, filenames, mimeTypes }]) => ({
      key,
      name,
      aliases,
      filenames,
      mimeTypes,
    })),
  };
}
