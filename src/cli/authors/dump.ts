// --dump: one stage of compiling a lexer, as plain lines that diff well.

import { readGrammar } from "../../catalog/compile.js";
import { readDefinitionFile } from "../../catalog/files.js";
import { dumpMachine } from "../../dump/machine.js";
import { dumpProgram, dumpRegex } from "../../dump/patterns.js";
import { dumpDefinition, dumpGrammar, type Lines } from "../../dump/rules.js";
import { UsageError } from "../../errors.js";
import { readDefinition } from "../../grammar/read-definition.js";
import { decodeText } from "../../input/decoder.js";
import { buildMachine } from "../../machine/build-machine.js";
import type { Tally } from "../each-input.js";
import type { Job } from "../job.js";
import type { Output } from "../output.js";
import { printLine } from "./lines.js";
import type { STAGES } from "./options.js";

type Stage = (typeof STAGES)[number];

const DUMPS: Record<Stage, (file: string) => Lines> = {
  definition: (file) => dumpDefinition(readDefinition(decodeText(readDefinitionFile(file)), file)),
  grammar: (file) => dumpGrammar(readGrammar(file).grammar),
  regex: (file) => dumpRegex(readGrammar(file).grammar),
  program: (file) => dumpProgram(readGrammar(file).grammar),
  machine: (file) => dumpMachine(buildMachine(readGrammar(file).grammar)),
};

/** A lexer given as a file is compiled only as far as `stage`, so the early stages of a broken one can be seen. */
export function dumpStage(stage: string, files: string[], { lexer, catalog }: Job, output: Output): Tally {
  const [file, second] = lexer ? [catalog.fileOf(lexer), ...files] : files;
  if (file === undefined || second !== undefined) throw new UsageError("--dump takes one lexer: -l NAME, or FILE.xml");
  for (const cells of DUMPS[stage as Stage](file)) printLine(output, ...cells);
  return { done: 1, failed: 0 };
}
