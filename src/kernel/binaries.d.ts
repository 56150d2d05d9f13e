// The build compiles src/kernel/assembly into the module that `#kernels` names.

/** WebAssembly in base64. */
export const KERNEL: string;
