// Writes the declarations that the library's entry points reach, and no others.
//
// They are marked as CommonJS, which ES modules can import too, so both kinds of consumer see the same types.

import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { promisify } from "node:util";
import { writeOutput } from "./bundle.js";

/** `entries` are paths below src/, without an extension. */
export async function buildTypes(root: string, entries: string[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "hl-types-"));
  try {
    const config = {
      extends: join(root, "tsconfig.json"),
      compilerOptions: {
        noEmit: false,
        noCheck: true,
        declaration: true,
        emitDeclarationOnly: true,
        typeRoots: [join(root, "node_modules/@types")],
        rootDir: join(root, "src"),
        outDir: ".",
      },
      include: [],
      files: entries.map((entry) => join(root, "src", `${entry}.ts`)),
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
    const tsc = join(root, "node_modules/typescript/bin/tsc");
    await promisify(execFile)(process.execPath, [tsc, "-p", folder]).catch(({ stdout, message }) => {
      throw new Error(stdout || message);
    });
    rmSync(join(root, "dist/types"), { recursive: true, force: true });
    writeOutput(root, "dist/types/package.json", '{ "type": "commonjs" }\n');
    const reached = new Set(entries);
    for (const module of reached) {
      const text = readFileSync(join(folder, `${module}.d.ts`), "utf8");
      writeOutput(root, `dist/types/${module}.d.ts`, text);
      for (const [, path] of text.matchAll(/"(\.\.?\/[^"]+)\.js"/g)) reached.add(posix.join(module, "..", path));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
