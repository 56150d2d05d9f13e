// An instance of the WebAssembly kernel.

import { KERNEL } from "#kernels";

/** Answers the kernel's requests: see assembly/host.ts. */
export type Host = (request: number, a: number, b: number, c: number, d: number, e: number) => unknown;

let compiled: WebAssembly.Module | undefined;

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Node's atob is slow, and browsers have no Buffer.
  if (typeof Buffer === "function") return Buffer.from(text, "base64");
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

export function compileKernel(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(typeof KERNEL === "string" ? fromBase64(KERNEL) : KERNEL);
  return compiled;
}

export class KernelInstance<Exports> {
  readonly exports: Exports;
  private readonly memory: WebAssembly.Memory;
  private view = new Uint8Array(0);

  constructor(ask: Host) {
    // V8 wraps an import anew for each number of parameters.
    const withAllParameters: Host = (request, a, b, c, d, e) => ask(request, a, b, c, d, e) === true;
    const { exports } = new WebAssembly.Instance(compileKernel(), { host: { ask: withAllParameters } });
    this.exports = exports as Exports;
    this.memory = exports.memory as WebAssembly.Memory;
  }

  /** The kernel's memory. Any call of the kernel can grow it, which empties earlier views. */
  get bytes(): Uint8Array {
    if (this.view.length === 0) this.view = new Uint8Array(this.memory.buffer);
    return this.view;
  }

  put(bytes: Uint8Array, address: number): void {
    this.bytes.set(bytes, address);
  }
}
