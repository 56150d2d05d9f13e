// A compiled lexer, and its form as plain bytes.

import { fromUtf8, toUtf8 } from "../utf8.js";

export interface Machine {
  /** What the kernel runs: see layout.ts. */
  tables: Uint8Array;
  /** The lexer's name, for warnings. */
  name: string;
  ensureNewline: boolean;
  rootLexer?: string;
  /** Whether it leaves the text between its tags to another lexer, as Other. */
  isTemplate: boolean;
  /** The lexers that its `<using>` emitters name. */
  embedded: string[];
  /** Each state's name and first slot; `root` has slot 0. */
  states: [name: string, slot: number][];
}

/** The length of the description, the description as JSON, the tables. */
export function machineToBytes({ tables, ...description }: Machine): Uint8Array {
  const json = toUtf8(JSON.stringify(description));
  const bytes = new Uint8Array(4 + json.length + tables.length);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  bytes.set(json, 4);
  bytes.set(tables, 4 + json.length);
  return bytes;
}

export function machineFromBytes(bytes: Uint8Array): Machine {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  return { ...JSON.parse(fromUtf8(bytes.subarray(4, end))), tables: bytes.subarray(end) };
}
