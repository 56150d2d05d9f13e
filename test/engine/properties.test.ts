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
