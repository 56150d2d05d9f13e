// Builds the command: its bundles, and V8's compiled form of them, which bin/hl loads.

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeOutput } from "./bundle.js";
import { splitBundles } from "./split.js";

const USUAL_JOBS = [
  ["-f", "html", "src/cli/main.ts"],
  ["-f", "html", "-n", "-l", "markdown", "-s", "monokai", "lexers/c.xml"],
  ["--color=always", "bin/hl"],
  ["-f", "json", "package.json"],
  ["package.json"],
];

/** Runs the usual jobs, so that the code they need is compiled, and stores that code. */
const WARM_UP = `
const { main, scripts } = require("./bin/hl");
(async () => {
  for (const args of ${JSON.stringify(USUAL_JOBS)}) await main(args, "hl");
  for (const [name, script] of scripts) require("node:fs").writeFileSync(\`dist/cli/\${name}.cache\`, script.createCachedData());
})();`;

export async function buildCommand(root: string, version: string): Promise<void> {
  for (const [name, bundle] of Object.entries(await splitBundles(root, "src/cli/main.ts", version))) {
    // Code from V8's cache cannot use import(), so the launcher lends its own. Reading ASCII saves decoding.
    const body = bundle
      .replace(/\bimport\(\s*"/g, 'importModule("')
      .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
    rmSync(join(root, `dist/cli/${name}.cache`), { force: true });
    const parameters = "module,exports,require,__filename,__dirname,importModule";
    writeOutput(root, `dist/cli/${name}.js`, `(function(${parameters}){${body}})`);
  }
  // The settings of whoever builds must not steer the jobs.
  const env = { ...process.env, XDG_CONFIG_HOME: join(root, "dist") };
  execFileSync(process.execPath, ["-e", WARM_UP], { cwd: root, env, stdio: ["ignore", "ignore", "inherit"] });
}
