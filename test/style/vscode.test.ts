import { expect, test } from "vitest";
import { readStyle } from "../../src/style/read-style.js";

const rule = (scope, foreground, fontStyle?) => ({ scope, settings: { foreground, fontStyle } });
const theme = (tokenColors, rest = {}) => readStyle(JSON.stringify({ ...rest, tokenColors }), "t.json");
const PAGE = { "editor.background": "#000000", "editor.foreground": "#eeeeee" };

test("the editor's colours make the page", () => {
  const colors = { ...PAGE, "editorLineNumber.foreground": "#555", "editor.lineHighlightBackground": "#222" };
  expect(theme([], { colors })).toMatchObject({
    dark: true,
    looks: {
      Background: { color: "#eeeeee", background: "#000000" },
      LineNumbers: { color: "#555555" },
      LineHighlight: { background: "#222222" },
    },
  });
});

test("without them, rules with no scope do, and then the theme's type", () => {
  const unscoped = [{ settings: { background: "#fafafa" } }, rule("", "#111")];
  expect(theme(unscoped).looks.Background).toEqual({ background: "#fafafa", color: "#111111" });
  expect([theme([], { type: "light" }).dark, theme([], { type: "dark" }).dark]).toEqual([false, true]);
});

test("an invisible cursor line still leaves marked lines visible", () => {
  const colors = { ...PAGE, "editor.lineHighlightBackground": "#ffffff00" };
  expect(theme([], { colors }).looks.LineHighlight.background).toBe("#191919");
});

test("the longest selector wins each property, and the later of two equal ones", () => {
  const { looks } = theme([rule("keyword.operator", "#111"), rule("keyword", "#222", "bold"), rule("keyword", "#333")]);
  expect(looks.Operator).toEqual({ color: "#111111", bold: true });
  expect(looks.Keyword).toEqual({ color: "#333333", bold: true });
});

test.each([
  ["comment, string", true],
  [["comment", "string"], true],
  ["source string", true],
  ["str", false],
  ["source.js string", false],
  ["string.quoted.double.js", false],
])("the scope %j selects strings: %s", (scope, selects) => {
  expect(theme([rule(scope, "#123456")]).looks.LiteralString.color === "#123456").toBe(selects);
});

test("an empty fontStyle resets, and a directive takes no italics from comments", () => {
  const rules = [rule("comment", "#111", "italic"), rule("comment.block", undefined, ""), rule("keyword", "#222")];
  const { looks } = theme(rules);
  expect(looks.CommentSingle).toEqual({ color: "#111111", italic: true });
  expect(looks.CommentMultiline).toEqual({ color: "#111111" });
  expect(looks.CommentPreproc).toEqual({ color: "#222222" });
});

test.each([
  ["#ffffff80", "#808080"],
  ["#fff8", "#888888"],
  ["inherit", "#eeeeee"],
  [null, "#eeeeee"],
])("%j on black is %s", (written, colour) => {
  expect(theme([rule("string", written)], { colors: PAGE }).looks.LiteralString.color).toBe(colour);
});

test("what the editor forgives is forgiven", () => {
  const source = `// made from "base00": "000000"
    { "tokenColors": [
      null,
      { "scope": "carriage-return", "settings": { "foreground": "white" } },
      { "scope": "string", "settings": { "foreground": "#111", "foreground": "#222", }, }, /* end */
    ] }`;
  for (const file of ["t.json", "t.jsonc", "t"]) {
    expect(readStyle(source, file).looks.LiteralString.color).toBe("#222222");
  }
});

test.each([
  ['{\n"tokenColors": [\n}', "t.json:3: not valid JSON"],
  ["", "t.json:1: not valid JSON"],
  ['{"name": "x"}', "t.json:1: not a VS Code theme"],
  ['{\n"tokenColors": "x.tmTheme"}', "t.json:2: not a VS Code theme"],
  ['{\n"include": "base.json", "tokenColors": []}', 't.json:2: "include" is not followed'],
  ['{"tokenColors": [{"scope": "string",\n"settings": {"foreground": "red"}}]}', 't.json:2: "red" is not a colour'],
])("%j is refused", (source, message) => {
  expect(() => readStyle(source, "t.json")).toThrow(message);
});
