import { describe, expect, test } from "vitest";
import { readStyle } from "../../src/style/read-style.js";
import { xmlSource, xmlStyle } from "./fixtures.js";

describe("an entry's words", () => {
  test.each([
    ["#f0A", { color: "#ff00AA" }],
    ["bold italic underline", { bold: true, italic: true, underline: true }],
    ["bg:#102030 border:#fff", { background: "#102030", border: "#ffffff" }],
    ["#111 #222 bold nobold", { color: "#222222" }],
    ["bg:#111 bg:", {}],
    ["#teal", { color: "#007f7f" }],
    ["#ansiteal bg:#ansiblack", { color: "#007f7f", ansiColor: 6, background: "#000000", ansiBackground: 0 }],
    ["#ansired #123", { color: "#112233" }],
    ["\tbold\n  #123 ", { color: "#112233", bold: true }],
  ])("%j", (words, look) => {
    expect(xmlStyle({ Keyword: words }).looks.Keyword).toStrictEqual(look);
  });
});

test("types are named in any case, and a repeated one replaces", () => {
  const style = xmlStyle({ keyword: "bold #111", KEYWORD: "#222" });
  expect(style.looks.Keyword).toEqual({ color: "#222222" });
  expect(style.declared).toEqual(["Keyword"]);
});

test("the name and the twin are read past a byte order mark, a declaration and a comment", () => {
  const source = '\ufeff<?xml version="1.0"?>\r\n<!-- c -->\r\n<style name="Rosé (2)" counterpart="day"/>';
  expect(readStyle(source, "x.xml")).toMatchObject({ name: "Rosé (2)", counterpart: "day" });
  expect(xmlStyle({})).not.toHaveProperty("counterpart");
});

test("special line numbers inherit nothing", () => {
  const style = xmlStyle({ Background: "bold #111", LineNumbersSpecial: "bg:#ff0" });
  expect(style.specialLineNumbers).toEqual({ background: "#ffff00" });
});

describe("errors name the file and line", () => {
  test.each([
    [xmlSource({ Text: "", Keywrod: "bold" }), 't.xml:3: unknown token type "Keywrod"; did you mean "Keyword"?'],
    [xmlSource({ constructor: "bold" }), 't.xml:2: unknown token type "constructor"'],
    [xmlSource({ Text: "blink" }), 't.xml:2: unknown word "blink"'],
    [xmlSource({ Text: "#12345" }), 't.xml:2: "#12345" is not a colour'],
    [xmlSource({ Text: "##123" }), 't.xml:2: "##123" is not a colour'],
    ["\n<style/>", "t.xml:2: <style> needs a name"],
    ["<plist/>", "t.xml:1: expected <style>, not <plist>"],
    ['<style name="t" dark="1"/>', 't.xml:1: <style> has no attribute "dark"'],
    ['<style name="t">\n\n<entry/></style>', "t.xml:3: <entry> needs a type"],
    ['<style name="t"><entry type="Text">\n<b/></entry></style>', "t.xml:2: <entry> cannot hold elements"],
    ['<style name="t">\n<entry type="Text">\n</style>', "t.xml:3: not well-formed XML"],
  ])("%j", (source, message) => {
    expect(() => readStyle(source, "t.xml")).toThrow(message);
  });
});
