import fc from "fast-check";
import { defineLexer, findLexer, highlight, registerLexer, tokenize } from "hl";
import { expect, test } from "vitest";

function lex(definition, code, options = {}) {
  const tokens = tokenize(code, { lexer: defineLexer(definition), ...options });
  return Array.from(tokens, ({ type, value }) => `${type}:${value}`);
}

/** What sticky regular expressions give, tried in turn. */
function byJavaScript(patterns, code, match) {
  const tokens = [];
  for (let at = 0; at < code.length; ) {
    const found = patterns.flatMap((pattern, i) => {
      const value = Object.assign(new RegExp(pattern, `${pattern.flags}y`), { lastIndex: at }).exec(code)?.[0];
      return value ? [{ type: `t${i}`, value }] : [];
    });
    if (match === "longest") found.sort((a, b) => b.value.length - a.value.length);
    const token = found[0] ?? { type: "Error", value: String.fromCodePoint(code.codePointAt(at)) };
    if (token.type === "Error" && tokens.at(-1)?.type === "Error") tokens.at(-1).value += token.value;
    else tokens.push({ ...token });
    at += token.value.length;
  }
  return tokens;
}

// biome-ignore-start lint/correctness/noEmptyCharacterClassInRegex: JavaScript allows them
// biome-ignore format: a table
const PATTERNS = [
  /\w+/, /\d{1,2}/, /\s+/, /\S\b/u, /\B[^]/u, /./u, /.+/s, /a$/, /a$/m, /^b/, /^b/m, /[^\W\d]+/, /k+/i, /k+/iu, /[^s]/iu, /\W/iu,
  /[a-z]+/i, /é/i, /\u{1F600}/u, /😀/, /\u{2}/, /[\u0080-\uffff]+/, /\p{Lu}+/u, /\P{L}/u, /[\p{L}--[a-z]]/v, /(a)?b\1/,
  /(?<q>[ab])-\k<q>/i, /(?<=a)b/, /(?<!\d)-(?!\d)/, /\r?\n/, /ab?/, /a+?b/, /-(?:a*b*)*/, /[a\]-]/, /\cJ|\x2d/, /[]|b{/,
];
// biome-ignore-end lint/correctness/noEmptyCharacterClassInRegex: as above
const CHARACTERS = [..."aaabbAk-- 1\r\n\u2028\u00a0\u0085\ufeffKsſ\u212aéÉ٣😀_u]{"];

test.each(["first", "longest"])("RegExp rules match as JavaScript's do, %s match first", (match) => {
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 40, size: "max" }), 40);
  const lists = [
    ...PATTERNS.map((pattern) => [pattern]),
    ...fc.sample(fc.shuffledSubarray(PATTERNS, { maxLength: 5 }), 15),
  ];
  for (const patterns of lists) {
    const lexer = defineLexer({ match, rules: patterns.map((pattern, i) => ({ pattern, type: `t${i}` })) });
    for (const code of texts) {
      expect([...tokenize(code, { lexer })], `${patterns} ${JSON.stringify(code)}`).toEqual(
        byJavaScript(patterns, code, match),
      );
    }
  }
});

test("each match is one token, wherever a chunk ends", () => {
  const patterns = [/\d{1,3}/, /ab?/, / +/];
  const lexer = defineLexer({ rules: patterns.map((pattern, i) => ({ pattern, type: `t${i}` })) });
  for (let blanks = 4088; blanks < 4098; blanks++) {
    const code = `${" ".repeat(blanks)}aa12345ab??`;
    expect([...tokenize(code, { lexer })]).toEqual(byJavaScript(patterns, code));
  }
});

test("word lists take the longest whole word", () => {
  const rest = { pattern: /./, type: "x" };
  expect(lex({ rules: [{ words: ["in", "<", "<=", "int"], type: "w" }, rest] }, "int<=iné")).toEqual([
    "w:int",
    "w:<=",
    "x:i",
    "x:n",
    "x:é",
  ]);
  expect(
    lex(
      {
        ignoreCase: true,
        rules: [
          { words: ["a."], type: "w" },
          { words: ["b"], wholeWords: false, type: "b" },
        ],
      },
      "A.BBax",
    ),
  ).toEqual(["w:A.", "b:B", "b:B", "Error:ax"]);
});

test("there can be more types than the standard ones", () => {
  const words = Array.from({ length: 300 }, (_, i) => `<${i}>`);
  const rules = words.map((word) => ({ words: [word], type: word }));
  expect(lex({ rules }, words.join(""))).toEqual(words.map((word) => `${word}:${word}`));
});

test("the stack survives unmatched lines and too many pops", () => {
  const stacks = [];
  const action = ({ stack }) => stacks.push(stack.join());
  const shared = [
    { pattern: /\(/, type: "open", push: "inner" },
    { pattern: /\)/, type: "close", pop: true },
    { pattern: /]/, type: "far", pop: 3, action },
    { pattern: /=/, type: "swap", pop: true, push: ["inner", "main"], action },
  ];
  const states = {
    main: [{ include: "shared" }, { pattern: /a/, type: "out" }],
    inner: [{ include: "shared" }, { pattern: /a/, type: "in" }],
    shared,
  };
  const types = lex({ states }, "(\na)))a((((]a]a(=a").map((token) => token.split(":")[0]);
  expect(types.join(" ")).toBe("open Error in close close close out open open open open far in far out open swap out");
  expect(stacks).toEqual(["main,inner", "main", "main,inner,main"]);
});

test("a rule that takes nothing can change the state", () => {
  for (const match of ["first", "longest"]) {
    const states = {
      root: [
        { pattern: /(?=\d)/, skip: true, push: "digits" },
        { pattern: /[a-z]/, type: "a" },
      ],
      digits: [
        { pattern: /\d/, type: "d" },
        { pattern: "", skip: true, pop: true },
      ],
    };
    expect(lex({ states, match }, "a12b")).toEqual(["a:a", "d:1", "d:2", "a:b"]);
  }
});

test("lexing is lazy, and each text has its own context", () => {
  const lexer = defineLexer({
    context: () => ({ count: 0 }),
    rules: [{ pattern: /a/, type: "a", action: ({ context }) => context.count++ }],
  });
  const context = { count: 0 };
  const tokens = tokenize("a".repeat(100_000), { lexer, context });
  expect(context.count).toBe(0);
  tokens.next();
  [...tokenize("aaa", { lexer })];
  tokens.return();
  expect(context.count).toBe(4096);
});

test("the tokens before a failure come first, and no action runs after it", () => {
  const seen = [];
  const rules = [
    { pattern: /[a-z]/, type: "a", action: ({ value }) => seen.push(value) },
    { pattern: /!/, type: "b", action: ({ push }) => push("nowhere") },
  ];
  const lexer = defineLexer({ name: "Mine", strict: true, rules });
  for (const [code, message] of [
    ["a?b", '1:2: no rule matches "?"'],
    ["c!d", 'Mine: there is no state "nowhere"'],
  ]) {
    const tokens = tokenize(code, { lexer });
    expect(tokens.next().value.value).toBe(code[0]);
    expect(() => [...tokens]).toThrow(message);
  }
  expect(seen).toEqual(["a", "c"]);
});

test("it can be highlighted, registered and embedded", () => {
  const rules = [
    { pattern: /\d+/, type: "number" },
    { pattern: /\r\n/, type: "Keyword" },
    { pattern: /\s/, skip: true },
  ];
  const lexer = defineLexer({
    name: "Digits",
    filenames: ["*.dig+its"],
    rules,
    highlightAs: { number: "LiteralNumber" },
  });
  expect(JSON.parse(highlight("\ufeff1 \r\n", { lexer, format: "json" }))).toEqual([
    { type: "LiteralNumber", value: "1" },
    { type: "Text", value: " " },
    { type: "Keyword", value: "\n" },
  ]);
  registerLexer(lexer);
  expect(findLexer({ filename: "a/b.dig+its" })).toBe(lexer);
  expect([...tokenize("```digits\n42\n```\n", { lexer: "markdown" })]).toContainEqual({
    type: "LiteralNumber",
    value: "42",
  });
});

test.each([
  [{ pattern: /a*/, type: "a" }, "can match nothing"],
  [{ pattern: /[\ud83d]/, type: "a" }, "use the u flag"],
  [{ pattern: /a(|b)*/, type: "a" }, "tries matching nothing first"],
  [{ pattern: /(?:(a)|b)+\1/, type: "a" }, "group in a loop"],
  // biome-ignore lint/suspicious/noUselessRegexBackrefs: the mistake under test
  [{ pattern: /\1(a)/, type: "a" }, "must come after its group"],
  [{ pattern: /[\q{ab}]/v, type: "a" }, "matches strings"],
  [{ pattern: "(a", type: "a" }, "missing )"],
  [{ pattern: /(a)(b)/, groups: ["a"] }, "groups has 1 entries for the pattern's 2"],
  [{ pattern: /a/, type: "a", push: "rot" }, 'there is no state "rot"; did you mean "root"?'],
  [{ pattern: /a/ }, "give one of type, groups and skip"],
  [{ type: "a" }, "give either pattern or words"],
  [{ patern: /a/ }, 'did you mean "pattern"?'],
  [{ include: "root" }, 'state "root" includes itself'],
])("%o is refused with its place", (rule, message) => {
  const define = () => defineLexer({ name: "Mine", rules: [{ pattern: /z/, type: "z" }, rule] });
  expect(define).toThrow('Mine: state "root", rule 2: ');
  expect(define).toThrow(message);
});
