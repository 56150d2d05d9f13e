// Running lexers in tests.

import { resolveGrammar } from "../../src/grammar/grammar.js";
import { readDefinition } from "../../src/grammar/read-definition.js";
import { createScanner } from "../../src/lexer/scanner.js";
import { buildMachine } from "../../src/machine/build-machine.js";
import { toTokens } from "../../src/token/objects.js";
import { cssClass } from "../../src/token/types.js";

/** `chunks` is a text or a list of its pieces. */
export function tokensOf(lexer, chunks, options = {}) {
  const tokens = [];
  const scanner = createScanner(lexer, toTokens({ write: (token) => tokens.push(token), end() {} }), options);
  for (const chunk of [chunks].flat()) scanner.write(Buffer.from(chunk));
  scanner.end();
  return tokens;
}

export function stepsOf(lexer, text) {
  let steps = 0;
  const scanner = createScanner(lexer, { write() {}, end() {} }, { countSteps: (count) => (steps += count) });
  scanner.write(Buffer.from(text));
  scanner.end();
  return steps;
}

/** The text with each token but plain ones as `class«text»`. */
export function annotate(tokens) {
  const show = ({ type, value }) =>
    type.startsWith("Text") ? value : value.replace(/[^\n]+/g, (line) => `${cssClass(type) || type}«${line}»`);
  return tokens.map(show).join("");
}

export function grammarOf(states, config = "") {
  const xml = `<lexer><config><name>test</name>${config}</config><rules>${states}</rules></lexer>`;
  return resolveGrammar(readDefinition(xml, "test.xml"));
}

/** `others` are the lexers that it can embed, by name. */
export function lexerOf(states, config = "", others = {}) {
  return { machine: buildMachine(grammarOf(states, config)), find: (name) => others[name] };
}
