// The examples of docs/writing-lexers.md.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { judgeCase, readCases } from "../support/cases.js";
import { folderWith, hl } from "../support/command.js";
import { annotate, tokensOf } from "../support/lexing.js";

const page = readFileSync(join(import.meta.dirname, "../../docs/writing-lexers.md"), "utf8");
const blocks = (kind) => Array.from(page.matchAll(new RegExp(`^\`{3}${kind}\n(.*?)^\`{3}`, "gms")), ([, body]) => body);
const [recipe, metric] = blocks("xml");
const cwd = folderWith({
  "recipe.xml": recipe,
  "metric.xml": metric,
  "bread.recipe": blocks("text")[0],
  "use.mjs": blocks("js")[0],
});
const load = (file) => new Catalog().requireLexer(join(cwd, file));

test("the commands print what the page shows", () => {
  const commands = blocks("console").join("").split(/^\$ /m).slice(1);
  expect(commands).toHaveLength(4);
  for (const command of commands) {
    const [line, ...shown] = command.split("\n");
    const [program, ...args] = line.split(" ");
    const out = shown.join("\n");
    if (program === "hl") expect(hl(args, "", { cwd })).toMatchObject({ status: 0, out, err: "" });
    else expect(execFileSync(process.execPath, args, { cwd, encoding: "utf8" })).toBe(out);
  }
});

test("the dialect adds to its parent", () => {
  expect(annotate(tokensOf(load("metric.xml"), "2kg+3"))).toBe("m«2kg»o«+»mi«3»");
});

test("the case holds", () => {
  const [only] = readCases(blocks("cases")[0]);
  expect(judgeCase(load("recipe.xml"), only)).toEqual([]);
});
