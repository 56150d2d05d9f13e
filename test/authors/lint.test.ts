import { expect, test } from "vitest";
import { lintGrammar } from "../../src/lint/lint.js";
import { folderWith, hl } from "../support/command.js";
import { grammarOf } from "../support/lexing.js";
import { lexerXml, rule, state, TOY } from "./fixtures.js";

const push = (name) => `<push state="${name}"/>`;
const POP = '<pop depth="1"/>';
const empty = (moves) => `<rule>${moves}</rule>`;
const root = (...rules) => state("root", ...rules);
const groups = (pattern, ...types) =>
  root(
    `<rule pattern="${pattern}"><bygroups>${types.map((type) => `<token type="${type}"/>`).join("")}</bygroups></rule>`,
  );
const using = (name) => root(`<rule pattern="a"><using lexer="${name}"/></rule>`);
const inner = state("inner", rule("b", "Text", POP));

function findings(states) {
  const found = lintGrammar(grammarOf(states), (name) => name === "known");
  return found.map(({ site, level, message }) => `${site.state}#${site.rule} ${level}: ${message}`);
}

// What is found, a lexer with that fault alone, and a near one without it.
const FAULTS = [
  [
    'root#1 error: there is no state "rot"; did you mean "root"?',
    root(rule("a", "Text", push("rot"))),
    root(rule("a", "Text", push("root"))),
  ],
  [
    'root#1 error: there is no state "inner"',
    root('<rule pattern="a"><usingself state="inner"/></rule>'),
    root('<rule pattern="a"><usingself state="inner"/></rule>') + inner,
  ],
  ['root#1 error: there is no lexer "other"', using("other"), using("known")],
  [
    "inner#1 error: the state cannot be reached",
    root(rule("a")) + inner,
    root(empty('<include state="inner"/>')) + inner,
  ],
  [
    "inner#1 error: the state cannot be reached",
    root(rule("a")) + state("inner", rule("b", "Text", push("inner"))),
    root(rule("a", "Text", '<combined state="inner"/>')) + inner,
  ],
  ["root#2 error: earlier rules hide", root(rule("\\w+"), rule("if\\b")), root(rule("if\\b"), rule("\\w+"))],
  ["root#2 error: earlier rules hide", root(rule("="), rule("==")), root(rule("=(?!=)"), rule("=="))],
  [
    "root#3 error: earlier rules hide",
    root(rule("a"), rule("b"), rule("[ab]c")),
    root(rule("a"), rule("^b"), rule("[ab]c")),
  ],
  ["root#1 error: no text can match it", root(rule("a^b")), root(rule("\\n^b"))],
  ["root#1 error: it can match no text", root(rule("a*")), root(rule("a+"))],
  ["root#1 error: it can match no text", root(rule(".*")), root(rule(".*\\n?"))],
  ["root#1 error: it can match no text", root(rule("[\\s\\S]*?")), root(rule("[\\s\\S]*"))],
  ["root#1 error: it can match no text", root(rule(" *$")), root(rule("\\n"), rule(" *$"))],
  [
    "root#1 error: it can match no text",
    root(rule("(?=a)", "Text", push("inner"))) + state("inner", rule("b"), empty(POP)),
    root(rule("(?=b)", "Text", push("inner"))) + state("inner", rule("b"), empty(POP)),
  ],
  [
    "root#2 error: it can match no text",
    root(rule("a"), empty(push("inner"))) + state("inner", rule("b"), empty(POP)),
    root(rule("a"), empty(push("inner"))) + state("inner", rule("[^a]"), empty(POP)),
  ],
  [
    "root#1 error: it matches text outside its groups",
    groups("(a) (b)", "Name", "Name"),
    groups("(a )(b)(?=c)", "Name", "Name"),
  ],
  ["root#1 error: its groups nest", groups("(a(b))", "Name", "Name"), groups("(a(b))", "Name", "Ignore")],
  ["root#1 error: a group repeats", groups("(a)+", "Name"), groups("(a+)", "Name")],
  ["root#1 error: it takes text but has no emitter", root('<rule pattern="a"/>'), root(rule("a"))],
  ["root#1 note: slow path: lookaround", root(rule("a(?=bc)")), root(rule("a(?=b)"))],
  ["root#1 note: slow path: it reads its own groups", root(rule("([ab])\\1")), root(rule("aa|bb"))],
];

test.each(FAULTS)("%s (%#)", (finding, faulty, sound) => {
  expect(findings(faulty).map((text) => text.slice(0, finding.length))).toEqual([finding]);
  expect(findings(sound)).toEqual([]);
});

test("a longer lookahead loops only where it wins", () => {
  const errors = (states) => findings(states).filter((text) => text.includes("error"));
  const ahead = rule("(?=if)", "Text", push("root"));
  expect(errors(root(ahead))).toEqual(["root#1 error: it can match no text and lead back to itself"]);
  const enter = state("shared", rule("(?=if)", "Text", push("inner")));
  const shared = empty('<include state="shared"/>');
  expect(errors(root(shared) + enter + state("inner", rule("if", "Text", POP), shared))).toEqual([]);
});

test("a shared rule is hidden only if it is so in every state", () => {
  const shared = empty('<include state="shared"/>');
  const states = root(rule("a", "Text", push("inner")), shared) + state("shared", rule("ab"));
  expect(findings(states + state("inner", shared))).toEqual([]);
  expect(findings(states + inner)).toEqual(["shared#1 error: earlier rules hide this one"]);
});

test("the command names each finding's place, goes through all files, and fails on errors only", () => {
  const cwd = folderWith({
    "toy.xml": TOY,
    "slow.xml": lexerXml("<root_lexer>toy</root_lexer>", root(rule("a(?=bc)"))),
    "bad.xml": lexerXml("\n<root_lexer>nowhere</root_lexer>", root(rule("a"), rule("ab"))),
    "broken.xml": lexerXml("", root(rule("("))),
  });
  const slow = hl(["--lint-lexer", "toy.xml", "slow.xml"], "", { cwd });
  expect(slow).toMatchObject({ status: 0, err: "" });
  expect(slow.out).toMatch(/^slow.xml:4: state "root", rule 1: note: slow path.*\n$/);
  const bad = hl(["--lint-lexer", "broken.xml", "--lint-lexer", "missing.xml", "bad.xml"], "", { cwd });
  expect(bad.status).toBe(1);
  expect(bad.err).toMatch(/^hl: broken.xml:4: state "root", rule 1: missing \).*\nhl: missing.xml: no such file/);
  expect(bad.out.split("\n")).toEqual([
    'bad.xml:2: <root_lexer>: error: there is no lexer "nowhere"',
    'bad.xml:6: state "root", rule 2: error: earlier rules hide this one',
    "",
  ]);
  expect(hl(["--lint-lexer", "bad.xml"], "", { cwd }).status).toBe(1);
});
