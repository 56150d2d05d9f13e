// The build compiles src/kernel/assembly into the module that `#kernels` names.

/** WebAssembly in base64; the command has it as bytes. */
export const KERNEL: string | Uint8Array<ArrayBuffer>;
