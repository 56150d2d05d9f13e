// `hl --compat pygmentize` against pygmentize itself, on input that both lex alike.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, hl } from "../support/command.js";

const TEXT = "\n\n  a <b> & café\n\tc\td \n\n\n";
const cwd = folderWith({ "a.txt": TEXT, "a.json": "[1]", "a.unknown-type": "x\n", "empty.txt": "" });
const ENV = { TERM: "xterm", COLORTERM: "", LC_ALL: "C.UTF-8" };

function pygmentize(args, env = {}) {
  return spawnSync("pygmentize", args, { cwd, input: TEXT, env: { ...process.env, ...ENV, ...env } });
}

function expectSame(line, env = {}) {
  const args = line.split(" ");
  const theirs = pygmentize(args, env);
  const ours = hl(["--compat", "pygmentize", ...args], TEXT, { cwd, env: { ...ENV, ...env } });
  expect([ours.status, ours.bytes.toString("latin1")]).toEqual([theirs.status, theirs.stdout.toString("latin1")]);
}

test.each([
  "a.json",
  "-f html a.json",
  "-fhtml -l=text",
  "-f html empty.txt",
  "-f html -O linenos=table a.txt",
  "-f html -O linenos,stripnl=False a.txt",
  "-f html -O linenos=inline,noclasses -P cssclass=a,b -l text",
  "-f html -O no_such_option a.json",
  "-f text -O stripall,tabsize=4 a.txt",
  "-f text -O ensurenl=False a.txt",
  "-f text -O outencoding=latin1 a.txt",
  "-f text -O outencoding=utf-16 a.txt",
  "-f text -O outencoding=ascii a.txt",
  "-f text -O inencoding=latin1,outencoding=utf-8 a.txt",
  "-f text -F gobble:n=1 -F whitespace:spaces=True a.txt",
  "-f tokens a.json",
  "-f 256 -O style=monokai a.json",
  "-f latex a.json",
  "-f svg a.json",
  "-f text -s -l text",
  "-S default -f html",
  "-S monokai -f html -a .code",
  "-S default -f text",
  "-N x.py",
  "-N x.unknown-type",
  "a.unknown-type",
  "missing.txt",
  "-l no-such-lexer a.txt",
  "-f json a.txt",
  "-O style=no-such-style -f html a.txt",
  "-F no-such-filter a.txt",
  "-o out.unknown-type a.txt",
  "-H lexer no-such-lexer",
  "-H style default",
  "-S default",
  "-S default -f html a.txt",
  "-a .code a.txt",
  "-s",
  "-s -l text a.txt",
  "a.txt a.json",
  "--no-such-flag",
])("pygmentize %s", (line) => expectSame(line));

test.each([{ TERM: "xterm-256color" }, { COLORTERM: "truecolor" }])("%o chooses the format", (env) =>
  expectSame("a.json", env),
);

test("the output file's name chooses the format", () => {
  pygmentize(["-o", "theirs.html", "a.json"]);
  hl(["--compat", "pygmentize", "-o", "ours.html", "a.json"], "", { cwd });
  expect(readFileSync(join(cwd, "ours.html"), "utf8")).toBe(readFileSync(join(cwd, "theirs.html"), "utf8"));
});

test("a stylesheet from pygmentize has a rule for the classes in hl's own HTML", () => {
  const css = pygmentize(["-S", "monokai", "-f", "html", "-a", ".highlight"]).stdout.toString();
  const { out } = hl(["-l", "python", "-f", "html", "--fragment"], "def f():\n  return 'a' + 1 # b\n");
  expect(out).toMatch(/^<\w+ class="highlight\b/);
  const classes = [...out.matchAll(/<span class="(\w+)">\S/g)].map(([, name]) => name);
  expect(classes).toEqual(expect.arrayContaining(["k", "nf", "s1", "mi", "c1"]));
  for (const name of classes.filter((each) => !["line", "cl"].includes(each))) {
    expect(css).toContain(`.highlight .${name} { color: #`);
  }
});
