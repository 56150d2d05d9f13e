import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, hl } from "../support/command.js";

const BINARY = Buffer.from([0x89, 0, 0, 1, 2, 0, 0, 0, 3, 0xff]);

function project(files, ...usual) {
  const cwd = folderWith(files);
  const at = (name) => join(cwd, name);
  const list = () =>
    existsSync(at("site"))
      ? readdirSync(at("site"), { recursive: true })
          .filter((name) => name[0] !== "." && statSync(at(`site/${name}`)).isFile())
          .sort()
      : [];
  const stamps = () => new Map(list().map((name) => [name, statSync(at(`site/${name}`), { bigint: true }).ctimeNs]));
  return {
    at,
    list,
    read: (name) => readFileSync(at(name), "utf8"),
    write: (name, content) => writeFileSync(at(name), content),
    /** The command's result, and the files that it wrote. */
    build(...args) {
      const before = stamps();
      const run = hl([...usual, ...args, "--out-dir", "site"], "", { cwd });
      return { ...run, written: [...stamps()].flatMap(([name, stamp]) => (before.get(name) === stamp ? [] : name)) };
    },
  };
}

test("makes pages, an index and a stylesheet, and then only what has changed", () => {
  const { build, at, list, read, write } = project({ "a.py": "if\n", "sub/<b>#.c": "int\n", "c.png": BINARY }, ".");
  expect(build()).toMatchObject({
    status: 0,
    out: "",
    err: "",
    written: ["a.py.html", "hl.css", "index.html", "sub/<b>#.c.html"],
  });
  expect(read("site/index.html")).toContain('<a href="sub/%3Cb%3E%23.c.html">sub/&#60;b&#62;#.c</a>');
  expect(read("site/sub/<b>#.c.html")).toContain('href="../hl.css"');
  expect(build().written).toEqual([]);
  write("a.py", "is\n");
  rmSync(at("site/hl.css"));
  expect(build().written).toEqual(["a.py.html", "hl.css"]);
  expect(build("-s", "monokai").written).toEqual(["hl.css"]);
  rmSync(at("sub"), { recursive: true });
  write("a.py", BINARY);
  expect(build("-s", "monokai").written).toEqual(["index.html"]);
  expect(list()).toEqual(["hl.css", "index.html"]);
  expect(existsSync(at("site/sub"))).toBe(false);
});

test("an edited lexer or include takes effect, and so does a new lexer", () => {
  const lexer = (name, type) =>
    `<lexer><config><name>${name}</name><filename>*.${name}</filename></config><rules><state name="root"><rule pattern="[\\s\\S]+"><token type="${type}"/></rule></state></rules></lexer>`;
  const files = {
    "src/a.foo": "a\n",
    "src/b.qux": "b\n",
    "lexers/foo.xml": lexer("foo", "Keyword"),
    "t.html": '{% include "top" %}{{ body }}',
    "top.html": "one",
  };
  const { build, read, write } = project(files, "src", "--lexer-path", "lexers", "--template", "t.html");
  build();
  write("lexers/foo.xml", lexer("foo", "Comment"));
  expect(build().written).toEqual(["a.foo.html"]);
  write("lexers/qux.xml", lexer("qux", "Comment"));
  expect(build().written).toEqual(["b.qux.html"]);
  write("top.html", "two");
  expect(build().written).toEqual(["a.foo.html", "b.qux.html", "index.html"]);
  expect(read("site/a.foo.html")).toMatch(/^two<pre.*class="c"/);
});

test("a new pattern in the configuration takes effect", () => {
  const { build, write } = project(
    { "src/a.py": "if\n", "src/b.c": "int\n", "c.json": "{}" },
    "src",
    "--config",
    "c.json",
  );
  build();
  write("c.json", '{ "lexers": { "*.py": "text" } }');
  expect(build().written).toEqual(["a.py.html"]);
});

test("files that it did not make stay, whatever the manifest says", () => {
  const { build, read, write } = project(
    { "src/a.py": "if\n", "site/index.html": "mine", "site/b": "mine", c: "mine" },
    "src",
  );
  expect(build()).toMatchObject({
    status: 1,
    err: expect.stringContaining("index.html: not replaced"),
    written: ["a.py.html", "hl.css"],
  });
  const manifest = JSON.parse(read("site/.hl-manifest.json"));
  manifest.entries.push(["b", manifest.entries[0][1]], ["../c", manifest.entries[0][1]]);
  write("site/.hl-manifest.json", JSON.stringify(manifest));
  expect(build().status).toBe(1);
  expect(["site/index.html", "site/b", "c"].map(read)).toEqual(["mine", "mine", "mine"]);
});

test("--check fails every build until the fault is mended", () => {
  const { build, write } = project({ "src/a.py": "a\nb $\n" }, "src", "--check");
  const failure = { status: 1, out: 'src/a.py:2:3: unexpected "$"\n' };
  expect([build(), build()]).toMatchObject([failure, failure]);
  write("src/a.py", "a\n");
  expect(build()).toMatchObject({ status: 0, out: "" });
});

test("with --code-blocks, documents keep their names and the other files are copied", () => {
  const files = {
    "in/index.html": '<pre><code class="language-py">if</code></pre>',
    "in/a/b.md": "```py\nif\n```",
    "in/c.png": BINARY,
  };
  const { build, at, read } = project(files, "in", "--code-blocks");
  expect(build().written).toEqual(["a/b.md", "c.png", "hl.css", "index.html"]);
  for (const name of ["index.html", "a/b.md"]) expect(read(`site/${name}`)).toContain('<span class="k">if');
  expect(readFileSync(at("site/c.png"))).toEqual(BINARY);
});

test("a job large enough for threads gives each file its own page", () => {
  const files = Array.from({ length: 26 }, (_, i) => [`src/${i}.c`, `int a${i}; /*${" ".repeat(1 << 20)}*/\n`]);
  const { build, read } = project(Object.fromEntries(files), "src");
  expect(build()).toMatchObject({ status: 0, err: "" });
  for (const i of files.keys()) expect(read(`site/${i}.c.html`).slice(0, 1000)).toContain(`>a${i}<`);
});

test("--check alone reads of a folder what a build would", () => {
  const files = {
    "src/.gitignore": "made.py",
    "src/made.py": "$",
    "src/a/b.py": "x\n $",
    "src/c.png": BINARY,
    "ok/d.png": BINARY,
  };
  const cwd = folderWith(files);
  const check = (path) => hl(["--check", path], "$", { cwd });
  expect(check("src")).toMatchObject({ status: 1, out: 'src/a/b.py:2:2: unexpected "$"\n', err: "" });
  expect(check("ok")).toMatchObject({ status: 0, out: "", err: "" });
  expect(check("ok/d.png").err).toContain("binary file");
});
