// `npm run build`: makes everything in dist/. Steps whose sources have not changed are skipped.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checksum } from "../catalog/checksum.js";
import { bundleForNode, writeOutput } from "./bundle.js";
import { buildCommand } from "./command.js";
import { buildLibrary } from "./library.js";
import { buildManual } from "./manual.js";
import { buildStandalone } from "./standalone.js";

const root = join(import.meta.dirname, "..", "..");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Of the source files whose paths below src/ match. */
function checksumOf(paths: RegExp): string {
  const names = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).sort();
  const chosen = names.filter((name) => name.endsWith(".ts") && paths.test(name));
  return checksum(Buffer.concat(chosen.map((name) => readFileSync(join(root, "src", name)))));
}

async function buildKernels(): Promise<void> {
  const file = join(root, "dist/kernels.js");
  const header = `// ${checksumOf(/^(kernel|machine.layout|regex.opcodes|build.kernels)/)}\n`;
  if (existsSync(file) && readFileSync(file, "utf8").startsWith(header)) return;
  const { kernelModule } = await import("./kernels.js");
  writeOutput(root, "dist/kernels.js", header + (await kernelModule(root)));
}

await buildKernels();
// Compiling styles imports the formats, and they import the kernel.
const { buildDefinitions } = await import("./definitions.js");
const compiler = checksumOf(
  /^(regex|grammar|machine|style|format.(native|controls|markup|token-tables)|kernel.protocol|token.types|catalog.(compile|folder|read-names))/,
);
buildDefinitions(`${version} ${compiler}`, ({ message }) => {
  console.error(message);
  process.exitCode = 1;
});
await buildStandalone(root);
await buildCommand(root, version);
await buildLibrary(root, version);
writeOutput(root, "dist/cli/worker.cjs", await bundleForNode(root, "src/cli/documents/worker.ts", version));
buildManual(root, version);
