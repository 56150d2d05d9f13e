// Running the command in tests.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const HL = join(import.meta.dirname, "../../bin/hl");

/** `options` are those of `spawnSync`; its `env` is added to the test's own. */
export function hl(args, input = "", options = {}) {
  const env = { ...process.env, ...options.env };
  const run = spawnSync(process.execPath, [HL, ...args], { input, maxBuffer: 1 << 30, ...options, env });
  return { status: run.status, bytes: run.stdout, out: run.stdout?.toString(), err: run.stderr?.toString() };
}

/** A new folder with these files, removed when the test file ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(process.env.HL_TEST_FOLDER, "files-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
