// Chooses among the tools for people who write or bring lexers.

import { existsSync, statSync } from "node:fs";
import { UsageError } from "../../errors.js";
import { DOCUMENT_OPTIONS } from "../documents/options.js";
import type { Tally } from "../each-input.js";
import type { Job } from "../job.js";
import type { Output } from "../output.js";
import { AUTHOR_OPTIONS } from "./options.js";

function protectFromOutput(files: string[], output: Output): void {
  for (const file of files) {
    const stats = existsSync(file) && statSync(file);
    if (stats && output.isSameFile(stats)) throw new UsageError(`${file}: is both an input and the output`);
  }
}

export async function runAuthorTool(files: string[], job: Job, output: Output): Promise<Tally> {
  const { options, catalog } = job;
  const [tool, other] = Object.keys({ ...AUTHOR_OPTIONS, ...DOCUMENT_OPTIONS }).filter((name) => name in options);
  if (other) throw new UsageError(`--${tool} and --${other} cannot be used together`);
  const { "lint-lexer": linted = [], compile, dump, "install-lexers": source, lexer } = options;
  protectFromOutput([...linted, ...files, compile ?? "", lexer ?? ""], output);

  if (linted.length > 0) return (await import("./lint.js")).lintFiles([...linted, ...files], catalog, output);
  if (compile !== undefined) return (await import("./compile.js")).compileModule(compile, files, catalog, output);
  if (dump !== undefined) return (await import("./dump.js")).dumpStage(dump, files, job, output);
  if (source === undefined) return (await import("./trace.js")).traceFiles(files, job, output);
  if (files.length > 0) throw new UsageError(`--install-lexers takes one folder, but "${files[0]}" follows it`);
  const { installOwn, installPygments } = await import("./install.js");
  return source === "pygments" ? installPygments(catalog, output) : installOwn(source, output);
}
