// The command. Exit status: 0; 1 when an input or a check failed; 2 for wrong usage.

import { HlError, UsageError } from "../errors.js";
import { AUTHOR_OPTIONS } from "./authors/options.js";
import { DOCUMENT_OPTIONS } from "./documents/options.js";
import type { Tally } from "./each-input.js";
import { highlightFiles } from "./highlight-files.js";
import { planJob } from "./job.js";
import { report } from "./messages.js";
import type { OptionTable } from "./option-table.js";
import { OPTIONS, type Options } from "./options.js";
import { Output, OutputError } from "./output.js";
import { parseArguments } from "./parse-arguments.js";
import { answer, checkFiles, detectFiles } from "./questions.js";

async function run(options: Options, files: string[], output: Output): Promise<Tally> {
  const print = (text: string): Tally => {
    output.write(text);
    return { done: 1, failed: 0 };
  };
  const answered = answer(options);
  if (answered !== undefined) return print(answered);
  const job = planJob(options, output.isTerminal);
  if (options.css) {
    const definitions = job.format.load().styleDefinitions?.(job.settings);
    if (definitions === undefined) throw new UsageError(`the format ${job.format.name} has no stylesheet`);
    return print(definitions);
  }
  const usesAny = (table: OptionTable): boolean => Object.keys(table).some((name) => name in options);
  if (usesAny(AUTHOR_OPTIONS)) return (await import("./authors/run.js")).runAuthorTool(files, job, output);
  if (usesAny(DOCUMENT_OPTIONS)) return (await import("./documents/run.js")).runDocuments(files, job, output);
  if (options.detect) return detectFiles(files, job, output);
  return (options.check ? checkFiles : highlightFiles)(files, job, output);
}

function statusAfter(error: unknown): number {
  if (error instanceof OutputError && error.isClosedPipe) return 0;
  const isExpected = error instanceof HlError || error instanceof OutputError;
  report(isExpected ? error.message : `internal error: ${error}`);
  return error instanceof UsageError ? 2 : 1;
}

/** `program` is the path that hl was started by. */
export async function main(args: string[], _program: string): Promise<number> {
  let output: Output | undefined;
  try {
    const { options, files } = parseArguments(args, OPTIONS);
    output = new Output(options.output);
    const { done, failed } = await run(options, files, output);
    if (done > 0) output.commit();
    return failed > 0 ? 1 : 0;
  } catch (error) {
    return statusAfter(error);
  } finally {
    output?.abandon();
  }
}
