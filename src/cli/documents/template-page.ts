// --template without --out-dir: one page with all inputs.

import { PageTemplate, type Rendered, recorded, type Variables } from "../../documents/template.js";
import { UsageError } from "../../errors.js";
import { eachInput, type Tally } from "../each-input.js";
import { binaryNotice } from "../highlight-files.js";
import type { Job } from "../job.js";
import type { Output } from "../output.js";
import { checkFiles } from "../questions.js";
import { Source } from "../source.js";
import { findInSource, printFindings } from "./findings.js";
import { codeOf, fileVariables, styleVariables } from "./page.js";

export function fillTemplate(files: string[], job: Job, output: Output): Tally {
  const { options } = job;
  const template = new PageTemplate(options.template as string);
  if (options.check && options.output === undefined) return checkFiles(files, job, output);
  const render = (title: string, variables: Variables): void =>
    template.render({ ...styleVariables(job), ...variables, title: options.title ?? title }, output.write);
  const parts: (Variables & { body: Rendered })[] = [];
  let faults = 0;

  const tally = eachInput(files, output, (input, index) => {
    const source = new Source(input, job);
    if (source.isBinary) throw binaryNotice(input);
    if (options.check) {
      if (input.path === "-" || !input.stats.isFile()) throw new UsageError("--check with -o needs files, not a pipe");
      const findings = findInSource(input.path, job);
      printFindings(input.path, findings, job, output);
      faults += findings.length;
    }
    const file = fileVariables(source.path ?? "", source.lexer().machine.name);
    if (files.length > 1) {
      const changes = { fragment: true, heading: source.path ?? input.name, linePrefix: `F${index + 1}-L` };
      parts.push({ ...file, body: recorded(codeOf(source, job, changes)) });
    } else {
      const part = { ...file, body: codeOf(source, job, { fragment: true }) };
      render(`${file.name}` || "Code", { ...part, files: [part] });
    }
  });
  const body: Rendered = (sink) => {
    for (const part of parts) part.body(sink);
  };
  if (parts.length > 0) render(`${files.length} files`, { body, files: parts });
  return { done: faults > 0 ? 0 : tally.done, failed: tally.failed + faults };
}
