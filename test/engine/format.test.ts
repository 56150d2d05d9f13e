// Chroma's XML format: emitters, mutators, the regex dialect, and the errors of a broken file.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HlError } from "../../src/errors.js";
import { resolveGrammar } from "../../src/grammar/grammar.js";
import { readDefinition } from "../../src/grammar/read-definition.js";
import { buildMachine } from "../../src/machine/build-machine.js";
import { runs } from "../support/arbitraries.js";
import { annotate, lexerOf, tokensOf } from "../support/lexing.js";

const K = '<token type="Keyword"/>';
const N = '<token type="Name"/>';
const root = (rules) => `<state name="root">${rules}</state>`;
const lex = (states, source, config, others) => annotate(tokensOf(lexerOf(states, config, others), source));
const quoted = (pattern) => pattern.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
const compile = (xml) => buildMachine(resolveGrammar(readDefinition(xml, "my.xml")));

test.each([
  ["\\w+", "é_٣\u0301x-", "é_٣\u0301x"],
  ["\\d+", "1٣x", "1٣"],
  ["\\s+", "\u0085\u00a0\ufeff", "\u0085\u00a0"],
  [".+", "a\u2028b\nc", "a\u2028b"],
  ["[^\\W\\d]+", "a1-", "a1"],
  ["[\\W\\d]+", "-1", "-"],
  ["[]a]+", "]ab", "]a"],
  ["a{,2}", "a{,2}", "a{,2}"],
  ["[a-z-[aeiou]]+", "xya", "xy"],
  ["(?i)k+", "kK\u212a", "kK\u212a"],
  ["a(?i)b|c", "C", "C"],
  ["(?x) a [ ] b # note", "a b", "a b"],
  ["a\\Z", "a\n", "a"],
  ["(a)?b\\1", "b", ""],
  ["(?<x>a)(b)\\1\\k<x>", "abba", "abba"],
  ["(?:|a)+b?", "ab", ""],
  ["(?>a+)a", "aa", ""],
  ["\\x{1F600}\\u00e9\\x41\\101", "😀éAA", "😀éAA"],
  ["\\p{Greek}+", "αβa", "αβ"],
  ["(?:(?<o>\\()|(?<-o>\\)))+(?(o)(?!))", "(())(", "(())"],
])("the pattern %s on %j takes %j", (pattern, source, taken) => {
  const lexer = lexerOf(root(`<rule pattern="${quoted(pattern)}">${K}<pop depth="1"/></rule>`));
  const [first] = tokensOf(lexer, source);
  expect(first.type === "Keyword" ? first.value : "").toBe(taken);
});

describe("emitters", () => {
  test("text outside groups is Text, and an outer group covers an inner one", () => {
    expect(lex(root(`<rule pattern="(a(b))-(c)"><bygroups>${K}${N}${N}</bygroups></rule>`), "ab-c")).toBe("k«ab»-n«c»");
  });

  test("text without an emitter, or of type Ignore, is kept", () => {
    expect(lex(root('<rule pattern="a"/><rule pattern="b"><token type="Ignore"/></rule>'), "ab")).toBe("ab");
  });

  test("a nested run sees only its own text", () => {
    const inner = `<state name="in"><rule pattern="\\Ax">${K}</rule><rule pattern="x">${N}</rule></state>`;
    const outer = `<rule pattern="(x)(x+)"><bygroups>${N}<usingself state="in"/></bygroups></rule>`;
    expect(lex(root(outer) + inner, "xxx")).toBe("n«x»k«x»n«x»");
  });

  test("usingbygroup falls back on its emitter when the name finds no lexer", () => {
    const emitter = `<usingbygroup><sublexer_name_group>1</sublexer_name_group><code_group>2</code_group>
      <emitters>${N}<token type="Comment"/></emitters></usingbygroup>`;
    const others = { a: lexerOf(root(`<rule pattern=".">${K}</rule>`)) };
    expect(lex(root(`<rule pattern="(\\w)(:\\d)">${emitter}</rule>`), "a:1b:2", "", others)).toBe("n«a»k«:1»n«b»c«:2»");
  });

  test("a root lexer reads all Other text as one, in any chunks", () => {
    const others = { quotes: lexerOf(root(`<rule pattern="'[^']*'"><token type="LiteralString"/></rule>`)) };
    const rules = `<rule pattern="\\{\\w\\}">${K}</rule><rule pattern="[^{]+"><token type="Other"/></rule>`;
    for (const source of ["'a{x}b'", [..."'a{x}b'"]]) {
      expect(lex(root(rules), source, "<root_lexer>quotes</root_lexer>", others)).toBe("s«'a»k«{x}»s«b'»");
    }
  });

  test("the newline of ensure_nl is seen but not printed", () => {
    expect(lex(root(`<rule pattern="#.*\\n">${K}</rule>`), "#a", "<ensure_nl>true</ensure_nl>")).toBe("k«#a»");
  });
});

describe("mutators", () => {
  const others = `<state name="a"><rule pattern="a">${N}<pop depth="1"/></rule></state>
    <state name="b"><rule pattern="b">${N}<pop depth="1"/></rule></state>`;

  test.each([
    ['<push state="a" state="b"/>', "xbax", "k«x»n«ba»k«x»"],
    ['<combined state="a" state="b"/>', "xbxa", "k«x»n«b»k«x»n«a»"],
    ['<mutators><push state="a"/><push state="#pop"/><push state="b"/></mutators>', "xbx", "k«x»n«b»k«x»"],
    ['<pop depth="1"/>', "xx\nx", "k«x»err«x»\nerr«x»"],
    ['<push state="a"/>', "x?\nx", "k«x»err«?»\nk«x»"],
  ])("%s", (mutator, source, expected) => {
    expect(lex(root(`<rule pattern="x">${K}${mutator}</rule>`) + others, source)).toBe(expected);
  });
});

describe("a broken file is reported with its place", () => {
  const inRule = (rule) =>
    `<lexer>\n<rules>\n<state name="root">\n<rule pattern="a"/>\n${rule}\n</state></rules></lexer>`;

  test.each([
    ['<rule pattern="(a"/>', "missing )"],
    ['<rule pattern="a{99999}"/>', "above the limit"],
    ['<rule pattern="((a{999}){999}){999}"/>', "more than the limit"],
    ['<rule><token type="Keywrod"/></rule>', 'did you mean "Keyword"?'],
    ['<rule><include state="rot"/></rule>', 'did you mean "root"?'],
    ['<rule><include state="root"/></rule>', "includes itself"],
    [`<rule pattern="(a)(b)"><bygroups>${K}</bygroups></rule>`, "1 emitters for 2 groups"],
    [`<rule>${K}${K}</rule>`, "two emitters"],
  ])("%s", (rule, problem) => {
    expect(() => compile(inRule(rule))).toThrow('my.xml:5: state "root", rule 2: ');
    expect(() => compile(inRule(rule))).toThrow(problem);
  });

  test.each([
    [inRule("<rule>"), /^my.xml:6: not well-formed/],
    [`<!DOCTYPE l [\n<!ENTITY a "aa">]>${inRule("")}`, /^my.xml:2: entity declarations/],
    [`<lexer>${"<a>".repeat(100)}${"</a>".repeat(100)}</lexer>`, /^my.xml.*deeper than the limit/],
    ["<style/>", /^my.xml:1: expected <lexer>/],
    ["<lexer/>", /no state "root"/],
  ])("%#", (xml, message) => {
    expect(() => compile(xml)).toThrow(message);
  });
});

describe("whatever is read gives a lexer or a clear error", () => {
  function runsOrRefuses(xml) {
    try {
      const tokens = tokensOf({ machine: compile(xml), find() {} }, "ab (1)\né");
      expect(tokens.map(({ value }) => value).join("")).toBe("ab (1)\né");
    } catch (error) {
      if (!(error instanceof HlError)) throw error;
      expect(error.message).toMatch(/^my\.xml/);
    }
  }

  test("patterns", () => {
    const pieces = [
      ..."ab1()[]{}|*+?^$.\\-,:<>=!#'é😀 ",
      ..."(? (?< (?( \\p{ \\k< \\x \\u \\1 [^ {2} \\w \\b (?x) L} a> 0> 2>".split(" "),
    ];
    const property = fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 }), (pattern) => {
      runsOrRefuses(`<lexer><rules>${root(`<rule pattern="${quoted(pattern)}">${K}</rule>`)}</rules></lexer>`);
    });
    fc.assert(property, runs(1500));
  });

  test("damaged XML", () => {
    const whole = `<?xml version="1.0"?><lexer><config><name>x</name></config><!-- c --><rules>${root(
      `<rule pattern='(a)(b)'><bygroups>${K}<usingself state="root"/></bygroups><push state="root"/></rule>`,
    )}</rules></lexer>`;
    const junk = fc.constantFrom(
      ..."<>/&\"'= \n\0",
      "",
      "<![CDATA[",
      "]]>",
      "<!--",
      "&#x",
      "<__proto__/>",
      "<!DOCTYPE",
      "<?",
    );
    const damage = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(6), junk), { minLength: 1, maxLength: 3 });
    const property = fc.property(damage, (edits) => {
      runsOrRefuses(edits.reduce((xml, [at, cut, put]) => xml.slice(0, at) + put + xml.slice(at + cut), whole));
    });
    fc.assert(property, runs(1000));
  });
});
