// Random patterns, lexers and texts. The alphabet is small so that they meet.

import fc from "fast-check";
import { parsePattern } from "../../src/regex/parse.js";

/** Fixed in `npm test`. `npm run fuzz` sets a new seed and many more runs. */
export function runs(count) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: count * Number(process.env.FUZZ_FACTOR ?? 1) };
}

const CHARACTERS = ["a", "a", "a", "b", "b", "A", " ", "\n", "é", "É", "😀", "1", " ", "e"];
const SETS = [
  "a",
  "a",
  "b",
  "ab",
  " ",
  "\\n",
  "é",
  "😀",
  ".",
  "\\w",
  "\\s",
  "\\W",
  "[ab]",
  "[^a]",
  "[\\s\\S]",
  "\\p{Lu}",
];
const ANCHORS = ["^", "$", "\\b", "\\B", "\\A", "\\Z", "\\z", "\\G", ""];
const QUANTIFIERS = ["*", "*", "+", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,3}?", "{2,}"];
const OPENINGS = ["(", "(", "(", "(?:", "(?i:", "(?s:", "(?=", "(?!", "(?<=", "(?<!", "(?>"];
const FLAGS = { ignoreCase: false, dotAll: false, multiline: true };
const STATES = ["root", "one", "two"];
const TYPES = ["Keyword", "Name", "Comment", "Operator", "LiteralString"];

const character = fc.constantFrom(...CHARACTERS);
const word = fc.string({ unit: character, maxLength: 12 });

/** Short texts, and long repetitive ones that reach the kernel's memos. */
export const text = fc
  .array(fc.tuple(word, fc.constantFrom(1, 1, 1, 2, 6, 40)), { maxLength: 4 })
  .map((parts) => parts.map(([part, count]) => part.repeat(count)).join(""));

const anyPattern = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    { weight: 4, arbitrary: fc.constantFrom(...SETS) },
    {
      weight: 3,
      arbitrary: fc.tuple(fc.constantFrom(...SETS), fc.constantFrom(...QUANTIFIERS)).map((p) => p.join("")),
    },
    { weight: 1, arbitrary: fc.constantFrom(...ANCHORS) },
    { weight: 1, arbitrary: fc.tuple(fc.constantFrom(...SETS), tie("pattern")).map((p) => `(?:${p.join("|")})*`) },
    { weight: 6, arbitrary: fc.array(tie("pattern"), { minLength: 2, maxLength: 3 }).map((p) => p.join("")) },
    { weight: 2, arbitrary: fc.array(tie("pattern"), { minLength: 2, maxLength: 3 }).map((p) => `(?:${p.join("|")})`) },
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom(...OPENINGS), tie("pattern")).map(([open, p]) => `${open}${p})`) },
    { weight: 3, arbitrary: fc.tuple(tie("pattern"), fc.constantFrom(...QUANTIFIERS)).map(([p, q]) => `(?:${p})${q}`) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(tie("pattern"), fc.constantFrom("\\1", "(?i:\\1)", "(?<=\\1)", "(?(1)a|b)", "(?(?=a)a.|b)", "(?<-1>a)*"))
        .map(([p, use]) => `(${p})?${use}`),
    },
  ),
})).pattern;

const token = fc.constantFrom(...TYPES).map((type) => `<token type="${type}"/>`);
const spanEmitter = fc.oneof(
  { weight: 8, arbitrary: token },
  { weight: 1, arbitrary: fc.constant('<usingself state="two"/>') },
);
const mutator = fc.constantFrom(
  ...["", "", "", "", "", "", '<pop depth="1"/>', "<push/>", '<push state="#pop" state="one"/>'],
  ...STATES.map((state) => `<push state="${state}"/>`),
);

const rule = fc
  .tuple(anyPattern, fc.boolean(), fc.array(spanEmitter, { minLength: 3, maxLength: 3 }), mutator)
  .map(([pattern, byGroups, emitters, move]) => {
    const groups = Array.from({ length: parsePattern(pattern, FLAGS).groupCount }, (_, n) => emitters[n % 3]);
    const emitter = byGroups && groups.length > 0 ? `<bygroups>${groups.join("")}</bygroups>` : emitters[0];
    return `<rule pattern="${pattern.replaceAll("<", "&lt;")}">${emitter}${move}</rule>`;
  });

/** The XML of a lexer's states. */
export const states = fc
  .tuple(...STATES.map(() => fc.array(rule, { minLength: 1, maxLength: 5 })))
  .map((all) => all.map((rules, n) => `<state name="${STATES[n]}">${rules.join("")}</state>`).join(""));

export const cuts = fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1, maxLength: 4 });

/** Cuts a list into pieces of these lengths, in turn. */
export function cutUp(items, lengths) {
  const pieces = [];
  for (let at = 0; at < items.length; at += pieces.at(-1).length) {
    pieces.push(items.slice(at, at + lengths[pieces.length % lengths.length]));
  }
  return pieces;
}
