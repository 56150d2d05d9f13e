// --out-dir, --code-blocks and --template. Each is loaded only when it is used.

import { UsageError } from "../../errors.js";
import type { Tally } from "../each-input.js";
import { type Job, planJob } from "../job.js";
import type { Options } from "../options.js";
import type { Output } from "../output.js";

const CONFLICTS: [keyof Options, (keyof Options)[]][] = [
  ["out-dir", ["output", "detect"]],
  ["code-blocks", ["template", "lines", "detect"]],
  ["template", ["fragment", "detect"]],
];

function checkOptions(options: Options, job: Job): void {
  for (const [name, others] of CONFLICTS) {
    const other = others.find((each) => options[name] && options[each]);
    if (other) throw new UsageError(`--${name} cannot go with --${other}`);
  }
  const needsHtml = (["code-blocks", "template"] as const).find((name) => name in options);
  if (needsHtml && job.format.name !== "html")
    throw new UsageError(`--${needsHtml} writes HTML, not ${job.format.name}`);
  // Settings that the format refuses fail once, here, and not for each file.
  job.format.load().create(job.settings, () => {});
}

export async function runDocuments(files: string[], planned: Job, output: Output): Promise<Tally> {
  const { options } = planned;
  const job =
    options.format === undefined ? planJob({ ...options, format: "html" }, false, planned.adjustments) : planned;
  checkOptions(options, job);
  if (options["out-dir"] !== undefined)
    return (await import("./build.js")).build(files, options["out-dir"], job, output);
  if (options["code-blocks"]) return (await import("./code-blocks.js")).highlightDocuments(files, job, output);
  return (await import("./template-page.js")).fillTemplate(files, job, output);
}
