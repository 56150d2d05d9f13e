// What holds for every built-in lexer. A new language needs only its files beside this one.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { readGrammar } from "../../src/catalog/compile.js";
import { BUILT_IN_LEXERS } from "../../src/catalog/paths.js";
import { describeSite } from "../../src/grammar/definition.js";
import { lintGrammar } from "../../src/lint/lint.js";
import { cutUp } from "../support/arbitraries.js";
import { judgeCase, readCases } from "../support/cases.js";
import { annotate, tokensOf } from "../support/lexing.js";
import { superlinearInputs } from "../support/repetitive.js";

const catalog = new Catalog();
const keys = readdirSync(BUILT_IN_LEXERS).map((file) => basename(file, ".xml"));

describe.each(keys)("%s", (key) => {
  const path = join(import.meta.dirname, key);
  const sample = readFileSync(`${path}.sample`, "utf8");
  const lexer = catalog.requireLexer(key);

  test("lexes its sample as the snapshot has it, in any chunks", async () => {
    const tokens = tokensOf(lexer, sample, { warn: expect.unreachable });
    expect(tokens.filter(({ type }) => type === "Error")).toEqual([]);
    const chunks = cutUp([...sample], [1, 7, 30]).map((piece) => piece.join(""));
    expect(tokensOf(lexer, chunks)).toEqual(tokens);
    // `npm run snapshots` rewrites these; read the diff before committing.
    await expect(annotate(tokens)).toMatchFileSnapshot(`${path}.tokens`);
  });

  test("passes the lint", () => {
    const { grammar } = readGrammar(join(BUILT_IN_LEXERS, `${key}.xml`));
    const errors = lintGrammar(grammar, (name) => Boolean(catalog.findEntry(name))).filter(
      ({ level }) => level === "error",
    );
    expect(errors.map(({ site, message }) => `${describeSite(site)}: ${message}`)).toEqual([]);
  });

  test("takes steps in proportion to repetitive input", () => {
    expect(superlinearInputs(lexer, sample)).toEqual([]);
  });

  test.each(existsSync(`${path}.cases`) ? readCases(readFileSync(`${path}.cases`, "utf8")) : [])("$title", (each) => {
    expect(judgeCase(lexer, each)).toEqual([]);
  });
});

test("each alias finds the lexer that declares it", () => {
  const lost = catalog
    .list()
    .flatMap(({ key, aliases }) => aliases.filter((alias) => catalog.findEntry(alias).key !== key));
  expect(lost).toEqual([]);
});
