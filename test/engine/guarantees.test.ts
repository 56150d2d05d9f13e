import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LONGEST_TOKEN } from "../../src/kernel/protocol.js";
import { createScanner } from "../../src/lexer/scanner.js";
import { runs, states, text } from "../support/arbitraries.js";
import { annotate, lexerOf, stepsOf, tokensOf } from "../support/lexing.js";

const rule = (pattern, rest = '<token type="Keyword"/>') =>
  `<rule pattern="${pattern.replaceAll("<", "&lt;")}">${rest}</rule>`;
const ANY = rule("[\\s\\S]", '<token type="Text"/>');
const root = (...rules) => `<state name="root">${rules.join("")}</state>`;

function run(lexer, source) {
  const warnings = [];
  const tokens = tokensOf(lexer, source, { warn: (message) => warnings.push(message) });
  // Not `toBe`, whose report on texts this long would take minutes.
  expect(tokens.map(({ value }) => value).join("") === [source].flat().join("")).toBe(true);
  return { tokens, warnings };
}

describe("steps grow in proportion to the input", () => {
  test.each([
    ["an unclosed comment on each line", "/\\*[\\s\\S]*?\\*/", "/* a\n", ""],
    ["nested repeats before a lookahead", "(?:a+)+(?=bc)", "a", "bd"],
    ["nested repeats after a lookahead", "(?!xy)(?:a|aa)+(?!\\w\\w)b", "a", "bb"],
    ["a lookahead that succeeds far away", "a(?=[^x]*xy)", "a", "xy"],
    ["a lookahead that fails far away", "a(?![^x]*xy)a", "a", "xy"],
    ["a lookbehind without a bound", "(?<=xy[^z]*)a", "a", ""],
    ["an atomic group that reaches far", "(?>(?:aa)*)(?<!a{3})a?b", "a", "b"],
    ["a loop that can be empty", "(?:a*b?)*(?<!aa)c", "a", "c"],
  ])("%s", (_, pattern, unit, tail) => {
    const lexer = lexerOf(root(rule(pattern), ANY));
    const [small, large] = [5000, 50_000].map((count) => unit.repeat(count) + tail);
    expect(stepsOf(lexer, large)).toBeLessThan(12 * stepsOf(lexer, small));
    expect(run(lexer, large).warnings).toEqual([]);
  });

  test("for random lexers", () => {
    const property = fc.property(states, text, (xml, unit) => {
      const lexer = lexerOf(xml);
      const repeated = [...unit].slice(0, 5).join("");
      const [small, large] = [1000, 10_000].map((count) => stepsOf(lexer, repeated.repeat(count)));
      expect(large).toBeLessThanOrEqual(14 * small + 2_000_000);
    });
    fc.assert(property, runs(100));
  });

  test("a backreference runs out of its budget, with one warning", () => {
    const lexer = lexerOf(root(rule("<<(\\w+)\\n[\\s\\S]*?^\\1$"), ANY));
    const [small, large] = [20_000, 200_000].map((count) => "<<END\n".repeat(count));
    expect(stepsOf(lexer, large)).toBeLessThan(12 * stepsOf(lexer, small));
    expect(run(lexer, small).warnings).toEqual([expect.stringContaining("budget")]);
  });

  test("long heredocs stay within the budget", () => {
    const lexer = lexerOf(root(rule("<<(\\w+)\\n[\\s\\S]*?^\\1$"), ANY));
    const { tokens, warnings } = run(lexer, `<<END\n${"a line\n".repeat(100_000)}END\n`.repeat(4));
    expect(warnings).toEqual([]);
    expect(tokens.map(({ type }) => type)).toEqual(Array(4).fill(["Keyword", "Text"]).flat());
  });
});

describe("lexers that would spin or crash", () => {
  test("states that push each other without taking text", () => {
    const lexer = lexerOf(
      `${root('<rule><push state="b"/></rule>')}<state name="b"><rule><pop depth="1"/></rule></state>`,
    );
    const { tokens, warnings } = run(lexer, "abc");
    expect(tokens).toEqual([{ type: "Error", value: "abc" }]);
    expect(warnings).toEqual([expect.stringContaining("circle")]);
  });

  test.each([
    ["its own state", '<usingself state="root"/>', ""],
    ["itself by name", '<using lexer="self"/>', ""],
    ["itself, and delegates to itself", '<using lexer="self"/>', "<root_lexer>self</root_lexer>"],
  ])("a lexer that embeds %s", (_, emitter, config) => {
    const others = {};
    others.self = lexerOf(root(rule("[\\s\\S]+", emitter)), config, others);
    expect(run(others.self, "one\ntwo").warnings).toEqual([expect.stringContaining("nest deeper")]);
  });

  test("a stack a million deep unwinds exactly", () => {
    const inner = rule("\\(", '<token type="Name"/><push/>') + rule("\\)", '<token type="Name"/><pop depth="1"/>');
    const lexer = lexerOf(
      `${root(rule("\\(", '<token type="Name"/><push state="in"/>'), rule("\\)"))}<state name="in">${inner}</state>`,
    );
    const { tokens, warnings } = run(lexer, "(".repeat(1e6) + ")".repeat(1e6 + 1));
    expect(tokens.at(-1)).toEqual({ type: "Keyword", value: ")" });
    expect(warnings).toEqual([]);
  });

  test("a state that is not defined", () => {
    const { tokens, warnings } = run(
      lexerOf(root(rule("a", '<token type="Name"/><push state="gone"/>'), ANY)),
      "ab\nb",
    );
    expect(annotate(tokens)).toBe("n«a»err«b»\nb");
    expect(warnings).toEqual(['test: there is no state "gone" to enter']);
  });

  test("a DFA too large for its cache gives the same tokens", () => {
    const lexer = lexerOf(root(rule("[ab]*a[ab]{18}x"), rule("[ab]+x", '<token type="Name"/>')));
    const words = fc.sample(fc.stringMatching(/^[ab]{60}x$/), { seed: 1, numRuns: 4000 });
    const expected = words.flatMap((word) => Array(61).fill(word.at(-20) === "a" ? "Keyword" : "Name"));
    const types = run(lexer, words.join("")).tokens.flatMap(({ type, value }) => Array(value.length).fill(type));
    expect(types.join() === expected.join()).toBe(true);
  });

  test("an oversized token is plain to the end of its line, however it arrives", () => {
    const lexer = lexerOf(root(rule("'[^']*'", '<token type="LiteralString"/>'), rule("if"), ANY));
    const source = `if '${"x".repeat(LONGEST_TOKEN + 10)}' if\nif`;
    for (const chunks of [source, [source.slice(0, 77), source.slice(77)]]) {
      const { tokens, warnings } = run(lexer, chunks);
      expect(tokens.filter(({ type }) => type !== "Text").map(({ value }) => value)).toEqual(["if", "if"]);
      expect(warnings).toEqual([expect.stringContaining("too large")]);
    }
  });
});

test("a DFA beside a window that has outgrown the low memory", () => {
  const lexer = lexerOf(root(rule("'[^']*'", '<token type="LiteralString"/>'), rule("[ab]*a[ab]{12}x"), ANY));
  const word = fc.sample(fc.stringMatching(/^[ab]{9000}$/), { seed: 1, numRuns: 1 })[0];
  const { tokens } = run(lexer, `'${"x ".repeat(2e6)}'${word}a${"b".repeat(12)}x`);
  expect(tokens.map(({ type }) => type)).toEqual(["LiteralString", "Keyword"]);
});

test("text goes out as soon as its type is certain", () => {
  let seen = "";
  const lexer = lexerOf(root(rule("\\w+"), rule("\\s+", '<token type="Text"/>')));
  const scanner = createScanner(lexer, { write: ({ text }) => (seen += Buffer.from(text)), end() {} });
  scanner.write(Buffer.from("one two\n"));
  expect(seen).toBe("one two\n");
});
