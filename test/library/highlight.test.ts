import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Duplex, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import * as library from "hl";
import * as browser from "hl/browser";
import { expect, test } from "vitest";
import { folderWith, hl } from "../support/command.js";
import { MINE, THEME } from "./files.js";

const { findLexer, findStyle, highlight, highlightStream, listFormats, tokenize } = library;
const CODE = '\ufeffdef f(é):\r\n    return "<😀>" # x\rpass\n';

function streamed(chunks, options) {
  return text(Readable.toWeb(Readable.from(chunks)).pipeThrough(highlightStream(options)));
}

test.each([
  [{ format: "html", style: "monokai", title: "a.py" }, "-f html -s monokai"],
  [
    { fragment: true, inlineStyles: true, lineNumbers: true, mark: [1, [2, 3]] },
    "-f html --fragment --inline-styles -n --mark 1,2:3",
  ],
  [{ format: "terminal256" }, "-f terminal256"],
  [{ format: "latex" }, "-f latex"],
])("%j gives what the command prints", (options, flags) => {
  const { out } = hl([join(folderWith({ "a.py": CODE }), "a.py"), ...flags.split(" ")]);
  const twice = [1, 2].map(() => highlight(CODE, { lexer: "python", ...options }));
  expect(twice).toEqual([out, out]);
});

test.each(listFormats())(
  "%s is the same from a stream cut at every byte or unit, and in the browser's build",
  async (format) => {
    const whole = highlight(CODE, { lexer: "python", format });
    const bytes = Array.from(Buffer.from(CODE), (byte) => Uint8Array.of(byte));
    expect(whole).toContain("return");
    expect(await streamed(bytes, { lexer: "python", format })).toBe(whole);
    expect(await streamed(CODE.split(""), { filename: "a.py", format })).toBe(whole);
    expect(browser.highlight(CODE, { lexer: (await import("hl/lexers/python")).default, format })).toBe(whole);
  },
);

test.each([40_000, 1_200_000])("no character is cut in %d bytes of output", async (size) => {
  for (const unit of ["abcdefg", "é→😀a\ufeff"]) {
    const code = unit.repeat(size / Buffer.byteLength(unit));
    const options = { lexer: "text", format: "json" };
    for (const json of [highlight(code, options), await streamed([code, "!"], options)]) {
      expect(JSON.parse(json)[0].value.replace(/!$/, "") === code).toBe(true);
    }
  }
});

test("a stream gives a line's output before the input ends, and fits .pipe()", async () => {
  const { readable, writable } = highlightStream({ lexer: "c", format: "terminal" });
  writable.getWriter().write("int first;\n");
  expect((await readable.getReader().read()).value).toContain("first");
  const piped = Readable.from([Buffer.from(CODE)]).pipe(Duplex.fromWeb(highlightStream({ lexer: "python" })));
  expect(await text(piped)).toBe(highlight(CODE, { lexer: "python" }));
  await expect(streamed([7], { lexer: "c" })).rejects.toThrow("must be a string or a Uint8Array");
});

test("filters can split, drop and hold tokens, and call the library", () => {
  const held = [];
  const filters = [
    (token) => (token.value.trim() ? Array.from(token.value, (value) => ({ ...token, value })) : null),
    {
      token: (token) => {
        held.push(token);
        return null;
      },
      end: () => held.reverse(),
    },
    (token) => ({ ...token, value: highlight(`${token.value}.`, { lexer: "c", format: "text" }) }),
  ];
  expect(highlight("ab cd", { lexer: "c", format: "text", filters })).toBe("d.c.b.a.");
});

test.each([
  [{ lexer: "../lexers/c.xml" }, "unknown lexer"],
  [{ style: "../styles/monokai.xml" }, "unknown style"],
  [{ lexer: {} }, "not a lexer"],
  [{ style: { name: "x", looks: { Text: { color: '"><b>' } } } }, "colours are #rrggbb"],
  [{ format: "htlm" }, 'did you mean "html"?'],
  [{ format: "latex", formatOptions: { commandprefx: "A" } }, 'did you mean "commandprefix"?'],
  [{ mark: [[3, 1]] }, "mark must be"],
  [{ firstLine: "2" }, 'firstLine must be a whole number, not "2"'],
  [{ filters: [() => {}] }, "a filter must return"],
  [{ filters: [({ value }) => ({ type: "Odd", value })] }, 'unknown type "Odd"'],
  [{ format: { token: () => 1 } }, "must return strings"],
  [null, "the options must be an object"],
])("%j is refused", (options, message) => {
  expect(() => highlight("x", options)).toThrow(message);
  expect(() => highlight("x", options)).toThrow(library.HlError);
});

test("a style can be derived from another, and registered", () => {
  const base = findStyle("Monokai");
  library.registerStyle({ ...base, name: "derived", looks: { ...base.looks, Keyword: { color: "#010203" } } });
  expect(highlight("pass", { lexer: "py", style: "derived", inlineStyles: true })).toContain('color:#010203">pass');
  expect(library.listStyles()).toEqual(expect.arrayContaining(["derived", "monokai"]));
});

test("files are read afresh, and a folder's lexers are found", () => {
  const folder = folderWith({ "lexers/mine.xml": MINE, theme: THEME });
  const file = join(folder, "lexers/mine.xml");
  const typeOf = (lexer) => tokenize("1", { lexer }).next().value.type;
  expect(typeOf(library.loadLexer(pathToFileURL(file)))).toBe("LiteralNumber");
  writeFileSync(file, MINE.replace("LiteralNumber", "Keyword"));
  expect(typeOf(library.loadLexer(file))).toBe("Keyword");
  expect(library.loadStyle(join(folder, "theme")).looks.Keyword).toMatchObject({ color: "#123456", bold: true });
  expect(() => library.loadLexer(join(folder, "none.xml"))).toThrow("none.xml: no such file");
  expect(() => library.addLexerFolder(join(folder, "none"))).toThrow("none: no such file");
  library.addLexerFolder(join(folder, "lexers"));
  expect(typeOf(findLexer({ filename: "a.mine" }))).toBe("Keyword");
});

test("the module of each lexer gives the tokens that Node's catalog does", () => {
  // In a process of its own: the test runner would transform each module.
  const program = `
    import { readFileSync } from "node:fs";
    import * as node from "hl";
    import * as browser from "hl/browser";
    const keys = node.listLexers().map(({ key }) => key);
    for (const module of await Promise.all(keys.map((key) => import("hl/lexers/" + key)))) browser.registerLexer(module.default);
    const differs = (lexer) => {
      const code = readFileSync("test/languages/" + lexer + ".sample", "utf8");
      return node.highlight(code, { lexer, format: "json" }) !== browser.highlight(code, { lexer, format: "json" });
    };
    console.log(keys.length > 200, keys.filter(differs));`;
  const cwd = join(import.meta.dirname, "../..");
  expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd, encoding: "utf8" })).toBe(
    "true []\n",
  );
});

test("a lexer's module can be required, and is found once it is registered", async () => {
  const require = createRequire(import.meta.url);
  browser.registerLexer((await import("hl/lexers/python")).default);
  expect(require("hl/lexers/python")).toBe(findLexer("python"));
  const queries = [
    "py",
    { filename: "dir/A.PY" },
    { mimeType: "text/x-python; charset=utf-8" },
    { content: "#!/usr/bin/env -S python3.12\n" },
  ];
  expect(queries.map((query) => browser.findLexer(query)?.name)).toEqual(queries.map(() => "Python"));
});

test.each(["html", "terminal", "terminal16m", "json"])("a diff in %s is what the command prints", async (format) => {
  const diff = "--- a/x.py\n+++ b/x.py\n@@ -1 +1 @@\n-pass\n+return\n";
  const options = { format, style: "monokai", fragment: true };
  const { out } = hl(["-f", format, "-s", "monokai", "--fragment"], diff);
  expect(highlight(diff, { ...options, lexer: "diff" })).toBe(out);
  expect(await streamed([...diff], options)).toBe(out);
});
