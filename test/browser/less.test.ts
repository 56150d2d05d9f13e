import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith, HL } from "../support/command.js";

const cwd = folderWith({ "a.py": "if x: pass\n", "a.unknown-type": "words\n" });

function less(file) {
  const env = { ...process.env, LESSOPEN: `|'${HL}' --fail --color=always %s` };
  return spawnSync("less", ["-R", file], { cwd, env, encoding: "utf8" });
}

test("less shows code in colour, and other files as they are", () => {
  expect(less("a.py").stdout).toContain("mif\x1b[");
  expect(less("a.unknown-type")).toMatchObject({ status: 0, stdout: "words\n", stderr: "" });
});
