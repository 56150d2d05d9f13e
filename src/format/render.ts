// Runs the render kernel: the one loop behind every format that is a table.

import { KernelInstance } from "../kernel/instance.js";
import type { Sink, TokenBatch, Writer } from "../token/stream.js";
import type { Markup } from "./markup.js";
import { renderTables } from "./render-tables.js";

const MOST_IDLE_KERNELS = 4;
const LARGEST_IDLE_MEMORY = 4 << 20;

interface RenderExports {
  reserveTables(size: number): number;
  loadTables(address: number): void;
  beginOutput(): void;
  reserveBatch(size: number): number;
  render(tokenBytes: number, textBytes: number): void;
  finishOutput(): void;
}

class RenderKernel {
  markup: Markup | undefined;
  sink: Sink | undefined;
  readonly instance: KernelInstance<RenderExports> = new KernelInstance((_output, start, end) =>
    this.sink?.(this.instance.bytes.subarray(start, end)),
  );

  load(markup: Markup): void {
    const tables = renderTables(markup);
    const address = this.instance.exports.reserveTables(tables.length);
    this.instance.put(tables, address);
    this.instance.exports.loadTables(address);
    this.markup = markup;
  }
}

const idle: RenderKernel[] = [];

/** A markup is read once and may be remembered, so it must not change afterwards. */
export function createRenderer(markup: Markup, sink: Sink): Writer<TokenBatch> {
  const known = idle.findIndex((kernel) => kernel.markup === markup);
  const kernel = idle.splice(Math.max(known, 0), 1)[0] ?? new RenderKernel();
  const { instance } = kernel;
  if (known < 0) kernel.load(markup);
  kernel.sink = sink;
  instance.exports.beginOutput();
  return {
    write({ text, tokens }: TokenBatch): void {
      const address = instance.exports.reserveBatch(tokens.byteLength + text.length);
      instance.put(new Uint8Array(tokens.buffer, tokens.byteOffset, tokens.byteLength), address);
      instance.put(text, address + tokens.byteLength);
      instance.exports.render(tokens.byteLength, text.length);
    },
    end(): void {
      instance.exports.finishOutput();
      kernel.sink = undefined;
      if (idle.length < MOST_IDLE_KERNELS && instance.bytes.length <= LARGEST_IDLE_MEMORY) idle.push(kernel);
    },
  };
}
