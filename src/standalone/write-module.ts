// Writes the module of --compile. All that comes from a lexer is data in one JSON literal, never code or comment.

import type { Lexer } from "../lexer/lexer.js";
import { type Machine, machineToBytes } from "../machine/machine.js";
import type { Links, Packed } from "./engine.js";

type Finder = (host: Lexer, name: string) => Lexer | undefined;

function pack(main: Lexer, named: Map<string, Lexer>, find: Finder): Packed {
  const lexers = [main];
  const places = new Map<Machine, number>([[main.machine, 0]]);
  const placeOf = (lexer: Lexer): number => {
    if (!places.has(lexer.machine)) places.set(lexer.machine, lexers.push(lexer) - 1);
    return places.get(lexer.machine) as number;
  };
  const packed: Packed = { lexers: [], named: Array.from(named, ([name, lexer]) => [name, placeOf(lexer)]) };
  // Embedded lexers join the list on the way, and the loop reaches them too.
  for (const lexer of lexers) {
    const { embedded, rootLexer } = lexer.machine;
    const links = (rootLexer === undefined ? embedded : [...embedded, rootLexer]).flatMap((name): Links => {
      const found = find(lexer, name);
      return found ? [[name, placeOf(found)]] : [];
    });
    packed.lexers.push({ machine: Buffer.from(machineToBytes(lexer.machine)).toString("base64"), links });
  }
  return packed;
}

/** `engine` is engine.ts as a script that defines `engine`. `named` are the lexers that the text may name. */
export function writeModule(engine: string, main: Lexer, named: Map<string, Lexer>, find: Finder): string {
  // Without `<` and in ASCII, the module is safe within a <script> of any encoding.
  const data = JSON.stringify(pack(main, named, find)).replace(
    /[^ -~]|</g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `// Made by hl --compile. Change the lexer's XML, not this file.
${engine}
/** @type {(code: string) => IterableIterator<{ type: string, value: string }>} */
export const tokenize = engine.createTokenize(${data});
`;
}
