// Compiles the AssemblyScript kernel into the module that `#kernels` names.

import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const ENTRY = "src/kernel/assembly/index.ts";
const FLAGS = ["-O3", "--runtime", "stub", "--noAssert", "--enable", "simd", "--use", "abort=", "--zeroFilledMemory"];
/** Of 64 KB. Enough for a usual run, which then never waits for its memory to grow. */
const INITIAL_PAGES = ["--initialMemory", "40"];

/** Node 20 inlines nothing in WebAssembly, and asc has no flag to do more of it. The sizes are in expressions. */
function withMoreInlining(binary: Uint8Array): Uint8Array {
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, SIMD128, SignExt } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | SIMD128 | SignExt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(45);
  binaryen.setFlexibleInlineMaxSize(70);
  binaryen.setOneCallerInlineMaxSize(200);
  binaryen.setAllowInliningFunctionsWithLoops(true);
  module.optimize();
  return module.emitBinary();
}

export async function kernelModule(root: string): Promise<string> {
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main(
    [ENTRY, "--baseDir", root, "--outFile", "kernel.wasm", ...FLAGS, ...INITIAL_PAGES],
    {
      writeFile: (_name: string, contents: Uint8Array | string): void => {
        binary = Buffer.from(contents);
      },
    },
  );
  if (error) throw new Error(`${ENTRY}: ${error.message}\n${stderr.toString()}`);
  return `export const KERNEL = "${Buffer.from(withMoreInlining(binary)).toString("base64")}";\n`;
}
