// Users' own lexers and styles, and the cache of their compiled forms.

import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { folderWith, HL, hl } from "../support/command.js";

const lexer = (type, config = "<name>Toy</name><alias>toy</alias><filename>*.toy</filename>") =>
  `<lexer>\n<config>${config}</config>\n<rules><state name="root">\n<rule pattern="é+"><token type="${type}"/></rule></state></rules></lexer>`;

function setUp(files) {
  const cwd = folderWith({ "a.toy": "é", ...files });
  const env = { XDG_CACHE_HOME: join(cwd, "cache") };
  const run = (args, more = {}) => hl([...args, "-f", "json", "a.toy"], "", { cwd, env: { ...env, ...more } });
  return { cwd, env, run, typeWith: (...args) => JSON.parse(run(...args).out)[0].type };
}

test("a lexer is found by file, by folder and by the environment", () => {
  const { typeWith } = setUp({ "own/toy.xml": lexer("Keyword") });
  expect(typeWith(["-l", "own/toy.xml"])).toBe("Keyword");
  expect(typeWith(["--lexer-path", "own"])).toBe("Keyword");
  expect(typeWith(["-l", "TOY"], { HL_LEXER_PATH: "own" })).toBe("Keyword");
});

test("a folder outranks the built-in lexers, and priority decides within it", () => {
  const { typeWith } = setUp({
    "own/a.xml": lexer("Keyword", "<name>A</name><alias>python</alias><filename>*.toy</filename>"),
    "own/b.xml": lexer("Comment", "<name>B</name><filename>*.[st]oy</filename><priority>2</priority>"),
  });
  expect(typeWith(["--lexer-path", "own", "-l", "python"])).toBe("Keyword");
  expect(typeWith(["--lexer-path", "own"])).toBe("Comment");
});

test("an edit takes effect at the next run, in a parent too", () => {
  const { cwd, typeWith } = setUp({ "own/base.xml": lexer("Keyword", "<name>Base</name>") });
  fs.writeFileSync(join(cwd, "own/toy.xml"), "<lexer><config><name>toy</name><extends>base</extends></config></lexer>");
  const args = ["--lexer-path", "own", "-l", "toy"];
  expect(typeWith(args)).toBe("Keyword");
  const { atime, mtime } = fs.statSync(join(cwd, "own/base.xml"));
  fs.writeFileSync(join(cwd, "own/base.xml"), lexer("Comment", "<name>Base</name>"));
  fs.utimesSync(join(cwd, "own/base.xml"), atime, mtime);
  expect(typeWith(args)).toBe("Comment");
});

test.each([
  ["cut off", (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ["changed in one bit", (bytes) => bytes.map((byte, i) => (i === bytes.length - 9 ? byte ^ 1 : byte))],
  ["empty", () => ""],
])("a cache that is %s changes nothing", (_, damage) => {
  const { cwd, typeWith } = setUp({ "own/toy.xml": lexer("Keyword") });
  typeWith(["--lexer-path", "own"]);
  const files = fs.readdirSync(join(cwd, "cache/hl")).map((name) => join(cwd, "cache/hl", name));
  expect(files).toHaveLength(2);
  for (const file of files) fs.writeFileSync(file, damage(fs.readFileSync(file)));
  expect(typeWith(["--lexer-path", "own"])).toBe("Keyword");
});

test("nor does one that cannot be written, or that others are writing", async () => {
  const { cwd, env, run } = setUp({ "own/toy.xml": lexer("Keyword"), blocked: "" });
  const alone = run(["--lexer-path", "own"], { XDG_CACHE_HOME: join(cwd, "blocked") });
  expect(alone).toMatchObject({ status: 0, err: "" });
  const start = () =>
    promisify(execFile)(HL, ["--lexer-path", "own", "-f", "json", "a.toy"], { cwd, env: { ...process.env, ...env } });
  for (const { stdout } of await Promise.all([start(), start(), start(), start()])) expect(stdout).toBe(alone.out);
});

test.each(["utf-16le", "utf-16be", "windows-1252"])("lexers and styles may be saved in %s with CRLF", (encoding) => {
  const save = (text) => iconv.encode(text.replaceAll("\n", "\r\n"), encoding, { addBOM: true });
  const style = '<style name="é">\n<entry type="Keyword" style="#123456"/></style>';
  const { cwd } = setUp({ "toy.xml": save(lexer("Keyword")), "style.xml": save(style) });
  const { out } = hl(["a.toy", "-l", "toy.xml", "-s", "style.xml", "-f", "terminal16m"], "", { cwd });
  expect(out).toBe("\x1b[38;2;18;52;86mé\x1b[0m");
});

test("a broken lexer is reported with its file, line, state and rule", () => {
  const { run } = setUp({ "toy.xml": lexer("Keywrod") });
  const err = 'hl: toy.xml:4: state "root", rule 1: unknown token type "Keywrod"; did you mean "Keyword"?\n';
  expect(run(["-l", "toy.xml"])).toMatchObject({ status: 1, out: "", err });
});

test.runIf(process.platform === "linux")("a folder that cannot be made is not tried for ever", () => {
  const { cwd } = setUp({ "own/toy.xml": lexer("Keyword") });
  const env = { XDG_CACHE_HOME: "/proc/none", XDG_DATA_HOME: "/proc/none" };
  const run = (...args) => hl(args, "", { cwd, env, timeout: 20_000 });
  expect(run("--lexer-path", "own", "-f", "json", "a.toy")).toMatchObject({ status: 0, err: "" });
  const refused = { status: 1, err: expect.stringContaining("no such file or folder") };
  expect(run("--out-dir", "/proc/none/site", "a.toy")).toMatchObject(refused);
  expect(run("--install-lexers", "own")).toMatchObject(refused);
});
