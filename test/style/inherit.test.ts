import { expect, test } from "vitest";
import { xmlStyle } from "./fixtures.js";

test("each property comes from the nearest ancestor, then Text, then Background", () => {
  const { looks } = xmlStyle({
    Background: "#111 border:#222",
    Text: "underline #333",
    Literal: "bold italic",
    LiteralString: "noitalic #444",
    LiteralStringDoc: "bg:#555",
  });
  const shared = { border: "#222222", underline: true };
  expect(looks.LiteralStringDoc).toEqual({ ...shared, color: "#444444", background: "#555555", bold: true });
  expect(looks.Keyword).toEqual({ ...shared, color: "#333333" });
});

test("only Background has the page's background", () => {
  const { looks } = xmlStyle({ Background: "#eee bg:#ansiblack" });
  expect(looks.Background).toEqual({ color: "#eeeeee", background: "#000000", ansiBackground: 0 });
  expect(looks.Keyword).toEqual({ color: "#eeeeee" });
});

test("noinherit acts on its own entry and does not stop a descendant's chain", () => {
  const { looks } = xmlStyle({ Literal: "bold", LiteralString: "noinherit #123" });
  expect(looks.LiteralString).toEqual({ color: "#112233" });
  expect(looks.LiteralStringDoc).toEqual({ color: "#112233", bold: true });
});

test("a palette number goes with its colour", () => {
  const { looks } = xmlStyle({ Keyword: "#ansiblack", KeywordType: "#123" });
  expect(looks.KeywordPseudo.ansiColor).toBe(0);
  expect(looks.KeywordType).toEqual({ color: "#112233" });
});

test.each([
  [{}, "#e5e5e5", "#7f7f7f"],
  [{ LineHighlight: "", LineNumbers: "inherit" }, "#e5e5e5", "#7f7f7f"],
  [{ Background: "#c8c8c8 bg:#000000" }, "#191919", "#646464"],
  [{ LineHighlight: "bg:#123", LineNumbers: "#456" }, "#112233", "#445566"],
])("the highlight and line numbers of %j", (entries, highlight, numbers) => {
  const { looks } = xmlStyle(entries);
  expect([looks.LineHighlight.background, looks.LineNumbers.color]).toEqual([highlight, numbers]);
});

test("strong emphasis joins its two parts unless the style names it", () => {
  const parts = { GenericEmph: "italic #111", GenericStrong: "bold #222" };
  expect(xmlStyle(parts).looks.GenericEmphStrong).toEqual({ color: "#222222", bold: true, italic: true });
  expect(xmlStyle({ ...parts, GenericEmphStrong: "underline" }).looks.GenericEmphStrong).toEqual({ underline: true });
  expect(xmlStyle(parts).declared).toEqual(["GenericEmph", "GenericStrong"]);
});

test.each([
  ["bg:#7f7f7f", true],
  ["bg:#808080", false],
  ["#000000", false],
])("a page of %s is dark: %s", (words, dark) => {
  expect(xmlStyle({ Background: words }).dark).toBe(dark);
});
