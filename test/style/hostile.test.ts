// Formats print a style's values without escaping them, so the readers must let nothing else through.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HlError } from "../../src/errors.js";
import { readStyle } from "../../src/style/read-style.js";
import { TOKEN_TYPES } from "../../src/token/types.js";
import { runs } from "../support/arbitraries.js";
import { base16Source, bundledSource, xmlSource } from "./fixtures.js";

const escapeXml = (text) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
const jsonSource = (foreground, rest = {}) =>
  JSON.stringify({ tokenColors: [{ scope: "string", settings: { foreground, fontStyle: "bold" } }], ...rest }, null, 1);

const BREAKOUTS = [
  "#fff;}body{display:none",
  '#fff"><script>',
  "#fff</style>",
  "#fff*/",
  "#ffffff\n}",
  "#ffffff\\input{x}",
  "url(x)",
  "var(--x)",
];

describe.each(BREAKOUTS)("%j", (value) => {
  test.each([
    ["t.xml", xmlSource({ Text: escapeXml(value) })],
    ["t.xml", xmlSource({ Text: `bg:${escapeXml(value)}` })],
    ["t.xml", xmlSource({ Text: `border:${escapeXml(value)}` })],
    ["t.yaml", base16Source({ base05: JSON.stringify(value) })],
    ["t.json", jsonSource(value)],
    ["t.json", jsonSource("#fff", { colors: { "editor.background": value } })],
  ])("is no colour in %s (%#)", (file, source) => {
    expect(() => readStyle(source, file)).toThrow(/:\d+: .*(colour|unknown word)/);
  });
});

test("names lose whatever could end a comment, a tag or a string", () => {
  const name = escapeXml('a*/b-->c"<d>\n{e}');
  const style = readStyle(`<style name="${name}" counterpart="../${name}"/>`, "t.xml");
  expect([style.name, style.counterpart]).toEqual(["a-b-c-d-e-", "..-a-b-c-d-e-"]);
  expect(readStyle(base16Source(), "dir/<b>&'.yaml").name).toBe("-b-");
});

test("a message neither passes on a control character nor repeats a long value", () => {
  expect(() => readStyle(jsonSource("\x1b[2J\x9b"), "t.json")).toThrow('"\\u{1b}[2J\\u{9b}" is not a colour');
  expect(() => readStyle(jsonSource("x".repeat(5000)), "t.json")).toThrow(/"x{60}\.\.\." is not a colour/);
});

test.each([
  ["deep.json", "[".repeat(200_000), /nests too deeply/],
  ["deep.yaml", "[".repeat(30_000), /not valid YAML/],
  ["deep-block.yaml", `${"- ".repeat(15_000)}a\nb: c`, /not valid YAML/],
  ["deep.xml", "<a>".repeat(1000) + "</a>".repeat(1000), /nest deeper/],
  ["large.yaml", "a: b\n".repeat(10_000), /limit of 32 KB/],
  ["large.json", " ".repeat(5 << 20), /limit of 4096 KB/],
])("%s is refused", (file, source, message) => {
  expect(() => readStyle(source, file)).toThrow(message);
});

/** Whether the text was read. Fails unless it gives a sound Style or an HlError. */
function isRead(source, file) {
  let style: ReturnType<typeof readStyle>;
  try {
    style = readStyle(source, file);
  } catch (error) {
    expect(error).toBeInstanceOf(HlError);
    expect(error.message).toMatch(/^t[.a-z]*:\P{Cc}+$/u);
    return false;
  }
  expect(Object.keys(style.looks)).toEqual(TOKEN_TYPES);
  expect(`${style.name}${style.counterpart}`).not.toMatch(/[<>&"'*/\\{}\p{Cc}]/u);
  const values = [...Object.values(style.looks), style.specialLineNumbers ?? {}].flatMap(Object.values);
  expect(values.filter((value) => !/^(#[\da-f]{6}|true|\d|1[0-5])$/i.test(String(value)))).toEqual([]);
  return true;
}

describe.each([
  ["t.xml", bundledSource("dracula")],
  ["t.yaml", `scheme: "A scheme"\nauthor: nobody in particular\n${base16Source()}`],
  ["t.json", jsonSource("#abc8", { name: "A theme", type: "light", colors: { "editor.background": "#fafafa" } })],
])("any text gives a Style or an HlError: %s", (file, sample) => {
  const options = runs(500);
  const syntax = fc.constantFrom(..."<>/\"'&;#:{}[],*!?-=|% \n\r\t0f\x1b", "__proto__", "null", "<!--", "<![CDATA[");
  const noise = fc.oneof(fc.string({ unit: syntax, maxLength: 3 }), fc.string({ unit: "binary", maxLength: 3 }));

  test("noise", () => {
    const text = fc.oneof(fc.string({ unit: syntax, maxLength: 40 }), fc.string({ unit: "binary" }), fc.json());
    fc.assert(
      fc.property(text, fc.constantFrom(file, "t"), (source, name) => void isRead(source, name)),
      options,
    );
  });

  test("a damaged file", () => {
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(4), noise), { minLength: 1, maxLength: 2 });
    const outcomes = new Set();
    fc.assert(
      fc.property(edits, (list) => {
        const source = list.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample);
        outcomes.add(isRead(source, file));
      }),
      options,
    );
    expect(outcomes).toEqual(new Set([true, false]));
  });
});

test("any JSON value may stand anywhere in a theme", () => {
  const or = (usual) => fc.oneof(usual, fc.jsonValue({ maxDepth: 2 }));
  const colour = or(fc.constant("#abc"));
  const settings = or(fc.record({ foreground: colour, fontStyle: or(fc.constant("bold")) }));
  const theme = fc.record({
    type: or(fc.constant("light")),
    colors: or(fc.record({ "editor.background": colour })),
    tokenColors: fc.array(or(fc.record({ scope: or(fc.constant("string")), settings })), { maxLength: 3 }),
  });
  fc.assert(
    fc.property(theme, (value) => void isRead(JSON.stringify(value), "t.json")),
    runs(500),
  );
});
