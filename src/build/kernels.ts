// Compiles the AssemblyScript kernel into the module that `#kernels` names.

import asc from "assemblyscript/asc";

const ENTRY = "src/kernel/assembly/index.ts";
const FLAGS = ["-O3", "--runtime", "stub", "--noAssert", "--enable", "simd", "--use", "abort=", "--zeroFilledMemory"];

export async function kernelModule(root: string): Promise<string> {
  let binary = "";
  const { error, stderr } = await asc.main([ENTRY, "--baseDir", root, "--outFile", "kernel.wasm", ...FLAGS], {
    writeFile: (_name: string, contents: Uint8Array | string): void => {
      binary = Buffer.from(contents).toString("base64");
    },
  });
  if (error) throw new Error(`${ENTRY}: ${error.message}\n${stderr.toString()}`);
  return `export const KERNEL = "${binary}";\n`;
}
