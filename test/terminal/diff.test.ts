import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { requireStyle } from "../../src/catalog/styles.js";
import { lexersByPath } from "../../src/diff/file-lexers.js";
import { DiffScanner } from "../../src/diff/scanner.js";
import { changeDeclarations } from "../../src/format/native/css.js";
import { contrast } from "../../src/style/contrast.js";
import { toTokens } from "../../src/token/objects.js";
import { hl } from "../support/command.js";
import { lineWith, lookOf, plain } from "./screen.js";

const DIFF = `diff --git a/a.py b/a.py
index 1111111..2222222 100644
--- a/a.py
+++ b/a.py
@@ -1,3 +1,3 @@
 import os
-text = """gone
+text = None
 while kept: pass
diff --git a/q.sql b/q.sql
--- a/q.sql
+++ b/q.sql
@@ -1,2 +1,2 @@
--- old note
+++ counter
 SELECT 1;
\\ No newline at end of file
`;

const catalog = new Catalog();

function scan(text, chunk = 1 << 16) {
  const tokens = [];
  const keep = toTokens({ write: (token) => tokens.push(token), end() {} });
  const scanner = new DiffScanner(catalog.requireLexer("diff"), keep, { lexerFor: lexersByPath(catalog) });
  for (let at = 0; at < text.length; at += chunk) scanner.write(Buffer.from(text.slice(at, at + chunk)));
  const early = tokens.length;
  scanner.end();
  const typeOf = (word) => tokens.find(({ value }) => value.includes(word))?.type;
  return { tokens, early, typeOf, text: tokens.map(({ value }) => value).join("") };
}

const patch = (path, hunk, old = path) => `--- ${old}\n+++ ${path}\n${hunk}`;

describe("the diff scanner", () => {
  test("lexes each file in its language, and the sides apart", () => {
    const { typeOf } = scan(DIFF);
    expect(typeOf("gone")).toMatch(/^LiteralString/);
    expect(["None", "while", "SELECT", "old note", "No newline"].map(typeOf)).toEqual([
      "KeywordConstant",
      "Keyword",
      "Keyword",
      "CommentSingle",
      "CommentSpecial",
    ]);
  });

  test.for([
    ["a date", patch("new/a.py\t2026-01-01 10:00:00 +0000", "@@ -1 +1 @@\n-x\n+while\n")],
    ["a quoted name", patch('"b/\\303\\251 \\"x.py"', "@@ -1 +1 @@\n-x\n+while\n")],
    ["a deleted file", patch("/dev/null", "@@ -1 +0,0 @@\n-while\n", "a/a.py")],
    ["a renamed file", patch("b/a.txt", "@@ -1 +1 @@\n-while\n+x\n", "a/a.py")],
    ["a script", patch("b/run", "@@ -0,0 +1,2 @@\n+#!/usr/bin/env python3\n+while\n", "/dev/null")],
    ["wrong counts", patch("b/a.py", "@@ -1 +1 @@\n a\n b\n+while\n")],
    ["no counts", patch("b/a.py", "@@ ... @@\n a\n\n+while\n")],
    ["a stripped empty line", patch("b/a.py", "@@ -1,2 +1,3 @@\n a\n\n+while\n")],
    ["a merge", patch("b/a.py", "@@@ -1,2 -1,2 +1,2 @@@\n  a\n- b\n -c\n++while\n")],
    ["a string left open in the hunk before", patch("b/a.py", '@@ -1 +1 @@\n """\n@@ -9 +9 @@\n while\n')],
    ["the middle of a PHP file", patch("b/a.php", "@@ -9 +9 @@\n while (1);\n")],
    [
      "a graph",
      "* commit 1234567\n| diff --git a/a.py b/a.py\n| --- a/a.py\n| +++ b/a.py\n| @@ -0,0 +1 @@\n| +while\n",
    ],
  ])("finds the code with %s", ([, text]) => {
    expect(scan(text).typeOf("while")).toBe("Keyword");
  });

  test("leaves a file of no known language plain, and a mail's signature out", () => {
    const { typeOf } = scan(`${patch("b/notes", "@@ -1 +1 @@\n-old\n+new\n")}-- \n2.39.5\n`);
    expect(["old", "new"].map(typeOf)).toEqual(["Text", "Text"]);
    expect(scan(`${patch("b/a.py", "@@ -1 +1 @@\n-a\n+b\n")}-- \n2.39.5\n`).tokens.at(-3).type).not.toBe(
      "GenericDeleted",
    );
  });

  test("loses nothing, and does not depend on how the input is cut", () => {
    const pieces = [...DIFF.split(/(?<=\n)/), "\n", "+/* é\n", "@@\n", "-", "--- x", "@@@ -1 -1 +1 @@@\n", "\x1b[1m"];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: "max" }).map((lines) => lines.join(""));
    const holds = (text, chunk) => {
      expect(scan(text).text).toBe(text);
      expect(scan(text, chunk).tokens).toEqual(scan(text).tokens);
    };
    fc.assert(fc.property(texts, fc.integer({ min: 1, max: 40 }), holds), { numRuns: 200 });
  });

  test("streams a hunk whose other side never finishes a token, and a line without end", () => {
    const endless = patch("b/a.c", `@@ -1 +1,200000 @@\n-/* open\n${"+int number;\n".repeat(100_000)}`);
    const long = patch("b/a.c", `@@ -0,0 +1 @@\n+${"int é; ".repeat(50_000)}`);
    for (const text of [endless, long]) {
      const result = scan(text);
      expect(result.text === text).toBe(true);
      expect(result.early).toBeGreaterThan(result.tokens.length / 2);
    }
  });
});

describe("a diff on a terminal", () => {
  const show = (text, ...flags) => hl(["--color=always", ...flags], text, { env: { COLORFGBG: "" } }).out;

  test("follows a palette of unknown lightness without bands", () => {
    const out = show(DIFF, "-fterminal16m");
    expect(plain(out)).toBe(DIFF);
    const added = lineWith(out, "+text");
    expect(["text", "None"].map((word) => lookOf(added, word))).toEqual(["32", "33"].map((color) => ({ color })));
    expect(lookOf(added, "+")).toEqual({ color: "30", background: "42" });
    expect(lookOf(lineWith(out, "-text"), "text")).toEqual({ color: "31" });
  });

  test.for([
    [["-fterminal256", "--dark"], "5;22", "5;52"],
    [["-fterminal256", "-sgithub"], "5;194", "5;224"],
    [["-fterminal16m", "-smonokai"], "2;17;48;26", "2;64;22;25"],
    [["-fterminal", "-smonokai"], undefined, undefined],
  ])("has bands with %j", ([flags, added, removed]) => {
    const out = show(DIFF, ...flags);
    const backgrounds = ["None", "gone", "while"].map((word) => lookOf(lineWith(out, word), word).background);
    expect(backgrounds).toEqual([added, removed, undefined]);
    expect(out.split("\n").filter((line) => Object.keys(lookOf(line)).length > 0)).toEqual([]);
  });

  test("numbers, ranges and marks count the diff's own lines", () => {
    const expected = '    7 │ -text = """gone\n    8 ▶ +text = None\n    9 │  while kept: pass\n';
    expect(plain(show(DIFF, "-n", "--lines=7:9", "--mark=8"))).toBe(expected);
  });

  test("takes git's colours off the code, keeps them elsewhere, and shows a file's own codes", () => {
    const paint = (code, text) => `\x1b[${code}m${text}\x1b[m`;
    const commit = paint(33, "commit 1234567");
    const headers = ["diff --git a/a.py b/a.py", "--- a/a.py", "+++ b/a.py"].map((line) => paint(1, line));
    const added = `${paint(32, "+")}${paint(32, "while 'a\x1b[5mb'")}${paint(41, " ")}`;
    const out = show([commit, "    \x1b]0;title\x07", ...headers, paint(36, "@@ -0,0 +1 @@"), added, ""].join("\n"));
    expect(out.split("\n").slice(0, 2)).toEqual([commit, "    ␛]0;title␇"]);
    expect(plain(lineWith(out, "while"))).toBe("+while 'a␛[5mb' ");
    expect(lookOf(lineWith(out, "while"), "while").color).toBe("35");
    expect(plain(show(patch("b/a.py", "@@ -0,0 +1 @@\n+\x1b[31mx\n")))).toContain("+␛[31mx");
  });
});

describe("a diff in other formats", () => {
  test("HTML has a class or a style for each changed line, and true numbers", () => {
    const { out } = hl(["-fhtml", "-n"], DIFF);
    const changed = Array.from(out.matchAll(/class="line (\w+)" id="L(\d+)"/g), ([, change, line]) => change + line);
    expect(changed).toEqual(["removed7", "added8", "removed14", "added15"]);
    expect(out).toContain('<span class="kc">None</span>');
    expect(out).toMatch(/\.added \{ background-color:#/);
    const inline = hl(["-fhtml", "--inline-styles", "--fragment"], DIFF).out;
    expect(inline.match(/<span style="display:flex[^"]*background-color/g)).toHaveLength(4);
    expect(inline.replace(/<[^>]*>/g, "")).toBe(`${DIFF}\n`);
  });

  test.for(["hl-light", "hl-dark"])("%s stays at level AA on changed lines", (name) => {
    const style = requireStyle(name);
    const colours = Object.entries(style.looks).filter(([type, look]) => !type.startsWith("Line") && !look.background);
    for (const change of ["added", "removed"]) {
      const background = changeDeclarations(style, change)["background-color"];
      expect(colours.filter(([, { color }]) => color && contrast(color, background) < 4.5)).toEqual([]);
    }
  });

  test("JSON and --compat keep the plain lexer's tokens", () => {
    expect(JSON.parse(hl(["-fjson", "-ldiff"], DIFF).out)).toContainEqual({
      type: "GenericInserted",
      value: "+text = None",
    });
    expect(hl(["--compat", "pygmentize", "-ldiff", "-fhtml"], DIFF).out).toContain(
      '<span class="gi">+text = None</span>',
    );
  });
});
