// --out-dir: finds what has changed since the last build, has it made, and removes what is no longer wanted.

import { existsSync, realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import { checksum } from "../../catalog/checksum.js";
import { buildIdentity } from "../../catalog/compiled.js";
import { errorCode, fileError } from "../../catalog/files.js";
import { makeFolder } from "../../catalog/make-folder.js";
import { Ledger } from "../../documents/ledger.js";
import { MANIFEST } from "../../documents/manifest.js";
import { pageNames } from "../../documents/page-names.js";
import { contains, type SourceFile, walk } from "../../documents/walk.js";
import { HlError, UsageError } from "../../errors.js";
import type { Tally } from "../each-input.js";
import type { Job } from "../job.js";
import { report, warn } from "../messages.js";
import type { Output } from "../output.js";
import { printFindings } from "./findings.js";
import { INDEX, type IndexItem, Maker, type Result, STYLESHEET, type Task } from "./maker.js";
import { Progress } from "./progress.js";
import { runTasks } from "./threads.js";

/** Set by the build. */
declare const HL_VERSION: string;

/** A new lexer in a folder may take over a file or a fence, so the folders' lists count too. */
function settingsChecksum({ options, settings, catalog }: Job): string {
  const lexers = [...catalog.folders, ...catalog.installed].map(({ path, entries }) => [path, entries]);
  const chosen = Object.entries(options).filter(([name]) => name !== "out-dir");
  return checksum(JSON.stringify([HL_VERSION, buildIdentity(), chosen.sort(), settings, lexers, catalog.patterns]));
}

/** A file's page is stale, too, when the configuration gives it another lexer. */
function stampChosenLexers(files: SourceFile[], { catalog }: Job): void {
  for (const file of files) {
    const chosen = catalog.patterns?.lexerFor(file.path, catalog);
    if (chosen) file.stamp += ` ${checksum(chosen.entry.file)}`;
  }
}

/** Returns its real path. */
function prepareFolder(path: string, roots: string[]): string {
  if (path === "") throw new UsageError("--out-dir needs the name of a folder");
  if (roots.length === 0 || roots.includes("-")) throw new UsageError("--out-dir needs files or folders to read");
  const present = roots.filter((root) => existsSync(root));
  if (present.length === 0) throw new HlError(`${roots[0]}: no such file or folder`);
  try {
    makeFolder(path);
    const real = realpathSync(path);
    const same = present.find((root) => realpathSync(root) === real);
    if (same !== undefined) throw new UsageError(`${same}: is both an input and the folder of --out-dir`);
    return real;
  } catch (error) {
    throw errorCode(error) === "EEXIST" ? new HlError(`${path}: not a folder`) : fileError(path, error);
  }
}

/** Each source by the name of what is made from it. */
function nameOutputs(files: SourceFile[], { options, format }: Job): Map<string, SourceFile> {
  const paths = files.map(({ name }) => name);
  const extension = format.extensions?.[0] ?? ".txt";
  const names = options["code-blocks"] ? paths : pageNames(paths, extension, [INDEX, STYLESHEET, MANIFEST]);
  return new Map(names.map((name, i) => [name, files[i]]));
}

/** Where the sources lie within the folder, a page could become a source of the next build. */
function withoutOwnFiles(files: SourceFile[], roots: string[], folder: string, ledger: Ledger): SourceFile[] {
  if (!roots.some((root) => existsSync(root) && contains(folder, realpathSync(root)))) return files;
  return files.filter(({ path }) => !ledger.owns(relative(folder, realpathSync(path)).replaceAll(sep, "/")));
}

function indexItems(outputs: Map<string, SourceFile>, ledger: Ledger): IndexItem[] {
  const made = [...outputs.keys()].filter((page) => ledger.entry(page)?.digest);
  return made.map((page) => ({ page, path: outputs.get(page)?.name ?? page, language: ledger.entry(page)?.language }));
}

export async function build(roots: string[], path: string, job: Job, output: Output): Promise<Tally> {
  const { options, format } = job;
  const folder = prepareFolder(path, roots);
  const ledger = new Ledger(folder, settingsChecksum(job), warn);
  const tree = walk(roots, folder);
  for (const warning of tree.warnings) warn(warning);
  stampChosenLexers(tree.files, job);
  const outputs = nameOutputs(withoutOwnFiles(tree.files, roots, folder, ledger), job);
  const isSite = format.name === "html" && !options["code-blocks"];
  const hasStylesheet = isSite || (options["code-blocks"] && !options["inline-styles"] && !outputs.has(STYLESHEET));
  const shared = [...(isSite ? [INDEX] : []), ...(hasStylesheet ? [STYLESHEET] : [])];
  const stale = [...outputs.keys()].filter((name) => !ledger.isCurrent(name, outputs.get(name)?.stamp ?? ""));
  const title = options.title ?? tree.title;
  const listStamp = checksum([title, ...outputs.keys()].join("\0"));
  const staleShared = shared.filter((name) => stale.length > 0 || !ledger.isCurrent(name, listStamp));
  const maker = stale.length + staleShared.length > 0 ? await Maker.create(job) : undefined;

  // A source that could not be listed may still be there.
  if (tree.failures.length === 0) ledger.removeAllBut(new Set([...outputs.keys(), ...shared]));
  const progress = new Progress();
  let results: Result[] = [];
  if (maker) {
    ledger.claim([...stale, ...staleShared]);
    const tasks = stale.map(
      (name): Task => ({ name, isOwned: ledger.owns(name), file: outputs.get(name) as SourceFile }),
    );
    const outcome = await runTasks(tasks, options, maker, (done) => progress.show(done, tasks.length));
    progress.clear();
    for (const { name, entry } of outcome.results) ledger.record(name, entry);
    const sharedResults = staleShared.map((name) =>
      name === INDEX
        ? maker.makeIndex(ledger.owns(name), listStamp, title, indexItems(outputs, ledger))
        : maker.makeStylesheet(ledger.owns(name), listStamp),
    );
    for (const { name, entry } of sharedResults) ledger.record(name, entry);
    ledger.dependOn([...outcome.dependencies, ...maker.dependencies]);
    results = outcome.results.concat(sharedResults);
  }
  ledger.save();

  const failures = new Set([...tree.failures, ...results.flatMap(({ failure }) => failure ?? []).sort()]);
  for (const failure of failures) report(failure);
  let faults = failures.size;
  for (const [name, file] of options.check ? outputs : []) {
    const findings = ledger.entry(name)?.findings ?? [];
    printFindings(file.path, findings, job, output);
    faults += findings.length;
  }
  output.flush();
  const written = results.filter(({ isChanged }) => isChanged).length;
  const kept = [...outputs.keys(), ...shared].filter((name) => ledger.owns(name)).length - written;
  progress.conclude(`${path}: ${written} written, ${kept} unchanged, ${ledger.removed} removed`);
  return { done: 1, failed: faults };
}
