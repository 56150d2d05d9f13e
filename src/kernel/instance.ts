// An instance of the WebAssembly kernel.

import { KERNEL } from "#kernels";

let compile = (bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module => new WebAssembly.Module(bytes);
let compiled: WebAssembly.Module | undefined;

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Node's atob is slow, and browsers have no Buffer.
  if (typeof Buffer === "function") return Buffer.from(text, "base64");
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** For a program that owns its process, and may therefore set V8's flags. */
export function compileWith(own: typeof compile): void {
  compile = own;
}

function compileKernel(): WebAssembly.Module {
  compiled ??= compile(typeof KERNEL === "string" ? fromBase64(KERNEL) : KERNEL);
  return compiled;
}

export class KernelInstance<Exports> {
  readonly exports: Exports;
  private readonly memory: WebAssembly.Memory;
  private byteView = new Uint8Array(0);
  private wordView = new Uint32Array(0);

  constructor() {
    const { exports } = new WebAssembly.Instance(compileKernel());
    this.exports = exports as Exports;
    this.memory = exports.memory as WebAssembly.Memory;
  }

  /** The kernel's memory. Any call of the kernel can grow it, which empties earlier views. */
  get bytes(): Uint8Array {
    if (this.byteView.length === 0) this.byteView = new Uint8Array(this.memory.buffer);
    return this.byteView;
  }

  get words(): Uint32Array {
    if (this.wordView.length === 0) this.wordView = new Uint32Array(this.memory.buffer);
    return this.wordView;
  }

  slice(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start, end);
  }

  put(bytes: Uint8Array, address: number): void {
    this.bytes.set(bytes, address);
  }
}
