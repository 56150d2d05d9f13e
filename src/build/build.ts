// `npm run build`: makes everything in dist/. Steps whose sources have not changed are skipped.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checksum } from "../catalog/checksum.js";
import { writeOutput } from "./bundle.js";
import { buildCommand } from "./command.js";
import { buildDefinitions } from "./definitions.js";

const root = join(import.meta.dirname, "..", "..");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

function checksumOf(folders: string[]): string {
  const files = folders.flatMap((folder) =>
    readdirSync(join(root, "src", folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => join(root, "src", folder, name)),
  );
  return checksum(Buffer.concat(files.sort().map((file) => readFileSync(file))));
}

async function buildKernels(): Promise<void> {
  const file = join(root, "dist/kernels.js");
  const header = `// ${checksumOf(["kernel", "machine", "regex"])}\n`;
  if (existsSync(file) && readFileSync(file, "utf8").startsWith(header)) return;
  const { kernelModule } = await import("./kernels.js");
  writeOutput(root, "dist/kernels.js", header + (await kernelModule(root)));
}

await buildKernels();
buildDefinitions(`${version} ${checksumOf(["regex", "grammar", "machine", "style", "token"])}`, ({ message }) => {
  console.error(message);
  process.exitCode = 1;
});
await buildCommand(root, version);
