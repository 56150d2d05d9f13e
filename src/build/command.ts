// Builds the command: its files, and V8's compiled form of the usual ones, which bin/hl loads.

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeOutput } from "./bundle.js";
import { splitCommand } from "./split.js";

/** The code of `main` is stored after the first jobs: every run has to read it, so it holds no more than they need. */
const FIRST_JOBS = [
  ["--color=always", "src/convert/read_pygments.py"],
  ["-f", "html", "-s", "monokai", "src/convert/read_pygments.py"],
];
const OTHER_JOBS = [
  ["--color=always", "-s", "monokai", "-f", "terminal256", "src/cli/main.ts"],
  ["--color=always", "-n", "bin/hl"],
  ["-f", "html", "-n", "--inline-styles", "bin/hl"],
  ["-f", "json", "LICENSE"],
  ["-f", "json", "src/cli/main.ts"],
  ["-f", "html", "-O", "full", "package.json"],
];

/** Runs the jobs, so that the code they need is compiled, and stores that code. */
const WARM_UP = `
const { main, files } = require("./bin/hl");
const { writeFileSync } = require("node:fs");
const store = (name) => writeFileSync(\`dist/cli/\${name}.cache\`, files.get(name).script.createCachedData());
(async () => {
  for (const args of ${JSON.stringify(FIRST_JOBS)}) await main(args, "hl");
  store("main");
  for (const args of ${JSON.stringify(OTHER_JOBS)}) await main(args, "hl");
  for (const name of files.keys()) if (name !== "main") store(name);
})();`;

export async function buildCommand(root: string, version: string): Promise<void> {
  const files = await splitCommand(root, "src/cli/main.ts", version);
  const { KERNEL } = await import("#kernels");
  rmSync(join(root, "dist/cli"), { recursive: true, force: true });
  writeOutput(root, "dist/cli/kernel.wasm", Buffer.from(KERNEL as string, "base64"));
  for (const [name, code] of files) {
    // Code from V8's cache cannot use import(), so the launcher lends its own.
    // V8 keeps an ASCII source in half the memory.
    const body = code
      .replace(/\bimport\(\s*"/g, 'importModule("')
      .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
    const parameters = "module,exports,require,__filename,__dirname,importModule";
    writeOutput(root, `dist/cli/${name}.js`, `(function(${parameters}){${body}})`);
  }
  // The settings of whoever builds must not steer the jobs.
  const env = { ...process.env, XDG_CONFIG_HOME: join(root, "dist"), HL_LEXER_PATH: "" };
  execFileSync(process.execPath, ["-e", WARM_UP], { cwd: root, env, stdio: ["ignore", "ignore", "inherit"] });
}
