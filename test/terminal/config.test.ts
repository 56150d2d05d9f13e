import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, hl } from "../support/command.js";
import { lineWith, lookOf } from "./screen.js";

const keywordStyle = (colour) => `<style name="x"><entry type="Keyword" style="${colour}"/></style>`;
const STYLES = {
  "hl/one.xml": keywordStyle("#000001"),
  "hl/light.xml": keywordStyle("#000002"),
  "hl/dark.xml": keywordStyle("#000003"),
};
const PAIR = { style: "one.xml", lightStyle: "light.xml", darkStyle: "./dark.xml" };

function withConfig(config, files = {}) {
  const text = typeof config === "string" || Buffer.isBuffer(config) ? config : JSON.stringify(config);
  const cwd = folderWith({ "hl/config.json": text, "a.py": "while x: pass\n", ...STYLES, ...files });
  const run = (args, env = {}) => hl(args, "", { cwd, env: { XDG_CONFIG_HOME: cwd, COLORFGBG: "", ...env } });
  return { run, cwd };
}

test.for([
  [[], "", "2;0;0;1"],
  [[], "0;15", "2;0;0;2"],
  [[], "15;default;0", "2;0;0;3"],
  [["--light"], "15;0", "2;0;0;2"],
  [["--dark"], "", "2;0;0;3"],
  [["-s", "monokai"], "0;15", "2;102;217;239"],
  [["--no-config"], "", "35"],
])("flags %j and COLORFGBG=%s choose the style", ([flags, COLORFGBG, colour]) => {
  const { out } = withConfig(PAIR).run([...flags, "-fterminal16m", "a.py"], { COLORFGBG });
  expect(lookOf(out, "while").color).toBe(colour);
});

test("a page gets the pair, unless a flag names one style", () => {
  const { run } = withConfig(PAIR);
  const used = (...flags) => [
    ...new Set(run(["-fhtml", ...flags, "a.py"], { COLORFGBG: "15;0" }).out.match(/#00000[1-3]/g)),
  ];
  expect(used()).toEqual(["#000002", "#000003"]);
  expect([used("--dark"), used("--inline-styles"), used("-sgithub")]).toEqual([["#000003"], ["#000002"], []]);
});

test("patterns choose lexers for --detect, diffs and --out-dir, and -l outranks them", () => {
  const files = {
    "a.inc": "while x\n",
    "conf/b.txt": "",
    "c.txt": "",
    "d.diff": "--- a.inc\n+++ a.inc\n@@ -1 +1 @@\n while\n",
  };
  const { run, cwd } = withConfig({ lexers: { "*.inc": "python", "conf/*.{txt,cfg}": "ini" } }, files);
  const [inc, conf, text] = run(["--detect", "a.inc", "conf/b.txt", "c.txt"]).out.split("\n");
  expect(inc).toBe(`a.inc\tpython\tthe pattern *.inc in ${join(cwd, "hl/config.json")}`);
  expect([conf, text].map((line) => line.split("\t")[1])).toEqual(["ini", "text"]);
  expect(run(["--detect", "-lc", "a.inc"]).out).toMatch(/^a.inc\tc\t/);
  expect(lookOf(lineWith(run(["--color=always", "d.diff"]).out, "while"), "while").color).toBe("35");
  run(["a.inc", "-fhtml", "--out-dir", "site"]);
  expect(readFileSync(join(cwd, "site/a.inc.html"), "utf8")).toContain('<span class="k">while</span>');
});

test.for([
  ['{\n"style": "x"\n"lexers": {}}', "3: not valid JSON: comma expected"],
  ['{\n// a note\n"styel": "x"}', '3: unknown key "styel"; did you mean "style"?'],
  ['{\n"version": 2}', "2: this hl reads version 1, not 2"],
  ['{\n"style": "monokia"}', '2: unknown style "monokia"; did you mean "monokai"?'],
  ['{"lexers": {\n\n"*.py": "pyhton"}}', '3: unknown lexer "pyhton"; did you mean "python"?'],
  ['{"lexers": []}', '1: "lexers" takes an object'],
  ["null", "1: expected an object"],
])("%j is refused with its line", ([text, message]) => {
  const { err, status } = withConfig(text).run(["--color=always", "a.py"]);
  expect([status, err]).toEqual([2, expect.stringContaining(`config.json:${message}`)]);
});

test.for([
  ["comments and a trailing comma", '/* mine */ {"style": "one.xml",}'],
  ["UTF-16", Buffer.from('\ufeff{"style": "one.xml"}\r\n', "utf16le")],
])("a file with %s is read", ([, text]) => {
  expect(lookOf(withConfig(text).run(["-fterminal16m", "a.py"]).out, "while").color).toBe("2;0;0;1");
});

test("--config names another file, and --compat reads none", () => {
  const { run } = withConfig("broken", { "other.json": '{"style": "hl/dark.xml"}' });
  expect(lookOf(run(["--config=other.json", "-fterminal16m", "a.py"]).out, "while").color).toBe("2;0;0;3");
  expect(run(["--config=missing.json", "a.py"]).err).toBe("hl: missing.json: no such file or folder\n");
  expect(run(["--compat", "pygmentize", "a.py"]).status).toBe(0);
});
