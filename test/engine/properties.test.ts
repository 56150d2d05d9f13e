import fc from "fast-check";
import { expect, test } from "vitest";
import { buildMachine } from "../../src/machine/build-machine.js";
import { cuts, cutUp, runs, states, text } from "../support/arbitraries.js";
import { grammarOf, lexerOf, tokensOf } from "../support/lexing.js";
import { TooSlow, tokenizeRuleByRule } from "../support/twin.js";

const texts = fc.array(text, { minLength: 4, maxLength: 4 });
const config = fc.constantFrom("", "", "<ensure_nl>true</ensure_nl>", "<not_multiline>true</not_multiline>");

function byTwin(grammar, source) {
  try {
    return tokenizeRuleByRule(grammar, source);
  } catch (error) {
    if (error instanceof TooSlow || error instanceof RangeError) return undefined;
    throw error;
  }
}

test.each([
  ["first", false, 400],
  ["longest", true, 100],
])("the kernel gives the plain twin's tokens when the %s match wins", (_, longestMatch, count) => {
  let compared = 0;
  const property = fc.property(states, config, texts, (xml, flags, sources) => {
    const grammar = grammarOf(xml, flags);
    grammar.definition.longestMatch = longestMatch;
    const lexer = { machine: buildMachine(grammar), find() {} };
    for (const source of sources) {
      let degraded = false;
      const tokens = tokensOf(lexer, source, { warn: () => (degraded = true) });
      expect(tokens.map(({ value }) => value).join("")).toBe(source);
      const expected = degraded ? undefined : byTwin(grammar, source);
      if (!expected) continue;
      expect(tokens).toEqual(expected);
      compared++;
    }
  });
  fc.assert(property, runs(count));
  expect(compared).toBeGreaterThan(2 * count);
});

test("tokens do not depend on how the text is cut into chunks", () => {
  const property = fc.property(states, config, texts, cuts, (xml, flags, sources, lengths) => {
    const lexer = lexerOf(xml, flags);
    for (const source of sources) {
      const chunks = cutUp([...source], lengths).map((piece) => piece.join(""));
      expect(tokensOf(lexer, chunks)).toEqual(tokensOf(lexer, source));
    }
  });
  fc.assert(property, runs(250));
});

const named = (name, rules) => `<state name="${name}">${rules.join("")}</state>`;
const rule = (pattern, emitter) => `<rule pattern="${pattern.replaceAll("<", "&lt;")}">${emitter}</rule>`;
const token = (type) => `<token type="${type}"/>`;
const ANY = rule("[\\s\\S]", token("Text"));

function expectTwinsTokens(xml, source, lengths = [source.length]) {
  const chunks = cutUp([...source], lengths).map((piece) => piece.join(""));
  expect(tokensOf(lexerOf(xml), chunks)).toEqual(tokenizeRuleByRule(grammarOf(xml), source));
}

test.each([
  "#.*",
  "#[\\s\\S]*?\\*/",
  "#[^*]*\\*/",
  "#.*\\b",
  "#.*$",
  "#[\\s\\S]*?^e",
  "#(?:[^e]|\\Be)*",
  "#(?:(?<!e).|(?<=e)[^*])*",
  "#[ -z]*(?=/)",
])("prose within %s is skipped only as far as nothing changes", (pattern) => {
  const xml = named("root", [rule(pattern, token("Comment")), rule("\\b\\w", token("Name")), ANY]);
  const unit = fc.constantFrom("#", " ", " ", "e", "some more words", "*", "/", "*/", "\n", "é", "~", "\0", "\x7f");
  const property = fc.property(
    fc.string({ unit, minLength: 1, maxLength: 60, size: "max" }),
    cuts,
    (source, lengths) => {
      expectTwinsTokens(xml, source);
      expectTwinsTokens(xml, source, lengths);
    },
  );
  fc.assert(property, runs(30));
});

test("a batch may fill up within groups and nested runs", () => {
  const groups = `<bygroups>${token("Operator")}<usingself state="inner"/>${token("Punctuation")}</bygroups>`;
  const xml =
    named("root", [rule("(<)([^>]*)(>)", groups), ANY]) +
    named("inner", [rule("(\\[)([^\\]]*)(\\])", groups), rule("a", token("Name")), rule("b", token("Keyword"))]);
  const source = `<${"ab".repeat(5000)}[${"ba".repeat(5000)}]${"[a]".repeat(5000)}>x${"<a>".repeat(5000)}`;
  const types = { "<": "Operator", "[": "Operator", ">": "Punctuation", "]": "Punctuation", a: "Name", b: "Keyword" };
  const found = tokensOf(lexerOf(xml), source).flatMap(({ type, value }) => Array(value.length).fill(type));
  expect(found).toEqual(Array.from(source, (character) => types[character] ?? "Text"));
});

test.each([
  ["é", "É", true],
  ["ς", "Σ", true],
  ["k", "\u212a", true],
  ["𐐀", "𐐨", true],
  ["i", "ı", false],
  ["é", "è", false],
])("a backreference that ignores case takes %s for %s: %s", (one, other, areAlike) => {
  const lexer = lexerOf(named("root", [rule("(?i)(.)\\1", token("Name")), ANY]));
  for (const source of [one + other, other + one])
    expect(tokensOf(lexer, source)[0].type).toBe(areAlike ? "Name" : "Text");
});
