// From a lexer's file to its machine. This pulls in the whole compiler, so it is loaded on demand.

import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { HlError } from "../errors.js";
import type { Definition } from "../grammar/definition.js";
import { type Grammar, resolveGrammar } from "../grammar/grammar.js";
import { inherit } from "../grammar/inherit.js";
import { readDefinition } from "../grammar/read-definition.js";
import { decodeText } from "../input/decoder.js";
import { buildMachine } from "../machine/build-machine.js";
import { machineToBytes } from "../machine/machine.js";
import { checksum } from "./checksum.js";
import type { Compiled } from "./compiled.js";
import { readDefinitionFile } from "./files.js";
import { BUILT_IN_LEXERS } from "./paths.js";

/** A parent is named by its file: one beside the child, or else a built-in one. */
function parentFile(name: string, child: Definition): string {
  const candidates = [dirname(child.file), BUILT_IN_LEXERS].map((folder) => join(folder, `${name}.xml`));
  const found = candidates.find((file) => resolve(file) !== resolve(child.file) && existsSync(file));
  if (!found) throw new HlError(`${child.file}: there is no lexer file "${name}.xml" to extend`);
  return found;
}

export function readGrammar(
  file: string,
  own: Buffer = readDefinitionFile(file),
): { grammar: Grammar; sources: Compiled["sources"] } {
  const sources: Compiled["sources"] = [];
  const read = (name: string, bytes: Buffer = readDefinitionFile(name)): Definition => {
    sources.push([resolve(name), checksum(bytes), bytes]);
    return readDefinition(decodeText(bytes), name);
  };
  const definition = inherit(read(file, own), (name, child) => read(parentFile(name, child)));
  return { grammar: resolveGrammar(definition), sources };
}

export function compileLexer(file: string, own?: Buffer): Compiled {
  const { grammar, sources } = readGrammar(file, own);
  return { content: machineToBytes(buildMachine(grammar)), sources };
}
