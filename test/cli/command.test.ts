import { describe, expect, test } from "vitest";
import { folderWith, hl } from "../support/command.js";

const cwd = folderWith({
  "a.c": "int main(void) { return 1 < 2; } /* one\ntwo */\n",
  "b.py": 'x = """one\ntwo\nthree"""\ny = 2\n',
  "bad.json": '{\n  "é": @\n}\n',
  "<b>&\x1b.c": "int x;\n",
  "image.png": Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"),
  "folder/x": "",
});
const run = (args, input, env) => hl(args, input, { cwd, env });
const withoutColour = (text) => text.replace(/\p{Cc}\[[\d;]*[mK]/gu, "");

describe("HTML", () => {
  test("is a whole page with its charset and CSS", () => {
    const { out, status } = run(["a.c", "-f", "html", "-s", "monokai"]);
    expect(status).toBe(0);
    expect(out).toMatch(/^<!DOCTYPE html>.*<meta charset="utf-8">.*<title>a\.c<\/title>.*<\/html>\n$/s);
    expect(out).toContain(".highlight .k { color:#66d9ef }");
    expect(out).toContain('<span class="k">return</span>');
    expect(out).toContain("&lt;");
  });

  test("as a fragment with inline styles, it needs nothing else", () => {
    const { out } = run(["a.c", "-f", "html", "-s", "monokai", "--fragment", "--inline-styles"]);
    expect(out).toMatch(/^<pre class="highlight chroma" [^>]*background-color:#272822.*<\/pre>\n$/s);
    expect(out).toContain('<span style="color:#66d9ef">return</span>');
  });

  test("--css prints the page's stylesheet alone", () => {
    const { out } = run(["--css", "-s", "monokai"]);
    expect(out).toMatch(/^\.highlight\b/);
    expect(run(["a.c", "-f", "html", "-s", "monokai"]).out).toContain(out);
  });

  test("several files make one page, with distinct line ids", () => {
    const { out } = run(["a.c", "b.py", "-f", "html", "-n"]);
    const ids = out.match(/ id="[^"]*"/g);
    expect(out.match(/<html/g)).toHaveLength(1);
    expect(new Set(ids).size).toBe(6);
  });

  test("names, titles and text stay in their place", () => {
    const { out } = run(["<b>&\x1b.c", "-", "-f", "html", "--title", "</title><b>"], "</code></pre><b>");
    expect(out).not.toMatch(/<b>|\p{Cc}(?<!\n)/u);
    expect(run(["--css", "--dark-class", "x{}</style>"]).status).toBe(2);
  });
});

describe("the terminal", () => {
  test.each([
    ["terminal", "\x1b[96mreturn"],
    ["terminal256", "\x1b[38;5;81mreturn"],
    ["terminal16m", "\x1b[38;2;102;217;239mreturn"],
  ])("%s colours even a pipe", (format, expected) => {
    expect(run(["a.c", "-f", format, "-s", "monokai"]).out).toContain(expected);
  });

  test("the default uses only the terminal's palette, and closes colours on each line", () => {
    const { out } = run(["a.c", "--color=always"], "", { COLORTERM: "truecolor" });
    expect(out).not.toMatch(/38;|48;/);
    expect(out).toContain("/* one\x1b[0m\n\x1b[3;36mtwo */\x1b[0m\n");
  });

  test("--lines keeps true numbers and the colour of a string that began earlier", () => {
    const { out } = run(["b.py", "--color=always", "-n", "--lines", "2:3", "--mark", "3"]);
    expect(withoutColour(out)).toBe('    2 │ two\n    3 ▶ three"""\n');
    expect(out).toContain("\x1b[32mtwo");
  });

  test("control characters are shown, not sent", () => {
    const { out } = run(["-", "<b>&\x1b.c", "--color=always"], "a\x1b]0;x\x07 \u009b \u202e\n");
    expect(withoutColour(out)).toContain("a␛]0;x␇ <U+009B> <U+202E>\n\n==> <b>&␛.c <==");
    expect(run(["gone\x1b[2J"]).err).toBe("hl: gone␛[2J: no such file or folder\n");
  });

  test("--raw-colors lets through colour codes and nothing else", () => {
    const { out } = run(["--color=always", "--raw-colors", "-l", "json"], "[\x1b[31m1\x1b[0m]\x1b[2J\x1b");
    expect(out).toContain("\x1b[31m");
    expect(withoutColour(out)).toBe("[1]␛[2J␛");
  });
});

test("without colour or decoration, into a pipe, it is cat", () => {
  const bytes = Buffer.from("efbbbf610d0a00ff1b", "hex");
  expect(run(["-l", "c"], bytes).bytes).toEqual(bytes);
});

test("json has one array for each input", () => {
  expect(JSON.parse(run(["-f", "json", "-l", "python"], 'if "\\"\t"').out)[0]).toEqual({
    type: "Keyword",
    value: "if",
  });
  expect(run(["-f", "json", "-", "folder/x"]).out).toBe("[]\n[]\n");
});

test("inputs that fail are named, and the others are done", () => {
  const { out, err, status } = run(["gone.c", "folder", "image.png", "a.c", "-f", "json"]);
  expect(err.split("\n")).toEqual([
    "hl: gone.c: no such file or folder",
    "hl: folder: is a folder",
    "hl: image.png: binary file, not shown; --binary shows it",
    "",
  ]);
  expect(JSON.parse(out)[0].value).toBe("int");
  expect(status).toBe(1);
  expect(run(["image.png", "--binary", "-f", "json"]).out).toContain("IHDR");
});

test.each([
  [["-l", "pyhton"], 'unknown lexer "pyhton"; did you mean "python"?'],
  [["-l", "pyton"], 'did you mean "python"?'],
  [["a.c", "-f", "html", "-O", "full,cssfile=a.c"], "is both an input and the cssfile"],
  [["-l", "jinja+yml2"], 'unknown lexer "yml2"'],
  [["-l", "c+python"], "neither part"],
  [["-s", "monokia"], 'did you mean "monokai"?'],
  [["-f", "htlm"], 'did you mean "html"?'],
  [["--fragmnet"], 'did you mean "--fragment"?'],
  [["--color=yes"], "takes auto, always, never"],
  [["--lines", "5:2"], "--lines takes"],
  [["--encoding", "klingon"], "unknown encoding"],
  [["-l"], "-l needs a value"],
])("%j is wrong usage", (args, message) => {
  expect(run(args)).toMatchObject({ status: 2, out: "", err: expect.stringContaining(message) });
});

test("a template language combines with another, in either order", () => {
  const [one, other] = ["jinja+toml", "toml+jinja"].map((name) => run(["-l", name, "-f", "json"], "a = 1 {# b #}").out);
  expect(one).toBe(other);
  expect(JSON.parse(one).map(({ type }) => type)).toEqual(expect.arrayContaining(["LiteralNumberInteger", "Comment"]));
});

test("--check gives the place of each Error token", () => {
  expect(run(["--check", "bad.json", "a.c"])).toMatchObject({ status: 1, out: 'bad.json:2:8: unexpected "@"\n' });
  expect(run(["--check", "a.c"])).toMatchObject({ status: 0, out: "" });
});

test("questions are answered one item a line, key first", () => {
  expect(run(["--detect", "b.py", "-", "--filename", "x.c"]).out).toMatch(/^b\.py\tpython\t.+\n-\tc\t.+\n$/);
  expect(run(["--list-lexers"]).out).toMatch(/^python\tPython\t/m);
  expect(run(["--list-styles"]).out).toMatch(/^monokai$/m);
  expect(run(["--list-formatters"]).out).toMatch(/^html\t/m);
  expect(run(["--version"]).out).toMatch(/^hl \d+\.\d+\.\d+\n$/);
  expect(run(["--help"]).out).toContain("hl main.c -f html -s monokai > out.html");
});
