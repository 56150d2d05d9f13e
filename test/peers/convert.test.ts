// --install-lexers pygments, against the Pygments that python3 has. Everything converted stays in a temporary folder.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { convertLexers } from "../../src/convert/convert.js";
import { readPygments } from "../../src/convert/pygments.js";
import { folderWith, hl } from "../support/command.js";
import { compareWithPygments } from "./converted.js";

const SAMPLES = join(import.meta.dirname, "../languages");
const SLOW = 600_000;

// The invented lexers reach Pygments as a plug-in.
const entryPoints = ["Patterns", "Stacks", "Template", "Coded"].map((name) => `${name} = invented_lexers:${name}\n`);
process.env.PYTHONPATH = folderWith({
  "invented_lexers.py": readFileSync(join(import.meta.dirname, "invented_lexers.py")),
  "invented-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: invented\nVersion: 1\n",
  "invented-1.dist-info/entry_points.txt": `[pygments.lexers]\n${entryPoints.join("")}`,
});

describe("with every language converted, also those that hl has", () => {
  const conversion = convertLexers(readPygments(), () => false);
  const catalog = new Catalog({ lexerPaths: [folderWith(Object.fromEntries(conversion.files))] });

  test.each(["test-patterns", "test-stacks", "test-template"])("%s gives Pygments' tokens on random text", (name) => {
    const unit = fc.constantFrom(..."aAbcifkKx1-!<>' \n]^_é²\u0301\u203f\x1c", "'x'", "<1>", "bb");
    const texts = fc.sample(fc.string({ unit, maxLength: 30, size: "max" }), { numRuns: 3000, seed: 1 });
    const runs = texts.map((text) => [name, `${text}\n`]);
    const { same, different } = compareWithPygments(catalog, runs);
    expect(different.map((each) => ({ ...each, text: texts[each.run] })).slice(0, 3)).toEqual([]);
    expect(same).toBe(3000);
  });

  test("the real lexers give Pygments' tokens on the samples of their languages", { timeout: SLOW }, () => {
    const runs = readdirSync(SAMPLES)
      .filter((file) => file.endsWith(".sample"))
      .map((file) => [basename(file, ".sample"), readFileSync(join(SAMPLES, file), "utf8")])
      .filter(([key]) => [...conversion.converted.values()].includes(key) && !conversion.approximate.includes(key));
    const { same, different } = compareWithPygments(catalog, runs);
    expect(different).toEqual([]);
    expect(same).toBeGreaterThan(80);
  });
});

test("the command installs what hl lacks, by the interpreter of pygmentize", { timeout: SLOW }, () => {
  const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
  const own = '<lexer><config><alias>test-patterns</alias></config><rules><state name="root"/></rules></lexer>';
  const home = folderWith({
    "bin/pygmentize": `#!${python}`,
    "hl/lexers/mine.xml": own,
    "hl/lexers/python.pygments.xml": own,
  });
  const env = { XDG_DATA_HOME: home, PATH: join(home, "bin") };
  const { status, out, err } = hl(["--install-lexers", "pygments"], "", { env });
  expect({ status, err }).toEqual({ status: 0, err: "" });
  expect(out).toMatch(/^skipped, since hl has them: .* python,/m);
  expect(out).toContain("not converted: test-code: a rule calls Python code\n");
  expect(out).not.toMatch(/^not converted: \S+\.xml/m);
  const installed = readdirSync(join(home, "hl/lexers"));
  expect(installed).not.toContain("python.pygments.xml");
  expect(installed).not.toContain("test-patterns.pygments.xml");
  expect(installed.length).toBeGreaterThan(200);
  expect(readFileSync(join(home, "hl/lexers/mine.xml"), "utf8")).toBe(own);
  expect(JSON.parse(hl(["-l", "test-template", "-f", "json"], "a<>k", { env }).out)).toEqual([
    { type: "NameTag", value: "a" },
    { type: "CommentPreproc", value: "<>" },
    { type: "Keyword", value: "k" },
  ]);
});
