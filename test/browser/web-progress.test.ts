import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith, HL } from "../support/command.js";

// util-linux's `script` lends the pseudo-terminal.
test("a build shows its progress and a summary on a terminal", () => {
  const cwd = folderWith({ "src/a.py": "a\n", "src/b.py": "b\n" });
  const env = { ...process.env, TERM: "xterm", NODE: process.execPath, HL };
  const build = () =>
    execFileSync("script", ["-qec", '"$NODE" "$HL" src --out-dir site', "/dev/null"], { cwd, env }).toString();
  expect(build()).toMatch(/\] 0\/2\r.*site: 4 written, 0 unchanged, 0 removed\r\n$/s);
  expect(build()).toBe("site: 0 written, 4 unchanged, 0 removed\r\n");
});
