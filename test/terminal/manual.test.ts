import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { styleNames } from "../../src/catalog/styles.js";
import { OPTION_GROUPS } from "../../src/cli/options.js";
import { hl } from "../support/command.js";
import { lineWith, lookOf, plain } from "./screen.js";

const NAMES = Object.values(OPTION_GROUPS).flatMap(Object.keys);

test("the man page that the package names has every option", () => {
  const page = readFileSync(JSON.parse(readFileSync("package.json", "utf8")).man, "utf8").replaceAll("\\-", "-");
  expect(NAMES.filter((name) => !page.includes(`\\fB--${name}\\fR`))).toEqual([]);
});

test.for(["bash", "zsh", "fish"])("the completions for %s have every option", (shell) => {
  const { out } = hl(["--completions", shell]);
  expect(NAMES.filter((name) => !new RegExp(`(--|-l )${name}\\b`).test(out))).toEqual([]);
});

test("the help fits two screens", () => {
  const lines = hl(["--help"]).out.split("\n");
  expect(lines.length).toBeLessThanOrEqual(90);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
});

test("the preview shows a sample in every style", () => {
  const blocks = hl(["--preview-styles", "-fterminal16m"]).out.split("==> ").slice(1);
  expect(blocks.map((block) => block.split(" ")[0])).toEqual(styleNames());
  const monokai = blocks[styleNames().indexOf("monokai")];
  expect(lookOf(lineWith(monokai, "def "), "def").color).toBe("2;102;217;239");
});

test("the preview takes a file, a range and a lightness, and makes one page", () => {
  const text = plain(hl(["--preview-styles", "--dark", "--lines=2", "-lc", "-"], "one\ntwo\n").out);
  expect(text).toContain("==> monokai (dark) <==\ntwo\n\n");
  expect(text).not.toMatch(/\(light\)|one\n/);
  const page = hl(["--preview-styles", "-fhtml"]).out;
  expect([page.match(/<html/g).length, page.match(/<pre /g).length]).toEqual([1, styleNames().length]);
  expect(page).toContain("background-color:#272822");
});
