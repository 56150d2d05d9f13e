// Builds the command: its bundle, and V8's compiled form of it, which bin/hl loads.

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundleForNode, writeOutput } from "./bundle.js";

/** Runs the usual jobs, so that the code they need is compiled, and stores that code. */
const WARM_UP = `
const { readFileSync, writeFileSync } = require("node:fs");
const script = new (require("node:vm").Script)(readFileSync("dist/cli/main.js", "latin1"));
const bundle = {};
script.runInThisContext()(bundle, require, require("node:path").resolve("dist/cli/main.js"), require("node:path").resolve("dist/cli"));
(async () => {
  for (const flags of [["-f", "html"], ["-f", "html", "-n", "-l", "c"], ["--color=always", "-s", "monokai"], []]) {
    await bundle.exports.main([...flags, "package.json"], "hl");
  }
  writeFileSync("dist/cli/main.cache", script.createCachedData());
})();`;

export async function buildCommand(root: string, version: string): Promise<void> {
  const bundle = await bundleForNode(root, "src/cli/main.ts", version);
  // Code from V8's cache cannot use import(), so the launcher lends its own. Reading ASCII saves decoding.
  const body = bundle
    .replace(/\bimport\(\s*"/g, 'importModule("')
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  rmSync(join(root, "dist/cli/main.cache"), { force: true });
  writeOutput(root, "dist/cli/main.js", `(function(module,require,__filename,__dirname,importModule){${body}})`);
  execFileSync(process.execPath, ["-e", WARM_UP], { cwd: root, stdio: ["ignore", "ignore", "inherit"] });
}
