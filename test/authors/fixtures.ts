// Small lexers for the tests of the authors' tools.

export const rule = (pattern, type = "Text", more = "") =>
  `<rule pattern="${pattern}"><token type="${type}"/>${more}</rule>`;

export const state = (name, ...rules) => `<state name="${name}">\n${rules.join("\n")}\n</state>\n`;

/** The first state begins on line 3. */
export const lexerXml = (config, ...states) =>
  `<lexer><config>${config}</config>\n<rules>\n${states.join("")}</rules></lexer>`;

export const TOY = lexerXml(
  "<name>Toy</name><alias>toy</alias><filename>*.toy</filename>",
  state("root", rule("\\w+", "Name"), rule("\\s+"), rule("'", "LiteralString", '<push state="string"/>')),
  state("string", rule("'", "LiteralString", '<pop depth="1"/>'), rule("[^'\\n!]+", "LiteralString")),
);
