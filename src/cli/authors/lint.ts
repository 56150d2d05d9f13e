// --lint-lexer: a line for each finding. Errors fail the run; notes do not.

import type { Catalog } from "../../catalog/catalog.js";
import { readGrammar } from "../../catalog/compile.js";
import { readDefinitionFile } from "../../catalog/files.js";
import { HlError } from "../../errors.js";
import { describeSite } from "../../grammar/definition.js";
import { decodeText } from "../../input/decoder.js";
import { lintGrammar } from "../../lint/lint.js";
import { buildMachine } from "../../machine/build-machine.js";
import type { Tally } from "../each-input.js";
import { report } from "../messages.js";
import type { Output } from "../output.js";
import { printLine } from "./lines.js";
import { existsNear } from "./neighbours.js";

/** True if the lexer passes. */
function lintFile(file: string, catalog: Catalog, output: Output): boolean {
  const bytes = readDefinitionFile(file);
  const { grammar } = readGrammar(file, bytes);
  // Some limits show only here.
  buildMachine(grammar);
  const hasLexer = (name: string): boolean => existsNear(file, name, catalog);
  const { rootLexer } = grammar.definition;
  const lacksRoot = rootLexer !== undefined && !hasLexer(rootLexer);
  if (lacksRoot) {
    const lines = decodeText(bytes).split("\n");
    const line = Math.max(1, 1 + lines.findLastIndex((text) => text.includes("<root_lexer")));
    printLine(output, `${file}:${line}: <root_lexer>: error: there is no lexer "${rootLexer}"`);
  }
  const findings = lintGrammar(grammar, hasLexer);
  for (const { site, level, message } of findings) printLine(output, `${describeSite(site)}: ${level}: ${message}`);
  return !lacksRoot && findings.every(({ level }) => level === "note");
}

export function lintFiles(files: string[], catalog: Catalog, output: Output): Tally {
  let failed = 0;
  for (const file of files) {
    try {
      if (!lintFile(file, catalog, output)) failed++;
    } catch (error) {
      if (!(error instanceof HlError)) throw error;
      output.flush();
      report(error.message);
      failed++;
    }
  }
  return { done: files.length, failed };
}
