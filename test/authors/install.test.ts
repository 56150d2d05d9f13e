import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LexerFolder } from "../../src/catalog/folder.js";
import { folderWith, hl } from "../support/command.js";
import { lexerXml, rule, state, TOY } from "./fixtures.js";

const all = (type, config) => lexerXml(config, state("root", rule("[\\s\\S]+", type)));

function setUp(files) {
  const cwd = folderWith(files);
  const env = { XDG_DATA_HOME: join(cwd, "data"), XDG_CACHE_HOME: join(cwd, "cache") };
  const run = (args, more = {}) => hl(args, "a", { cwd, env: { ...env, ...more } });
  const typeWith = (name) => JSON.parse(run(["-l", name, "-f", "json"]).out)[0].type;
  return { cwd, run, typeWith, installed: join(cwd, "data/hl/lexers") };
}

test("good lexers are installed and found; broken, replacing and shadowed ones are named", () => {
  const { cwd, run, typeWith, installed } = setUp({
    "own/toy.xml": TOY,
    "own/dialect.xml": all("Keyword", "<name>Dialect</name><extends>toy</extends>"),
    "own/json.xml": all("Comment", "<name>JSON</name>"),
    "own/snake.xml": all("Operator", "<name>Snake</name><alias>python</alias><filename>*.py</filename>"),
    "own/bad.xml": all("Nonsense", "<name>Bad</name>"),
    "own/notes.txt": "",
  });
  const { status, out, err } = run(["--install-lexers", "own"]);
  expect(status).toBe(1);
  expect(err).toMatch(/^hl: not installed: own\/bad.xml:4: .*unknown token type.*\n$/);
  expect(out.split("\n")).toEqual([
    "json.xml: replaces the built-in lexer json",
    "snake.xml: shadowed by a built-in lexer for python (python), *.py (python)",
    `installed 4 lexers in ${installed}; 1 broken`,
    "",
  ]);
  expect(fs.readdirSync(installed)).toEqual(["dialect.xml", "json.xml", "snake.xml", "toy.xml"]);

  fs.rmSync(join(cwd, "own"), { recursive: true });
  const cache = join(cwd, "cache/hl");
  const cached = () => fs.readdirSync(cache).map((name) => [name, fs.statSync(join(cache, name)).ino]);
  const warm = cached();
  expect(["toy", "dialect", "json", "snake", "python"].map(typeWith)).toEqual([
    "Name",
    "Keyword",
    "Comment",
    "Operator",
    "Name",
  ]);
  expect(cached()).toEqual(warm);
});

test("a broken version leaves the installed one, and an edit in place takes effect at the next run", () => {
  const { cwd, run, typeWith, installed } = setUp({ "own/toy.xml": TOY });
  expect(run(["--install-lexers", "own"]).status).toBe(0);
  fs.writeFileSync(join(cwd, "own/toy.xml"), "<lexer>");
  expect(run(["--install-lexers", "own"]).status).toBe(1);
  expect(typeWith("toy")).toBe("Name");
  fs.writeFileSync(join(installed, "toy.xml"), TOY.replace(">toy<", ">yot<").replace('"Name"', '"Text"'));
  expect(typeWith("yot")).toBe("Text");
});

test.each([
  [["missing"], {}, "missing: no such file or folder"],
  [["empty"], {}, "empty: holds no .xml file"],
  [["own"], { XDG_DATA_HOME: "own/toy.xml" }, "not a folder"],
  [["own"], { XDG_DATA_HOME: "", HOME: "" }, "set HOME or XDG_DATA_HOME"],
  [["pygments"], { PATH: "empty" }, "found no Python 3 with Pygments (python3: not found"],
])("installing %j with %j fails clearly", (args, env, message) => {
  const { run } = setUp({ "own/toy.xml": TOY, "empty/notes.txt": "" });
  expect(run(["--install-lexers", ...args], env)).toMatchObject({ status: 1, err: expect.stringContaining(message) });
});

test("a folder finds lexers by plain names, endings and patterns, and notices a new file", () => {
  const globs = "<filename>*.a+</filename><filename>Plan</filename><filename>p?.[0-9]</filename>";
  const path = folderWith({
    "one.xml": all("Text", `<name>One</name>${globs}<alias_filename>*.[xy]</alias_filename>`),
  });
  const find = (name) => new LexerFolder(path, () => {}).byFileName(name)?.name;
  expect(["f.a+", "Plan", "Plan.bak", "pq.7", "f.x"].map(find)).toEqual(new Array(5).fill("One"));
  expect(["f.a", "APlan", "plan", "pq.z"].filter(find)).toEqual([]);
  fs.writeFileSync(join(path, "two.xml"), all("Text", "<name>Two</name><filename>*.x</filename>"));
  expect(find("f.x")).toBe("Two");
});

test("a broken file in the folder is reported at each run, until it is mended", () => {
  const { cwd, run } = setUp({ "own/toy.xml": TOY, "own/two.xml": "<lexer>" });
  const find = (folder, name) => run(["--lexer-path", folder, "-l", name, "-f", "json"]);
  expect(find("own", "toy")).toMatchObject({ status: 0, err: expect.stringContaining(" own/two.xml:1:") });
  expect(find(join(cwd, "own"), "toy")).toMatchObject({ status: 0, err: expect.stringContaining("/own/two.xml:1:") });
  fs.writeFileSync(join(cwd, "own/two.xml"), all("Text", "<name>Second</name>"));
  expect(find("own", "second")).toMatchObject({ status: 0, err: "" });
});
