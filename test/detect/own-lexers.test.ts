import { expect, test } from "vitest";
import { contentScore } from "../../src/catalog/detect/analyse.js";
import { folderWith, hl } from "../support/command.js";

const lexer = (name, config) =>
  `<lexer><config><name>${name}</name>${config}</config><rules><state name="root">
   <rule pattern="[\\s\\S]"><token type="Text"/></rule></state></rules></lexer>`;
const analyse = (pattern, score) => `<analyse><regex pattern="${pattern}" score="${score}"/></analyse>`;
const score = (text, patterns, options = {}) =>
  contentScore({ ...options, patterns: patterns.map(([pattern, score]) => ({ pattern, score })) }, text, "a.xml");

test("scores are summed, capped, or taken from the first hit", () => {
  const patterns = Object.entries({ x: 0.125, a: 0.25, b: 0.5, c: 0.5 });
  expect([score("b a", patterns), score("abc", patterns), score("ba", patterns, { first: true })]).toEqual([
    0.75, 1, 0.25,
  ]);
});

test("patterns take only the lexer's case flag, and may match nothing but a place", () => {
  const hits = ["^b", "(?m)^b", "a.b", "A", "(?=b)"].map((pattern) => score("a\nb", [[pattern, 1]]));
  expect(hits).toEqual([0, 1, 0, 0, 1]);
  expect(score("a", [["A", 1]], { ignoreCase: true })).toBe(1);
});

test("an explosive pattern ends", () => {
  expect(score("a".repeat(16_000), [["(a+)+(?=bb)", 1]])).toBe(0);
});

test("--lexer-path comes before the built-in lexers, and installed ones after them", () => {
  const files = {
    "mine.xml": lexer("mine", `<filename>*.py</filename><filename>*.mine</filename><interpreter>mi</interpreter>`),
    "low.xml": lexer("low", analyse("zork", 0.2)),
    "high.xml": lexer("high", analyse("zork\\d", 0.6)),
    "faulty.xml": lexer("faulty", analyse("(", 1)),
  };
  const cwd = folderWith({ "a.py": "", "a.mine.example": "", run: "#!/bin/mi\n", one: "a zork\n", two: "a zork2\n" });
  const run = (options, env) =>
    hl([...options, "--detect", "a.py", "a.mine.example", "run", "one", "two"], "", { cwd, env });
  const keys = ({ out }) => out.match(/(?<=\t)\w+(?=\t)/g);
  const own = run(["--lexer-path", folderWith(files)]);
  expect(keys(own)).toEqual(["mine", "mine", "mine", "low", "high"]);
  expect(own.err).toContain("faulty.xml");
  const installed = Object.fromEntries(Object.entries(files).map(([name, xml]) => [`hl/lexers/${name}`, xml]));
  expect(keys(run([], { XDG_DATA_HOME: folderWith(installed) }))).toEqual(["python", "mine", "mine", "low", "high"]);
});
