import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";
import * as linguist from "linguist-languages";
import { expect, test } from "vitest";
import { buildIndex } from "../../src/build/lexer-index.js";
import { RELATIVES, SHARED_TERMS } from "../../src/build/shared-terms.js";
import { CLUES } from "../../src/catalog/detect/clues.js";
import { outline } from "../../src/catalog/detect/content.js";
import { SIGNATURES } from "../../src/catalog/detect/signatures.js";
import { BUILT_IN_LEXERS } from "../../src/catalog/paths.js";
import { readNames } from "../../src/catalog/read-names.js";

const lexers = new Map(
  readdirSync(BUILT_IN_LEXERS)
    .filter((file) => file.endsWith(".xml"))
    .map((file) => [basename(file, ".xml"), readNames(join(BUILT_IN_LEXERS, file))]),
);

test("every shared term has a deliberate order", () => {
  expect(buildIndex(lexers).unordered).toEqual([]);
  const newcomer = { ...lexers.get("text"), name: "new", aliases: [], mimeTypes: [], filenames: ["*.go"] };
  const { unordered } = buildIndex(new Map([...lexers, ["new", { ...newcomer, linguist: undefined }]]));
  expect(unordered).toEqual(["extension .go: go", "extension .go: new"]);
});

test("content can choose every language that shares an extension", () => {
  const rivals = Object.values(SHARED_TERMS.extension).flatMap((keys) => keys.split(" ").slice(1));
  expect(rivals.filter((key) => !key.startsWith("-") && key !== "json" && !CLUES[key])).toEqual([]);
});

test("the tables name only lexers and languages that exist", () => {
  const ordered = Object.values(SHARED_TERMS).flatMap((terms) => Object.values(terms).join(" ").split(" "));
  const keys = [...ordered, ...Object.keys(CLUES), ...Object.keys(RELATIVES), ...SIGNATURES.map(([key]) => key)];
  expect(keys.filter((key) => !lexers.has(key.replace(/^-/, "")))).toEqual([]);
  const known = new Set(Object.values(linguist).map(({ name }) => name));
  const named = [...Object.values(RELATIVES).flat(), ...Array.from(lexers.values(), (names) => names.linguist)];
  expect(named.filter((name) => name && !known.has(name))).toEqual([]);
});

test("no alias is declared twice", () => {
  const aliases = [...lexers.values()].flatMap(({ aliases }) => aliases.map((alias) => alias.toLowerCase()));
  expect(aliases.filter((alias, at) => aliases.indexOf(alias) !== at)).toEqual([]);
});

/** Whether an attempt to match could run on over many lines, or backtrack exponentially within one. */
function isUnbounded(pattern) {
  let found = false;
  visitRegExpAST(parseRegExpLiteral(pattern), {
    onQuantifierEnter({ max, element }) {
      if (max !== Number.POSITIVE_INFINITY) return;
      const isOneCharacter = element.type.startsWith("Character");
      found ||= !isOneCharacter || new RegExp(element.raw, pattern.flags).test("\n");
    },
  });
  return found;
}

test("clues do bounded work for each line, so they are linear on any text", () => {
  expect([/(a+)+b/, /a[^;]*;/, /a\s+b/, /a.*b/].map(isUnbounded)).toEqual([true, true, true, false]);
  expect(
    [...Object.values(CLUES).flatMap((clues) => clues()), ...SIGNATURES.map(([, , pattern]) => pattern)].filter(
      isUnbounded,
    ),
  ).toEqual([]);
  const hostile = ["a(".repeat(8000), `a${" ".repeat(16_000)}b`, "\x1b[1;".repeat(4000)].join("\n");
  expect(outline(hostile).map((line) => line.length <= 160)).toEqual([true, true, true]);
});
