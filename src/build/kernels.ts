// Compiles the AssemblyScript kernels into the module that `#kernels` names.

import asc from "assemblyscript/asc";

const FLAGS = ["-O3", "--runtime", "stub", "--noAssert", "--enable", "simd", "--use", "abort=", "--zeroFilledMemory"];

async function compile(kernel: string, root: string): Promise<string> {
  let binary = "";
  const entry = `src/kernel/assembly/${kernel}/index.ts`;
  const { error, stderr } = await asc.main([entry, "--baseDir", root, "--outFile", "kernel.wasm", ...FLAGS], {
    writeFile: (_name: string, contents: Uint8Array | string): void => {
      binary = Buffer.from(contents).toString("base64");
    },
  });
  if (error) throw new Error(`${entry}: ${error.message}\n${stderr.toString()}`);
  return binary;
}

export async function kernelModule(root: string): Promise<string> {
  const [scan, render] = [await compile("scan", root), await compile("render", root)];
  return `export const SCAN_KERNEL = "${scan}";\nexport const RENDER_KERNEL = "${render}";\n`;
}
