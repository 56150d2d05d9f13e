// Cuts the command into files, since even unused code takes time to read.
//
// `main` bundles the modules that every run needs. Each module that is only reached by `require` or `import()`, and
// each that those import, is a file of its own. Files ask bin/hl for one another as `hl:FILE`, `hl:FILE:later` or
// `hl:main:MODULE`.

import { relative } from "node:path";
import { type BuildOptions, build, type ImportKind, type Plugin } from "esbuild";
import { nodeOptions } from "./bundle.js";

const INNER = Symbol("inner");

/** Imported on the way of a plain run, but not used by it. Each is loaded when one of its exports is first read. */
const DEFERRED = [
  "catalog/checksum",
  "catalog/detect/json",
  "catalog/detect/signatures",
  "catalog/folder",
  "catalog/make-folder",
  "cli/help",
  "cli/questions",
  "cli/terminal/pager",
  "format/controls",
  "format/native/css",
  "format/native/stylesheet",
  "format/token-tables",
  "lexer/combine",
  "lexer/delegation",
  "lexer/early-line-ends",
  "lexer/warnings",
  "style/colour",
  "style/contrast",
  "suggest",
  "token/find-errors",
  "token/line-range",
  "token/types",
].map((name) => `src/${name}.ts`);

/** The command reads the kernel from a file, which is quicker than decoding it from the source. */
const KERNEL_FROM_FILE: Plugin = {
  name: "kernel",
  setup(builder): void {
    builder.onResolve({ filter: /^#kernels$/ }, ({ path }) => ({ path, namespace: "kernel" }));
    builder.onLoad({ filter: /./, namespace: "kernel" }, () => ({
      contents: 'export const KERNEL = require("node:fs").readFileSync(__dirname + "/kernel.wasm");',
    }));
  },
};

/** `name` gives the name to ask for a module by, or undefined to bundle it. */
function linking(root: string, name: (module: string, kind: ImportKind) => string | undefined): Plugin {
  return {
    name: "links",
    setup(builder): void {
      builder.onResolve({ filter: /^\./ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData === INNER || kind === "entry-point") return undefined;
        const found = await builder.resolve(path, { kind, importer, resolveDir, pluginData: INNER });
        const module = relative(root, found.path).replaceAll("\\", "/");
        const link = module.startsWith("src/") ? name(module, kind) : undefined;
        return link === undefined ? undefined : { path: link, external: true };
      });
    },
  };
}

function fileName(module: string): string {
  return module.slice("src/".length, -".ts".length).replaceAll("/", ".");
}

/** Each file's name and code. */
export async function splitCommand(root: string, entry: string, version: string): Promise<Map<string, string>> {
  const bundle = async (input: BuildOptions, ...plugins: Plugin[]): Promise<{ texts: string[]; modules: string[] }> => {
    const options = { ...input, ...nodeOptions(root, version, KERNEL_FROM_FILE, ...plugins) };
    const { outputFiles, metafile } = await build({ ...options, minifyIdentifiers: true, metafile: true });
    const modules = Object.keys(metafile.inputs).filter((module) => module.startsWith("src/"));
    return { texts: outputFiles.map(({ text }) => text), modules };
  };
  const eager = linking(root, (module, kind) =>
    kind === "import-statement" && !DEFERRED.includes(module) ? undefined : "hl:",
  );
  const inMain = (await bundle({ entryPoints: [entry] }, eager)).modules;
  const others = (await bundle({ entryPoints: [entry] })).modules.filter((module) => !inMain.includes(module));

  const shared = new Set([entry]);
  const link = (module: string): string => {
    if (DEFERRED.includes(module)) return `hl:${fileName(module)}:later`;
    if (!inMain.includes(module)) return `hl:${fileName(module)}`;
    shared.add(module);
    return `hl:main:${fileName(module)}`;
  };
  const { texts } = await bundle({ entryPoints: others, outdir: "unused" }, linking(root, link));
  const main = await bundle(
    { stdin: { contents: await sharingEntry(root, [...shared]), resolveDir: root } },
    linking(root, (module) => (inMain.includes(module) ? undefined : link(module))),
  );
  return new Map([["main", main.texts[0]], ...others.map((module, i) => [fileName(module), texts[i]] as const)]);
}

/** Imports each export by name: a namespace object would be built at every start, whether it is used or not. */
async function sharingEntry(root: string, modules: string[]): Promise<string> {
  const options: BuildOptions = { absWorkingDir: root, entryPoints: modules, outdir: "unused", format: "esm" };
  const { outputs } = (await build({ ...options, write: false, metafile: true, logLevel: "error" })).metafile;
  const imports: string[] = [];
  const cases = Object.values(outputs).map(({ entryPoint = "", exports }, i) => {
    imports.push(`import {${exports.map((name) => `${name} as ${name}$${i}`)}} from "./${entryPoint}";`);
    return `case "${fileName(entryPoint)}": return {${exports.map((name) => `${name}: ${name}$${i}`)}};`;
  });
  return `${imports.join("\n")}\nmodule.exports = (name) => { switch (name) { ${cases.join("\n")} } };`;
}
