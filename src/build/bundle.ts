// Bundles source into CommonJS, which Node starts much faster than ES modules.
//
// A module that is only reached by `require` or `import()` is not run, and its packages are not loaded, until then.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";

/** Small enough to bundle, and on the path of every run, where a `require` of a package would show. */
const BUNDLED_PACKAGES = ["fastest-levenshtein"];

export function nodeOptions(root: string, version: string, ...plugins: Plugin[]): BuildOptions & { write: false } {
  const leavePackages: Plugin = {
    name: "packages",
    setup(builder): void {
      builder.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
        kind === "entry-point" || BUNDLED_PACKAGES.includes(path) ? undefined : { path, external: true },
      );
    },
  };
  return {
    absWorkingDir: root,
    bundle: true,
    write: false,
    platform: "node",
    format: "cjs",
    target: "node20",
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 500,
    define: { "import.meta.dirname": "__dirname", "import.meta.url": "__filename", HL_VERSION: `"${version}"` },
    plugins: [leavePackages, ...plugins],
  };
}

export async function bundleForNode(root: string, entry: string, version: string): Promise<string> {
  const { outputFiles } = await build({ ...nodeOptions(root, version), entryPoints: [entry] });
  return outputFiles[0].text;
}

export function writeOutput(root: string, file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), content);
}
