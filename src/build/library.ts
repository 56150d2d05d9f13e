// Builds the library's entry points, which package.json's `exports` names.
//
// In Node they are thin files over one CommonJS bundle, so `import` and `require` share an instance. For browsers
// they are ES modules, split so that a bundler can leave out the compiler.

import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleForNode, writeOutput } from "./bundle.js";
import { buildDataModules, type Defaults } from "./library-data.js";
import { buildTypes } from "./library-types.js";

/** By entry point: the function that is its default export. */
const PLUGINS: Record<string, string> = { "markdown-it": "markdownItHl", rehype: "rehypeHl" };

async function buildForNode(root: string, version: string): Promise<void> {
  const write = (name: string, text: string): void => writeOutput(root, `dist/library/${name}`, `${text}\n`);
  write("bundle.cjs", await bundleForNode(root, "src/library/node-bundle.ts", version));
  const names = Object.keys(createRequire(import.meta.url)(join(root, "dist/library/bundle.cjs")).library);
  write("index.cjs", 'module.exports = Object.assign({}, require("./bundle.cjs").library);');
  write("index.mjs", `import library from "./index.cjs";\nexport const { ${names.join(", ")} } = library;`);
  write("index.d.cts", 'export * from "../types/index.js";');
  write("index.d.mts", 'export * from "../types/index.js";');
  write("browser.d.mts", 'export * from "../types/library/browser.js";');
  for (const [entry, name] of Object.entries(PLUGINS)) {
    const types = `import { ${name} } from "../types/library/${entry}.js";`;
    write(`${entry}.cjs`, `const { ${name} } = require("./bundle.cjs");\nmodule.exports = ${name}.default = ${name};`);
    write(`${entry}.mjs`, `export { default } from "./${entry}.cjs";`);
    write(`${entry}.d.cts`, `${types}\nexport = ${name};`);
    write(`${entry}.d.mts`, `${types}\nexport default ${name};`);
  }
}

async function buildForBrowsers(root: string, defaults: Defaults): Promise<void> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    // As an entry of its own, the compiler gets a chunk of its own.
    entryPoints: ["browser", "define/define-lexer", ...Object.keys(PLUGINS)].map((name) => `src/library/${name}.ts`),
    outdir: "dist/browser",
    entryNames: "[name]",
    bundle: true,
    splitting: true,
    write: false,
    format: "esm",
    platform: "browser",
    target: "es2022",
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 500,
    define: { HL_DEFAULTS: JSON.stringify(JSON.stringify(defaults)) },
    plugins: [
      {
        name: "platform",
        setup(builder): void {
          builder.onResolve({ filter: /\/platform\.js$/ }, () => ({
            path: join(root, "src/library/platform-browser.ts"),
          }));
        },
      },
    ],
  });
  rmSync(join(root, "dist/browser"), { recursive: true, force: true });
  // No chunk has side effects, and a bundler that knows so warns of each import that is there only for them.
  for (const { path, text } of outputFiles) writeOutput("", path, text.replace(/\bimport\s*"\.\/chunk-\w+\.js";/g, ""));
  for (const [entry, name] of Object.entries(PLUGINS)) {
    writeOutput(root, `dist/browser/${entry}-default.js`, `export { ${name} as default } from "./${entry}.js";\n`);
  }
}

export async function buildLibrary(root: string, version: string): Promise<void> {
  const entries = ["index", "library/browser", ...Object.keys(PLUGINS).map((entry) => `library/${entry}`)];
  await Promise.all([
    buildTypes(root, entries),
    buildForNode(root, version),
    buildForBrowsers(root, buildDataModules(root)),
  ]);
}
