// What a module written by --compile runs. The build bundles it with the scan kernel.

import { fromBase64 } from "../kernel/instance.js";
import type { Lexer } from "../lexer/lexer.js";
import { createScanner } from "../lexer/scanner.js";
import { machineFromBytes } from "../machine/machine.js";
import { toTokens } from "../token/objects.js";
import type { Token } from "../token/stream.js";

/** Lexers by name, as places in `Packed.lexers`. */
export type Links = [name: string, lexer: number][];

export interface Packed {
  /** The first is the main one. A machine is in base64. */
  lexers: { machine: string; links: Links }[];
  /** For names in the text, in lower case. */
  named: Links;
}

const CHUNK = 16 << 10;
const BOM = "\ufeff";

function unpack(packed: Packed): Lexer {
  const named = new Map(packed.named);
  const lexers = packed.lexers.map(({ machine, links }): Lexer => {
    const linked = new Map(links);
    return {
      machine: machineFromBytes(fromBase64(machine)),
      find: (name) => lexers[linked.get(name) ?? named.get(name.toLowerCase()) ?? -1],
    };
  });
  return lexers[0];
}

/** The kernel sees LF for CRLF and U+FFFD for a lone surrogate, so values are cut from `code` itself. */
function* tokensOf(lexer: Lexer, code: string): Generator<Token> {
  const ready: Token[] = [];
  let start = code.startsWith(BOM) ? 1 : 0;
  if (start > 0) yield { type: "Text", value: BOM };
  const bytes = new TextEncoder().encode(code.slice(start).replace(/\r\n?/g, "\n"));
  const write = ({ type, value }: Token): void => {
    let end = start;
    for (let left = value.length; left > 0; left--) end += code[end] === "\r" && code[end + 1] === "\n" ? 2 : 1;
    ready.push({ type, value: code.slice(start, end) });
    start = end;
  };
  const scanner = createScanner(lexer, toTokens({ write, end: () => {} }));
  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = from + CHUNK;
    while ((bytes[to] & 0xc0) === 0x80) to++;
    scanner.write(bytes.subarray(from, to));
    yield* ready.splice(0);
  }
  scanner.end();
  yield* ready;
}

export function createTokenize(packed: Packed): (code: string) => Generator<Token> {
  let lexer: Lexer | undefined;
  return (code) => {
    if (typeof code !== "string") throw new TypeError(`tokenize takes a string, not ${typeof code}`);
    lexer ??= unpack(packed);
    return tokensOf(lexer, code);
  };
}
