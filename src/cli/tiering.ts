// Node 20 starts to optimise the kernel after some 10 KB of input, and a process cannot exit until that is done.
// That pays only on about 10 MB, since the unoptimised loops are nearly as fast, so the command asks V8 to wait.

import { compileWith } from "../kernel/instance.js";

const V8_OF_NODE_20 = "11.";
const USUAL_BUDGET = 1_800_000;
const PATIENT_BUDGET = 2_000_000_000;

type FlagSetter = (flag: string) => void;

/** That of node:v8, without the 3 ms of loading that module. Node 20 keeps this older way in for good. */
function flagSetter(): FlagSetter | undefined {
  const legacy = process as NodeJS.Process & { binding(name: "v8"): { setFlagsFromString: FlagSetter } };
  try {
    legacy.noDeprecation ||= true;
    return legacy.binding("v8").setFlagsFromString;
  } catch {
    // The permission model forbids it.
    return undefined;
  }
}

/** V8 reads the budget when it compiles a module. It is put back at once, or V8 would refuse its cached code. */
function compilePatiently(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  const setFlag = flagSetter();
  setFlag?.(`--wasm-tiering-budget=${PATIENT_BUDGET}`);
  const module = new WebAssembly.Module(bytes);
  setFlag?.(`--wasm-tiering-budget=${USUAL_BUDGET}`);
  return module;
}

export function deferOptimiser(): void {
  if (process.versions.v8.startsWith(V8_OF_NODE_20)) compileWith(compilePatiently);
}
