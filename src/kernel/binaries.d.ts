// The build compiles src/kernel/assembly into the module that `#kernels` names.

/** WebAssembly in base64. */
export const SCAN_KERNEL: string;
export const RENDER_KERNEL: string;
