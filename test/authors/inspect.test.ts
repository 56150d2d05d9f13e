// --trace and --dump.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { createTracer } from "../../src/dump/trace.js";
import { folderWith, hl } from "../support/command.js";
import { tokensOf } from "../support/lexing.js";
import { lexerXml, rule, state, TOY } from "./fixtures.js";

const NESTED = lexerXml(
  "",
  state(
    "root",
    '<rule pattern="(#)(.+)(\\n)"><bygroups><token type="Comment"/><usingself state="word"/><token type="Text"/></bygroups></rule>',
    '<rule><push state="word"/></rule>',
  ),
  state("word", rule("(\\w)\\1", "Name")),
);
const cwd = folderWith({ "toy.xml": TOY, "nested.xml": NESTED, "lost.xml": lexerXml("", state("root", rule("("))) });
const lines = (args, input = "") => hl(args, input, { cwd }).out.replaceAll("\t", " | ").trimEnd().split("\n");

test("a trace gives each token's place, state and rule, and shows what no rule took", () => {
  expect(lines(["-l", "toy.xml", "--trace"], "é 'a!\n?'b'")).toEqual([
    '1:1 | root | root#1 toy.xml:4 | Name | "é"',
    '1:2 | root | root#2 toy.xml:5 | Text | " "',
    `1:3 | root | root#3 toy.xml:6 | LiteralString | "'" | push string`,
    '1:4 | string | string#2 toy.xml:10 | LiteralString | "a"',
    '1:5 | string | (no rule) | Error | "!"',
    '1:6 | root | root#2 toy.xml:5 | Text | "\\n"',
    '2:1 | root | (no rule) | Error | "?"',
    `2:2 | root | root#3 toy.xml:6 | LiteralString | "'" | push string`,
    '2:3 | string | string#2 toy.xml:10 | LiteralString | "b"',
    `2:4 | string | string#1 toy.xml:9 | LiteralString | "'" | pop 1`,
  ]);
});

test("a trace follows nested runs and empty matches", () => {
  expect(lines(["-l", "nested.xml", "--trace"], "#aa\nbb")).toEqual([
    '1:1 | root | root#1 nested.xml:4 | Comment | "#"',
    '1:2 | word | word#1 nested.xml:8 | Name | "aa"',
    '1:4 | root | root#1 nested.xml:4 | Text | "\\n"',
    '2:1 | root | root#2 nested.xml:5 | - | "" | push word',
    '2:1 | word | word#1 nested.xml:8 | Name | "bb"',
  ]);
});

test.each(["php", "markdown", "python", "c", "html"])("tracing %s gives the usual tokens, each with a rule", (key) => {
  const lexer = new Catalog().requireLexer(key);
  const text = readFileSync(join(import.meta.dirname, `../languages/${key}.sample`), "utf8");
  const steps = [];
  const tracer = createTracer(lexer, { write: (step) => steps.push(step), end() {} }, expect.unreachable);
  for (const line of text.split(/(?<=\n)/)) tracer.write(Buffer.from(line));
  tracer.end();
  const spelled = (tokens) => tokens.flatMap(({ type, value }) => Array.from(value, (each) => type + each)).join();
  expect(spelled(steps)).toBe(spelled(tokensOf(lexer, text)));
  expect(steps.filter((step) => step.rule === undefined)).toEqual([]);
});

test.each([
  ["definition", ["alias | toy", "root#3 | /'/m | LiteralString | push string"]],
  ["grammar", ["string | string#1 | /'/ | LiteralString | pop 1"]],
  ["regex", ["root#1 | (repeat 1.. [\\w])", "string#2 | (repeat 1.. [^\\n!'])"]],
  ["program", ["root#2 | dfa | 0 | take [\\s]", "root#2 | dfa | 1 | fork_jump -> 0", "root#2 | dfa | 2 | match"]],
  ["machine", ["state 4 | string | rules 3 4", "rule 2 | dfa@6 | LiteralString | push 4"]],
])("the %s prints itself", (stage, some) => {
  expect(lines(["--dump", stage, "-l", "toy.xml"])).toEqual(expect.arrayContaining(some));
});

test("the backtracker's instructions are shown too, and the definition of a lexer that does not compile", () => {
  expect(lines(["--dump", "program", "nested.xml"])).toContain("word#1 | budgeted | 2 | close_group 1");
  expect(lines(["--dump", "definition", "lost.xml"])).toContain("root#1 | /(/m | Text");
});

test.each([
  [["--dump", "regex"], "--dump takes one lexer"],
  [["--dump", "dfa", "toy.xml"], "--dump takes definition, grammar"],
  [["--dump", "regex", "--trace"], "cannot be used together"],
  [["--compile", "toy.xml", "-o", "toy.xml"], "is both an input and the output"],
])("%j is wrong usage", (args, message) => {
  expect(hl(args, "", { cwd })).toMatchObject({ status: 2, err: expect.stringContaining(message) });
});

test("--lines narrows a trace to the tokens that touch those lines", () => {
  const places = (range) =>
    lines(["-l", "toy.xml", "--trace", "--lines", range], "a\nb\n c\nd").map((line) => line.split(" ")[0]);
  expect(places("2:2")).toEqual(["2:1", "2:2"]);
  expect(places("3:")).toEqual(["2:2", "3:2", "3:3", "4:1"]);
});

test.each([["--trace"], ["--dump", "grammar"], ["--css"], ["--preview-styles"]])(
  "%s does not silently take the place of a build",
  (...args) => {
    const { status, out, err } = hl([...args, "toy.xml", "--out-dir", "site"], "", { cwd });
    expect([status, out]).toEqual([2, ""]);
    expect(err).toContain("--out-dir");
  },
);
