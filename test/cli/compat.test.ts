import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PEER_OPTIONS } from "../../src/cli/compat/options.js";
import { prepareText } from "../../src/cli/compat/text-options.js";
import { planJob } from "../../src/cli/job.js";
import { folderWith, HL, hl } from "../support/command.js";

const cwd = folderWith({ "a.py": "if x: pass\n", "bad.json": "[\x01]\n", "a.unknown-type": "words\n" });
const run = (line, input = "") => hl(line.split(" "), input, { cwd });

function runLinked(name, ...args) {
  const link = join(folderWith(), name);
  symlinkSync(HL, link);
  return spawnSync(process.execPath, [link, ...args], { cwd, encoding: "utf8" });
}

test.each([
  ["-f html -O linenos=table a.py", 0, /^<div class="highlight"><table class="highlighttable">/],
  ["--html --html-only --html-prefix p- a.py", 0, /^<pre class="p-chroma"><code>/],
  ["-f latex --standalone a.py", 0, /\\begin\{document\}/],
  ["-S monokai -f html -a .x", 0, /^\.x \.k \{/m],
  ["-F keywordcase:case=upper a.py", 0, /^IF x: PASS\n$/],
  ["--list-extensions python", 0, /\*\.py, /],
  ["--compat chroma -f noop a.py a.py", 0, /^if x: pass\nif x: pass\n$/],
  ["--compat chroma -l no-such-lexer -f tokens a.py", 0, /^&Token\{Text, "if x: pass\\n"\}\n$/],
  ["--compat chroma --html=true a.py", 0, /^<html>\n<style/],
  ["--compat chroma --html-styles --html-prefix p-", 0, /\*\/ \.chroma \.k /],
  ["--compat chroma --check bad.json", 1, /^bad\.json:1:1 "\\x01"\n$/],
  ["--compat chroma --list", 0, /^lexers:\n[\s\S]*\nformatters: html json noop svg terminal /],
  ["--compat chroma -f latex a.py", 80, /^$/],
  ["--compat chroma missing.py", 80, /^$/],
  ["--compat chroma -s no-such-style a.py", 1, /^$/],
  ["--compat tartrazine a.py -f terminal", 0, /\[[\d;]*38;2;/],
  ["--compat tartrazine a.py -f html --standalone", 0, /^<!doctype html>/i],
  ["--compat tartrazine a.py -f html -t no-such-style", 1, /^$/],
  ["--compat tartrazine a.py", 1, /^$/],
])("hl %s", (line, status, output) => {
  expect(run(line)).toMatchObject({ status, out: expect.stringMatching(output) });
});

test.each([
  ["-f html -O linenso a.py", 2, /linenos/],
  ["-f html -O linenos --html-only a.py", 2, /cannot be mixed/],
  ["a.py --compat chroma", 2, /first argument/],
  ["--compat pygmentize -x -l lexer.py a.py", 1, /Python plug-ins/],
  ["--fail a.unknown-type", 1, /^$/],
  ["--compat chroma a.py/b", 80, /^hl: a\.py\/b: not a folder\n$/],
  ["--compat chroma --html-tab-width wide a.py", 80, /--html-tab-width takes a whole number/],
  ["--compat chroma -f qqqqqq a.py", 80, /; --list shows/],
  ["--compat chroma -s qqqqqq a.py", 1, /; --list shows/],
  ["--compat pygmentize -l qqqqqq a.py", 1, /; -L lexers shows/],
  ["--compat pygmentize -f qqqqqq a.py", 1, /; -L formatters shows/],
  ["--compat tartrazine a.py -f html -t qqqqqq", 1, /; --list-themes shows/],
  ["--html-highlight x a.py", 2, /^hl: --html-highlight takes/],
  ["-f png --font-size 0 a.py", 2, /^hl: --font-size takes/],
  ["-f png -O font_size=0 a.py", 2, /^hl: option font_size takes/],
])("hl %s fails", (line, status, message) => {
  expect(run(line)).toMatchObject({ status, out: "", err: expect.stringMatching(message) });
});

test.each([
  ["-t github --dark", "github-dark"],
  ["-t gruvbox-dark --light", "gruvbox-light"],
  ["-t catppuccin --light", "catppuccin-latte"],
  ["-t default-dark", "hl-dark"],
])("%s is the style %s", (flags, style) => {
  expect(run(`--css ${flags}`)).toMatchObject({ status: 0, err: "", out: run(`--css -s ${style}`).out });
});

test("the name of a link chooses the behaviour", () => {
  expect(runLinked("chroma", "--no-such-flag").status).toBe(80);
  expect(runLinked(".lessfilter", "a.py").stdout).toContain("\x1b[");
  expect(runLinked(".lessfilter", "a.unknown-type")).toMatchObject({ status: 1, stdout: "", stderr: "" });
});

test("as chroma, --trace goes to standard error and leaves the output alone", () => {
  const text = 'def f(): "é😀" $\n';
  const { status, out, err } = run("--compat chroma -l python --trace", text);
  expect({ status, out }).toEqual({ status: 0, out: run("--compat chroma -l python", text).out });
  const steps = err
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(steps[0]).toMatchObject({ lexer: "Python", state: "root", pos: 0 });
  expect(steps.at(-1).pos + steps.at(-1).length).toBe([...text].length);
});

test.each([
  ["-f svg", true],
  ["-f rtf", true],
  ["-f latex --standalone", true],
  ["-f latex", false],
  ["-f svg --fragment", false],
  ["-f html", false],
  ["--compat chroma --svg", false],
])("%s warns that two files make two documents: %s", (flags, warns) => {
  const { status, err } = run(`${flags} a.py a.py`);
  expect({ status, warns: err.includes("do not join") }).toEqual({ status: 0, warns });
});

test.each(["-l", "-s", "-t", "--dark-style", "--template", "--config", "--font-path"])(
  "-o does not replace the file of %s",
  (flag) => {
    const folder = folderWith({ "own.xml": "kept", "a.py": "x" });
    const { status, err } = hl([flag, "own.xml", "-f", "html", "-o", "./own.xml", "a.py"], "", { cwd: folder });
    expect({ status, err }).toEqual({ status: 2, err: "hl: own.xml: is both an input and the output\n" });
    expect(readFileSync(join(folder, "own.xml"), "utf8")).toBe("kept");
  },
);

test.each(["png", "jpeg", "webp", "gif", "bmp"])("a %s picture is not written to a terminal", (format) => {
  expect(() => planJob({ format, "no-config": true }, true)).toThrow("-o FILE");
});

test("startinline starts PHP in code", () => {
  expect(run("-l php -f raw -O startinline", "$a;").out).toMatch(/^Token\.Name\.Variable\t'\$a'/);
});

test("stylesheets are saved, and raw output is compressed", () => {
  run("-o page.html -O full,cssfile=page.css a.py");
  expect(readFileSync(join(cwd, "page.css"), "utf8")).toContain(".k {");
  run("--compat tartrazine -f html -t monokai --css");
  expect(readFileSync(join(cwd, "monokai.css"), "utf8")).toBe(run("--css -s monokai").out);
  expect(gunzipSync(run("-f raw -O compress=gz a.py").bytes).toString()).toBe(run("-f raw a.py").out);
});

test("stripping does not depend on where the input is cut", () => {
  const chunks = fc.array(fc.string({ unit: fc.constantFrom("a", " ", "\n"), maxLength: 4 }));
  const property = fc.property(
    chunks,
    fc.constantFrom("space", "newlines"),
    fc.boolean(),
    (pieces, strip, endsWithNewline) => {
      let got = "";
      const writer = prepareText(
        { strip, endsWithNewline, tabSize: 0 },
        { write: (bytes) => (got += bytes), end() {} },
      );
      for (const piece of pieces) writer.write(Buffer.from(piece));
      writer.end();
      const stripped = strip === "space" ? pieces.join("").trim() : pieces.join("").replace(/^\n+|\n+$/g, "");
      expect(got).toBe(stripped + (endsWithNewline ? "\n" : ""));
    },
  );
  fc.assert(property, { numRuns: 2000 });
});

test("the guide names every flag that --help leaves out", () => {
  const guide = readFileSync(join(import.meta.dirname, "../../docs/migrating.md"), "utf8");
  for (const name of Object.keys(PEER_OPTIONS)) expect(guide).toMatch(new RegExp(`\`--?${name}[\` ]`));
});
