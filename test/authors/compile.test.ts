import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { BUILT_IN_LEXERS } from "../../src/catalog/paths.js";
import { folderWith, hl } from "../support/command.js";
import { tokensOf } from "../support/lexing.js";
import { lexerXml, rule, state, TOY } from "./fixtures.js";

async function compile(args, files = {}) {
  const cwd = folderWith(files);
  const { status, err } = hl(["--compile", ...args, "-o", "lexer.mjs"], "", { cwd });
  expect(status).toBe(0);
  const path = join(cwd, "lexer.mjs");
  return { err, source: readFileSync(path, "utf8"), tokenize: (await import(path)).tokenize };
}

const builtIn = (key) => join(BUILT_IN_LEXERS, `${key}.xml`);

test("a module with a root lexer and embedded ones gives hl's tokens, also to two callers at once", async () => {
  const { tokenize, err } = await compile([builtIn("php")]);
  const sample = readFileSync(join(import.meta.dirname, "../languages/php.sample"), "utf8");
  const text = `${"<style>a { top: 0 }</style><script>let é😀 = 1</script>\n".repeat(600)}${sample}`;
  const waiting = tokenize(text);
  const first = waiting.next().value;
  const expected = tokensOf(new Catalog().requireLexer("php"), text);
  expect([...tokenize(text)]).toEqual(expected);
  expect([first, ...waiting]).toEqual(expected);
  expect(err).toBe("");
});

test("values add up to the caller's string, and the module needs nothing of Node", async () => {
  const { tokenize, source } = await compile(["toy.xml"], { "toy.xml": TOY });
  const unit = fc.constantFrom("\r", "\n", "\r\n", "\ud800", "\udc00", "😀", "\ufeff", "\0", "'", "a", " ");
  const joined = (code) => Array.from(tokenize(code), ({ value }) => value).join("");
  fc.assert(fc.property(fc.string({ unit }), (code) => joined(code) === code));
  expect(() => tokenize(undefined)).toThrow("takes a string");
  expect(source).not.toMatch(/\b(?:import|require)\b/);
  const script = `${source.replace("export const", "const")}JSON.stringify([...tokenize("a\\r\\n'b")])`;
  expect(JSON.parse(runInNewContext(script, { TextEncoder, TextDecoder, atob }))).toEqual([
    { type: "Name", value: "a" },
    { type: "Text", value: "\r\n" },
    { type: "LiteralString", value: "'b" },
  ]);
});

test("names from the XML stay data, and a neighbour is embedded", async () => {
  const name = "*/ ` &quot;]]});throw 2;//&#x2028;\n&lt;/script>";
  const { tokenize, source, err } = await compile(["outer.xml"], {
    "outer.xml": lexerXml(
      "<name>__proto__</name>",
      state(
        "root",
        `<rule pattern="a"><using lexer="${name}"/></rule>`,
        '<rule pattern="b"><using lexer="absent"/></rule>',
      ),
    ),
    "inner.xml": lexerXml(`<name>${name}</name>`, state("root", rule("a", "Keyword"))),
  });
  expect(Array.from(tokenize("ab"), ({ type }) => type)).toEqual(["Keyword", "Text"]);
  expect(source).not.toContain("</script");
  expect(err).toContain('there is no lexer "absent" to embed');
});

test("languages that the text names are included on request", async () => {
  const text = "```py\ndef f(): pass\n```\n";
  const { tokenize } = await compile([builtIn("markdown"), "python"]);
  expect([...tokenize(text)]).toEqual(tokensOf(new Catalog().requireLexer("markdown"), text));
  expect((await compile([builtIn("markdown")])).err).toContain("list the lexers to include");
});

test("a broken lexer writes no module", () => {
  const cwd = folderWith({ "bad.xml": lexerXml("", state("root", rule("("))) });
  expect(hl(["--compile", "bad.xml", "-o", "lexer.mjs"], "", { cwd }).status).toBe(1);
  expect(existsSync(join(cwd, "lexer.mjs"))).toBe(false);
});
