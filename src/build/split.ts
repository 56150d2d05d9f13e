// Cuts the command into two bundles, since even unused code takes time to read.
//
// `main` has the modules that every run needs; `rest` has those that are only reached by `require` or `import()`.
// Each bundle exports `modules`, which finds what the other needs, and asks for `main:PATH` or `rest:PATH`.

import { relative } from "node:path";
import { build, type OnResolveArgs, type Plugin } from "esbuild";
import { nodeOptions } from "./bundle.js";

const INNER = Symbol("inner");

/** Leaves the project's modules that `belongs` picks to the other bundle, and notes them in `wanted`. */
function leaveTo(
  other: string,
  root: string,
  wanted: Set<string>,
  belongs: (module: string, args: OnResolveArgs) => boolean,
): Plugin {
  return {
    name: other,
    setup(builder): void {
      builder.onResolve({ filter: /^[.#]/ }, async (args) => {
        if (args.pluginData === INNER || args.importer.includes("node_modules", root.length)) return undefined;
        const { kind, importer, resolveDir } = args;
        const { path } = await builder.resolve(args.path, { kind, importer, resolveDir, pluginData: INNER });
        const module = relative(root, path).replaceAll("\\", "/");
        if (!path || !belongs(module, args)) return undefined;
        wanted.add(module);
        return { path: `${other}:${module}`, external: true };
      });
    },
  };
}

export async function splitBundles(root: string, entry: string, version: string): Promise<Record<string, string>> {
  const bundle = async (contents: string, plugin: Plugin): Promise<{ text: string; modules: string[] }> => {
    const options = { ...nodeOptions(root, version, plugin), stdin: { contents, resolveDir: root } };
    const { outputFiles, metafile } = await build({ ...options, minifyIdentifiers: true, metafile: true });
    return { text: outputFiles[0].text, modules: Object.keys(metafile.inputs) };
  };
  const lazy = new Set<string>();
  const shared = new Set<string>([entry]);
  const leaveLazy = leaveTo("rest", root, lazy, (_, { kind }) => kind !== "import-statement");
  const { modules } = await bundle(`import "./${entry}";`, leaveLazy);
  const rest = await bundle(
    `exports.modules = (name) => ({${Array.from(lazy, (module) => `"${module}": () => require("./${module}")`)}})[name];`,
    leaveTo("main", root, shared, (module) => modules.includes(module)),
  );
  const main = await bundle(await sharingEntry(root, [...shared]), leaveLazy);
  return { main: main.text, rest: rest.text };
}

/** Imports each export by name: a namespace object would be built at every start, whether it is used or not. */
async function sharingEntry(root: string, modules: string[]): Promise<string> {
  const options = {
    absWorkingDir: root,
    entryPoints: modules,
    outdir: "unused",
    format: "esm",
    logLevel: "error",
  } as const;
  const { outputs } = (await build({ ...options, write: false, metafile: true })).metafile;
  const imports: string[] = [];
  const table = Object.values(outputs).map(({ entryPoint, exports }, i) => {
    imports.push(`import {${exports.map((name) => `${name} as ${name}$${i}`)}} from "./${entryPoint}";`);
    return `"${entryPoint}": () => ({${exports.map((name) => `${name}: ${name}$${i}`)}})`;
  });
  return `${imports.join("\n")}\nexport const modules = (name) => ({${table}})[name];`;
}
