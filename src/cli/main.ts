// The command. Exit status: 0; 1 when an input or a check failed; 2 for wrong usage.

import { HlError, UsageError } from "../errors.js";
import { AUTHOR_OPTIONS } from "./authors/options.js";
import { DOCUMENT_OPTIONS } from "./documents/options.js";
import type { Tally } from "./each-input.js";
import { highlightFiles } from "./highlight-files.js";
import { planJob } from "./job.js";
import { report } from "./messages.js";
import type { OptionTable } from "./option-table.js";
import { QUESTIONS } from "./options.js";
import { Output, OutputError } from "./output.js";
import { answer, checkFiles, detectFiles } from "./questions.js";
import { readRequest } from "./read-request.js";
import { type Request, StatusError } from "./request.js";
import { pagerFor } from "./terminal/pager.js";
import { deferOptimiser } from "./tiering.js";

async function run(request: Request, output: Output): Promise<Tally> {
  const { options, files, adjustments } = request;
  const print = (text: string): Tally => {
    output.write(text);
    return { done: 1, failed: 0 };
  };
  const usesAny = (table: OptionTable): boolean => Object.keys(table).some((name) => name in options);
  const answered = request.answer ?? (usesAny(QUESTIONS) ? answer(options) : undefined);
  if (answered !== undefined) return print(answered);
  if (options.output !== undefined && output.stats?.isFile()) {
    (require("./side-inputs.js") as typeof import("./side-inputs.js")).protectSideInputs(request, output);
  }
  const job = planJob(options, output.isTerminal, adjustments);
  if (options.css) {
    if ("out-dir" in options) throw new UsageError("--out-dir cannot go with --css: a build writes its own hl.css");
    const definitions = job.format.load().styleDefinitions?.(job.settings, adjustments?.selector);
    if (definitions === undefined) throw new UsageError(`the format ${job.format.name} has no stylesheet`);
    return print(definitions);
  }
  if (job.format.depth && (options.wrap || options["tab-width"])) {
    job.settings.screen = await (await import("./terminal/measure.js")).measured(job.settings.screen);
  }
  if (options["preview-styles"]) return (await import("./terminal/preview.js")).previewStyles(files, job, output);
  if (usesAny(AUTHOR_OPTIONS)) return (await import("./authors/run.js")).runAuthorTool(files, job, output);
  if (usesAny(DOCUMENT_OPTIONS)) return (await import("./documents/run.js")).runDocuments(files, job, output);
  if (options.detect) return detectFiles(files, job, output);
  return (options.check ? checkFiles : highlightFiles)(files, job, output);
}

function statusAfter(error: unknown, { usageStatus = 2, reword }: Partial<Request> = {}): number {
  if (error instanceof OutputError && error.isClosedPipe) return 0;
  const isExpected = error instanceof HlError || error instanceof OutputError;
  report(isExpected ? (reword?.(error.message) ?? error.message) : `internal error: ${error}`);
  if (error instanceof StatusError) return error.status;
  return error instanceof UsageError ? usageStatus : 1;
}

/** `program` is the path that hl was started by. */
export async function main(args: string[], program: string): Promise<number> {
  let request: Request | undefined;
  let output: Output | undefined;
  let status: number;
  deferOptimiser();
  try {
    request = readRequest(args, program);
    output = new Output(request.options.output, request.adjustments?.encodeOutput);
    if (output.isTerminal) output.pager = pagerFor(request.options);
    const { done, failed } = await run(request, output);
    if (done > 0) output.commit();
    status = failed > 0 ? 1 : 0;
  } catch (error) {
    status = statusAfter(error, request);
  } finally {
    output?.abandon();
  }
  return output?.pager && !(await output.pager.close()) ? status || 1 : status;
}
