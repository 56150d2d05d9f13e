// --compile: a lexer, those that it embeds and the engine, as one ES module.

import { basename, join } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { readGrammar } from "../../catalog/compile.js";
import { readDefinitionFile } from "../../catalog/files.js";
import { COMPILED } from "../../catalog/paths.js";
import { readNames } from "../../catalog/read-names.js";
import type { Lexer } from "../../lexer/lexer.js";
import { numberedRules } from "../../machine/build-machine.js";
import { writeModule } from "../../standalone/write-module.js";
import type { Tally } from "../each-input.js";
import { warn } from "../messages.js";
import type { Output } from "../output.js";
import { findNear } from "./neighbours.js";

/** `extras` are lexers that the text itself may name, as a fence does. */
export function compileModule(file: string, extras: string[], catalog: Catalog, output: Output): Tally {
  const main = catalog.requireLexer(file);
  const named = new Map<string, Lexer>();
  for (const extra of extras) {
    const lexer = catalog.requireLexer(extra);
    const { name, aliases } = readNames(catalog.fileOf(lexer));
    for (const each of [basename(extra, ".xml"), name, ...aliases]) named.set(each.toLowerCase(), lexer);
  }
  const find = (host: Lexer, name: string): Lexer | undefined => {
    const lexer = host.find(name) ?? findNear(file, name, catalog);
    if (!lexer) warn(`${host.machine.name}: there is no lexer "${name}" to embed; that text will be left plain`);
    return lexer;
  };
  const engine = readDefinitionFile(join(COMPILED, "..", "standalone.js")).toString();
  output.write(writeModule(engine, main, named, find));

  const rules = numberedRules(readGrammar(catalog.fileOf(main)).grammar);
  if (extras.length === 0 && rules.some(({ emitter }) => emitter?.kind === "usingbygroup")) {
    warn(`${file} embeds whichever language the text names; list the lexers to include after the file's name`);
  }
  return { done: 1, failed: 0 };
}
