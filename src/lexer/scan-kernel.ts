// Instances of the scan kernel. Each holds one machine, so an idle one keeps its DFA warm for the next text.

import { KernelInstance } from "../kernel/instance.js";

const MOST_IDLE_KERNELS = 48;
/** Up to 14 MB of it are the DFA's cache, of which only the part in use takes up memory. */
const LARGEST_IDLE_MEMORY = 28 << 20;

/** See src/kernel/assembly/scan/index.ts. */
export interface ScanExports {
  reserveMachine(size: number): number;
  loadMachine(address: number, observesAll: boolean): number;
  begin(state: number, depth: number, keepsTokensWhole: boolean): void;
  room(): number;
  reserve(size: number): number;
  append(size: number): void;
  feed(size: number): number;
  finish(ensuresNewline: boolean): number;
  resume(): number;
  skipTo(end: number): void;
  pushState(state: number): void;
  popStates(count: number): void;
  stackHeight(): number;
  stateAt(height: number): number;
  stepCount(): number;
}

export class ScanKernel {
  readonly instance = new KernelInstance<ScanExports>();
  /** Its place in the instance's words. */
  readonly mailbox: number;

  constructor(
    readonly tables: Uint8Array,
    readonly observesAll: boolean,
  ) {
    const address = this.instance.exports.reserveMachine(tables.length);
    this.instance.put(tables, address);
    this.mailbox = this.instance.exports.loadMachine(address, observesAll) >> 2;
  }
}

/** The most recently used comes last. */
const idle: ScanKernel[] = [];

export function acquireKernel(tables: Uint8Array, observesAll: boolean): ScanKernel {
  const found = idle.findLastIndex((kernel) => kernel.tables === tables && kernel.observesAll === observesAll);
  return found < 0 ? new ScanKernel(tables, observesAll) : idle.splice(found, 1)[0];
}

/** A kernel whose run was abandoned or threw is never released, and so never used again. */
export function releaseKernel(kernel: ScanKernel): void {
  if (kernel.instance.bytes.length > LARGEST_IDLE_MEMORY) return;
  if (idle.push(kernel) > MOST_IDLE_KERNELS) idle.shift();
}
