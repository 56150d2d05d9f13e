// Instances of the scan kernel. Each holds one machine, so an idle one keeps its DFA warm for the next text.

import { KernelInstance } from "../kernel/instance.js";
import * as protocol from "../kernel/protocol.js";

const MOST_IDLE_KERNELS = 48;
/** The first 16 MB are the DFA's cache, of which only the part in use takes up memory. */
const LARGEST_IDLE_MEMORY = 28 << 20;

/** See src/kernel/assembly/scan/index.ts. */
export interface ScanExports {
  reserveMachine(size: number): number;
  loadMachine(address: number, observesAll: boolean): void;
  begin(state: number, depth: number, keepsTokensWhole: boolean): void;
  room(): number;
  reserve(size: number): number;
  feed(size: number): void;
  finish(ensuresNewline: boolean): void;
  pushState(state: number): void;
  popStates(count: number): void;
  stackHeight(): number;
  stateAt(height: number): number;
  stepCount(): number;
}

/** See src/kernel/assembly/host.ts. */
export interface ScanHost {
  deliver(text: number, textEnd: number, tokens: number, tokensEnd: number): void;
  embed(lexer: number, start: number, end: number, depth: number): boolean;
  embedNamed(nameStart: number, nameEnd: number, start: number, end: number, depth: number): boolean;
  observe(rule: number, state: number, start: number, end: number): void;
  warn(code: number, state: number): void;
}

export class ScanKernel {
  host: ScanHost | undefined;
  readonly instance: KernelInstance<ScanExports>;

  constructor(
    readonly tables: Uint8Array,
    readonly observesAll: boolean,
  ) {
    this.instance = new KernelInstance(this.answer.bind(this));
    const address = this.instance.exports.reserveMachine(tables.length);
    this.instance.put(tables, address);
    this.instance.exports.loadMachine(address, observesAll);
  }

  private answer(request: number, a: number, b: number, c: number, d: number, e: number): unknown {
    switch (request) {
      case protocol.DELIVER:
        return this.host?.deliver(a, b, c, d);
      case protocol.EMBED:
        return this.host?.embed(a, b, c, d);
      case protocol.EMBED_NAMED:
        return this.host?.embedNamed(a, b, c, d, e);
      case protocol.OBSERVE:
        return this.host?.observe(a, b, c, d);
      case protocol.WARN:
        return this.host?.warn(a, b);
      default:
        return /^(.)\1$/isu.test(String.fromCodePoint(a, b));
    }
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
  kernel.host = undefined;
  if (kernel.instance.bytes.length > LARGEST_IDLE_MEMORY) return;
  if (idle.push(kernel) > MOST_IDLE_KERNELS) idle.shift();
}
