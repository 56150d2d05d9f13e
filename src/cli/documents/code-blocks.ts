// --code-blocks without --out-dir: to standard output or to -o, which may be the document itself.

import { isFolder } from "../../documents/walk.js";
import { UsageError } from "../../errors.js";
import { eachInput, type Tally } from "../each-input.js";
import { binaryNotice } from "../highlight-files.js";
import type { Job } from "../job.js";
import { report } from "../messages.js";
import type { Output } from "../output.js";
import { Source } from "../source.js";
import { chosenKind, documentReader, kindByName } from "./document.js";
import { printFindings } from "./findings.js";
import { expandFolders } from "./folders.js";

export async function highlightDocuments(files: string[], job: Job, output: Output): Promise<Tally> {
  const { options } = job;
  const kind = chosenKind(job);
  const onlyChecks = options.check && options.output === undefined;
  const folder = files.find((file) => file !== "-" && isFolder(file));
  if (folder !== undefined && !onlyChecks) throw new UsageError(`${folder}: is a folder, which needs --out-dir`);
  let faults = 0;
  const fail = (message: string): void => {
    report(message);
    faults++;
  };
  const paths = folder === undefined ? files : expandFolders(files, fail, (path) => kindByName(path) !== undefined);
  if (folder !== undefined && paths.length === 0) return { done: 0, failed: faults };
  const read = await documentReader(job);
  // A document is read whole before anything is written, so one alone may be replaced by its result.
  const mayReplace = paths.length <= 1 && options.output !== undefined;
  const guard = { flush: () => output.flush(), isSameFile: mayReplace ? () => false : output.isSameFile.bind(output) };
  const { done, failed } = eachInput(paths, guard, (input) => {
    const source = new Source(input, job);
    if (source.isBinary) throw binaryNotice(input);
    const document = read(input, kind ?? kindByName(source.path ?? ""));
    const findings = options.check ? document.findings() : [];
    printFindings(source.path ?? "-", findings, job, output);
    faults += findings.length;
    // A failed check leaves -o as it was, so that the places reported can still be found.
    if (!onlyChecks && faults === 0) document.write(output.write);
  });
  return { done: onlyChecks || faults === 0 ? done : 0, failed: failed + faults };
}
