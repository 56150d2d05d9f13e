// Puts lexers into the user's data folder, with their compiled forms and the folder's index ready in the cache.

import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { HlError } from "../errors.js";
import type { LexerNames } from "../grammar/definition.js";
import { installedFolder } from "./catalog.js";
import { checksum } from "./checksum.js";
import { compileLexer } from "./compile.js";
import { type Compiled, loadCompiled } from "./compiled.js";
import { bestScoring } from "./detect/analyse.js";
import { fileError, readDefinitionFile } from "./files.js";
import { LexerFolder, lexerFilesIn } from "./folder.js";
import { makeFolder } from "./make-folder.js";
import { readNames } from "./read-names.js";

export interface Installation {
  installed: { file: string; names: LexerNames }[];
  broken: { file: string; problem: string }[];
}

export function requireInstalledFolder(): string {
  const folder = installedFolder();
  if (!folder) throw new HlError("there is no data folder to install in: set HOME or XDG_DATA_HOME");
  return folder;
}

/** A run of hl meanwhile sees the old file or the new one, never a part. */
function replaceFile(target: string, bytes: Buffer): void {
  const temporary = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    writeFileSync(temporary, bytes, { flag: "wx" });
    renameSync(temporary, target);
  } catch (error) {
    throw fileError(target, error);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Every lexer of `source` is compiled before any is copied. A broken one leaves its installed namesake alone. */
export function installFolder(source: string): Installation {
  const target = requireInstalledFolder();
  const files = lexerFilesIn(source);
  if (files.length === 0) throw new HlError(`${source}: holds no .xml file`);
  const good: { file: string; names: LexerNames; bytes: Buffer; compiled: Compiled }[] = [];
  const broken: Installation["broken"] = [];
  const attempt = (file: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof HlError)) throw error;
      broken.push({ file, problem: error.message });
    }
  };
  for (const file of files) {
    attempt(file, () => {
      const path = join(source, file);
      const bytes = readDefinitionFile(path);
      good.push({ file, bytes, compiled: compileLexer(path, bytes), names: readNames(path) });
    });
  }
  if (good.length === 0) return { installed: [], broken };

  try {
    makeFolder(target);
  } catch (error) {
    throw fileError(target, error);
  }
  // Parents first: a lexer has more sources than any that it extends.
  for (const { file, bytes } of good.toSorted((a, b) => a.compiled.sources.length - b.compiled.sources.length)) {
    replaceFile(join(target, file), bytes);
  }
  for (const { file, names, bytes, compiled } of good) {
    const path = resolve(target, file);
    // In its new place a lexer may have other parents, and a nameless one is called by its path.
    const isSame = compiled.sources.length === 1 && names.name !== "";
    const make = (): Compiled =>
      isSame ? { content: compiled.content, sources: [[path, checksum(bytes), bytes]] } : compileLexer(path, bytes);
    attempt(file, () => loadCompiled(path, bytes, undefined, make));
  }
  // Scoring no text compiles the patterns of <analyse>.
  bestScoring([new LexerFolder(target, () => {})], "", () => {});
  return { installed: good.map(({ file, names }) => ({ file, names })), broken };
}
