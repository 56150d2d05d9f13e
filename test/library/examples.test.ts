// Runs each example of docs/library.md as a program. Its comments that follow a statement are what it must print.

import { execFile } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { folderWith } from "../support/command.js";
import { MINE, THEME } from "./files.js";

const root = join(import.meta.dirname, "../..");
const page = readFileSync(join(root, "docs/library.md"), "utf8");
const examples = Array.from(page.matchAll(/^```(\w*)\n(.*?)^```$/gms), ({ 1: kind, 2: code, index }) => ({
  line: page.slice(0, index).split("\n").length,
  file: kind === "cjs" ? "example.cjs" : "example.mjs",
  code,
}));

function printedBy(code) {
  const comments = Array.from(code.matchAll(/(?<=;\n)(?: *\/\/ .*\n)+/g), ([lines]) => lines);
  return comments.join("").replace(/^ *\/\/ /gm, "");
}

test.concurrent.each(examples)("the example on line $line", async ({ file, code }) => {
  const folder = folderWith({
    [file]: code,
    "main.c": "int x;\n",
    "mine.xml": MINE,
    "theme.xml": THEME,
    "node_modules/.keep": "",
  });
  symlinkSync(root, join(folder, "node_modules/hl"), "junction");
  for (const [, name] of code.matchAll(/from "((?!hl|node:)[^"]+)"/g)) {
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  const { stdout } = await promisify(execFile)(process.execPath, [file], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: "1" },
  });
  expect(printedBy(code)).not.toBe("");
  expect(stdout.trimEnd()).toBe(printedBy(code).trimEnd());
});

test("every export is on the page", async () => {
  expect(Object.keys(await import("hl")).filter((name) => !page.includes(name))).toEqual([]);
});
