import { expect, test } from "vitest";
import { readStyle } from "../../src/style/read-style.js";
import { base16Source, SLOTS } from "./fixtures.js";

const read = (changes) => readStyle(base16Source(changes), "dir/ink.yaml");

test("slots colour their types, and the file names the style", () => {
  expect(read()).toMatchObject({
    name: "ink",
    dark: true,
    looks: {
      Background: { background: "#101010", color: "#151515" },
      LineHighlight: { background: "#111111" },
      CommentSingle: { color: "#131313" },
      GenericDeleted: { color: "#181818" },
      LiteralNumberHex: { color: "#191919" },
      LiteralStringDouble: { color: "#1B1B1B" },
      NameFunction: { color: "#1D1D1D" },
      Keyword: { color: "#1E1E1E" },
    },
  });
  expect(read({ base00: "fafafa" }).dark).toBe(false);
});

test.each([
  ["palette.yml", `system: base16\npalette:\n${base16Source().replace(/^(?=.)/gm, "  ")}`],
  ["flat.json", JSON.stringify(SLOTS)],
  ["no-extension", JSON.stringify({ palette: SLOTS })],
  ["no-extension", `# comment\n${base16Source()}`],
  ["crlf.yaml", base16Source().replaceAll("\n", "\r\n")],
  ["lower-case.yaml", base16Source().replace(/^\w+/gm, (key) => key.toLowerCase())],
])("%s gives the same looks", (file, source) => {
  expect(readStyle(source, file).looks).toEqual(read().looks);
});

test.each([
  ["000000", "#000000"],
  ["1e1000", "#1e1000"],
  ['"#abcdef"', "#abcdef"],
])("the value %s is a colour", (value, background) => {
  expect(read({ base00: value }).looks.Background.background).toBe(background);
});

test("an alias stands for its colour", () => {
  expect(read({ base03: "&grey 777777", base0E: "*grey" }).looks.Keyword.color).toBe("#777777");
});

test.each([
  [{ base0B: undefined }, "ink.yaml:1: the base16 scheme has no colour base0B"],
  [{ base03: "grey" }, "ink.yaml:4: base03 must be a hex colour"],
  [{ base03: "#777777" }, "ink.yaml:4: base03 must be a hex colour in quotes"],
  [{ base03: "[1, 2]" }, "ink.yaml:4: base03 must be a hex colour"],
  [{ base03: "*nothing" }, "ink.yaml:4: base03 must be a hex colour"],
  [{ base03: "a: b" }, "ink.yaml:4: not valid YAML"],
])("%j is refused", (changes, message) => {
  expect(() => read(changes)).toThrow(message);
});

test("other YAML is refused", () => {
  expect(() => readStyle("- a\n", "a.yml")).toThrow("a.yml:1: not a base16 scheme");
});
