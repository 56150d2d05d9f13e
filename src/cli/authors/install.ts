// --install-lexers: installs, and says what came of it.

import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { keysFor } from "../../catalog/built-in.js";
import type { Catalog } from "../../catalog/catalog.js";
import { fileError } from "../../catalog/files.js";
import { LexerFolder, lexerFilesIn } from "../../catalog/folder.js";
import { type Installation, installFolder, requireInstalledFolder } from "../../catalog/install.js";
import { BUILT_IN_LEXERS } from "../../catalog/paths.js";
import { convertLexers, FILE_ENDING } from "../../convert/convert.js";
import { readPygments } from "../../convert/pygments.js";
import type { Tally } from "../each-input.js";
import { report } from "../messages.js";
import type { Output } from "../output.js";
import { counted, printLine } from "./lines.js";

function builtInOwner(glob: string): string | undefined {
  return (glob.startsWith("*.") ? keysFor("extension", glob.slice(1).toLowerCase()) : keysFor("file", glob))[0];
}

/** How a lexer stands to the built-in ones, if it meets any. */
function clashes({ file, names }: Installation["installed"][number]): string[] {
  const key = file.replace(/\.xml$/, "");
  const replaces = existsSync(join(BUILT_IN_LEXERS, file));
  const owners = new Map([
    ...[...names.aliases, names.name].map(
      (name) => [name.toLowerCase(), keysFor("name", name.toLowerCase())[0]] as const,
    ),
    ...names.filenames.map((glob) => [glob, builtInOwner(glob)] as const),
  ]);
  const lost = [...owners].filter(([, owner]) => owner && owner !== key).map(([term, owner]) => `${term} (${owner})`);
  return [
    ...(replaces ? [`${file}: replaces the built-in lexer ${key}`] : []),
    ...(lost.length > 0 ? [`${file}: shadowed by a built-in lexer for ${lost.join(", ")}`] : []),
  ];
}

export function installOwn(folder: string, output: Output): Tally {
  const { installed, broken } = installFolder(folder);
  for (const { problem } of broken) report(`not installed: ${problem}`);
  for (const line of installed.flatMap(clashes)) printLine(output, line);
  const rest = broken.length > 0 ? `; ${broken.length} broken` : "";
  printLine(output, `installed ${counted(installed.length, "lexer")} in ${requireInstalledFolder()}${rest}`);
  return { done: 1, failed: broken.length };
}

/** Whether hl has the language: built in, or installed by the user. An earlier conversion does not count. */
function knownLanguages(target: string): (name: string) => boolean {
  const folder = existsSync(target) ? new LexerFolder(target, () => {}) : undefined;
  const own = folder?.entries.filter(({ file }) => !file.endsWith(FILE_ENDING)) ?? [];
  const names = new Set(own.flatMap(({ name, aliases }) => [name, ...aliases]).map((name) => name.toLowerCase()));
  return (name) => keysFor("name", name).length > 0 || names.has(name);
}

function installTexts(files: Map<string, string>): Installation {
  if (files.size === 0) return { installed: [], broken: [] };
  let staging: string | undefined;
  try {
    staging = mkdtempSync(join(tmpdir(), "hl-pygments-"));
    for (const [file, xml] of files) writeFileSync(join(staging, file), xml);
    const { installed, broken } = installFolder(staging);
    return { installed, broken: broken.map((each) => ({ ...each, problem: each.problem.replace(staging + sep, "") })) };
  } catch (error) {
    throw fileError(staging ?? tmpdir(), error);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

/** What an earlier conversion wrote and this one did not, since hl has the language by now or Pygments no longer. */
function removeOutdated(target: string, current: Map<string, string>): void {
  for (const file of existsSync(target) ? lexerFilesIn(target) : []) {
    if (file.endsWith(FILE_ENDING) && !current.has(file)) rmSync(join(target, file), { force: true });
  }
}

/** Some lexers are always beyond converting, so they are named but are no failure. */
export function installPygments(catalog: Catalog, output: Output): Tally {
  const target = requireInstalledFolder();
  const pygments = readPygments();
  const conversion = convertLexers(pygments, knownLanguages(target));
  const { files, converted, approximate } = conversion;
  // hl combines its template languages by itself, as in css+php.
  const isCombined = (name: string): boolean => name.includes("+") && catalog.findLexer(name) !== undefined;
  const failed = conversion.failed.filter(([name]) => !isCombined(name));
  const skipped = [...conversion.skipped, ...conversion.failed.map(([name]) => name).filter(isCombined)];
  const { broken } = installTexts(files);
  removeOutdated(target, files);
  const refused = broken.filter(({ file }) => converted.has(file));
  const print = (line: string): void => printLine(output, line);
  if (skipped.length > 0) print(`skipped, since hl has them: ${skipped.join(", ")}`);
  for (const [name, problem] of failed) print(`not converted: ${name}: ${problem}`);
  for (const { problem } of broken) print(`not converted: ${problem}`);
  if (approximate.length > 0)
    print(`converted, but an embedded language is left to hl's own lexer, or plain: ${approximate.join(", ")}`);
  const done = counted(converted.size - refused.length, "lexer");
  const rest = `${skipped.length} skipped, ${failed.length + refused.length} not converted`;
  print(`installed ${done} of Pygments ${pygments.version} in ${target}; ${rest}`);
  return { done: 1, failed: 0 };
}
