// An instance of one of the WebAssembly kernels.

const modules = new Map<string, WebAssembly.Module>();

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Node's atob is slow, and browsers have no Buffer.
  if (typeof Buffer === "function") return Buffer.from(text, "base64");
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

export class KernelInstance<Exports> {
  readonly exports: Exports;
  private readonly memory: WebAssembly.Memory;
  private view = new Uint8Array(0);

  constructor(binary: string, host: WebAssembly.ModuleImports) {
    let module = modules.get(binary);
    if (!module) {
      module = new WebAssembly.Module(fromBase64(binary));
      modules.set(binary, module);
    }
    const { exports } = new WebAssembly.Instance(module, { host });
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
