// Runs the render kernel: the one loop behind every format that is a table.

import { KernelInstance } from "../kernel/instance.js";
import type { Sink, TokenBatch, Writer } from "../token/stream.js";
import { withLines } from "./line-tables.js";
import type { Markup } from "./markup.js";
import { tokenTables } from "./token-tables.js";

const MOST_IDLE_KERNELS = 4;
const LARGEST_IDLE_MEMORY = 4 << 20;

interface RenderExports {
  reserveTables(size: number): number;
  loadTables(address: number): number;
  beginOutput(): void;
  reserveBatch(tokenBytes: number, textBytes: number): number;
  render(): number;
  finishOutput(): number;
}

const knownTables = new WeakMap<Markup, Uint8Array>();

/** `tables` are what `tokenTables` gave for a markup with the same wrappings and escapes. */
export function withTables(markup: Markup, tables: Uint8Array | undefined): Markup {
  if (tables) knownTables.set(markup, tables);
  return markup;
}

class RenderKernel {
  markup: Markup | undefined;
  outputStart = 0;
  readonly instance = new KernelInstance<RenderExports>();

  load(markup: Markup): void {
    const tables = withLines(knownTables.get(markup) ?? tokenTables(markup), markup);
    const address = this.instance.exports.reserveTables(tables.length);
    this.instance.put(tables, address);
    this.outputStart = this.instance.exports.loadTables(address);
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
  const { outputStart } = kernel;
  const { exports } = instance;
  exports.beginOutput();
  return {
    write({ text, tokens }: TokenBatch): void {
      const address = exports.reserveBatch(tokens.byteLength, text.length);
      instance.words.set(tokens, address >> 2);
      instance.put(text, address + tokens.byteLength);
      for (let end = exports.render(); end > outputStart; end = exports.render())
        sink(instance.slice(outputStart, end));
    },
    end(): void {
      const end = exports.finishOutput();
      if (end > outputStart) sink(instance.slice(outputStart, end));
      if (idle.length < MOST_IDLE_KERNELS && instance.bytes.length <= LARGEST_IDLE_MEMORY) idle.push(kernel);
    },
  };
}
