// Builds what the command hands to other programs: the engine that --compile inlines, and the reader of Pygments.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { writeOutput } from "./bundle.js";

export async function buildStandalone(root: string): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["src/standalone/engine.ts"],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "engine",
    target: "es2022",
    minify: true,
    plugins: [
      {
        // The engine uses no package, but modules that it shares with the command name some.
        name: "no-packages",
        setup(builder): void {
          builder.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
            kind === "entry-point" ? undefined : { path, external: true, sideEffects: false },
          );
        },
      },
    ],
  });
  writeOutput(root, "dist/standalone.js", outputFiles[0].text);
  writeOutput(root, "dist/convert/read_pygments.py", readFileSync(join(root, "src/convert/read_pygments.py")));
}
