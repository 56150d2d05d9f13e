// Compiles the AssemblyScript kernel into the module that `#kernels` names.

import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import type { Transform } from "assemblyscript/transform";

const ENTRY = "src/kernel/assembly/index.ts";
const FLAGS = ["-O3", "--runtime", "stub", "--noAssert", "--enable", "simd", "--use", "abort=", "--zeroFilledMemory"];
/** Pages of 64 KB. Enough for a usual run, which then never waits for its memory to grow. */
const INITIAL_PAGES = ["--initialMemory", "40"];
/** In expressions. */
const INLINED_SIZE = 70;

/**
 * Node 20 inlines nothing in WebAssembly, so small helpers are inlined here. It comes before asc's own passes,
 * which would first put each helper's rare path into it, and then find it too large.
 */
function inlineHelpers(module: binaryen.Module): void {
  binaryen.setOptimizeLevel(3);
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
  binaryen.setFlexibleInlineMaxSize(INLINED_SIZE);
  binaryen.setOneCallerInlineMaxSize(0);
  module.optimize();
}

export async function kernelModule(root: string): Promise<string> {
  let binary = "";
  const args = [ENTRY, "--baseDir", root, "--outFile", "kernel.wasm", ...FLAGS, ...INITIAL_PAGES];
  const { error, stderr } = await asc.main(args, {
    transforms: [{ afterCompile: inlineHelpers } as unknown as Transform],
    writeFile: (_name: string, contents: Uint8Array | string): void => {
      binary = Buffer.from(contents).toString("base64");
    },
  });
  if (error) throw new Error(`${ENTRY}: ${error.message}\n${stderr.toString()}`);
  return `export const KERNEL = "${binary}";\n`;
}
