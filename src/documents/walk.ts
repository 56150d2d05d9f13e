// Finds the files of a build.

import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { fileError } from "../catalog/files.js";
import { HlError } from "../errors.js";
import { IgnoreRules } from "./gitignore.js";
import { MANIFEST, stampOf } from "./manifest.js";

export interface SourceFile {
  /** As the user would write it. */
  path: string;
  /** Below the folder that holds all roots, with slashes. */
  name: string;
  size: number;
  stamp: string;
}

export interface Tree {
  /** The name of the folder that holds all roots. */
  title: string;
  files: SourceFile[];
  /** What could not be read. */
  failures: string[];
  warnings: string[];
}

const VERSION_CONTROL = new Set([".git", ".hg", ".svn", ".jj"]);

export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function commonFolder(roots: string[]): string {
  const folders = roots.map((root) => (isFolder(root) ? resolve(root) : dirname(resolve(root))));
  let common = folders[0];
  while (common !== dirname(common) && !folders.every((folder) => contains(common, folder))) common = dirname(common);
  return common;
}

/** `outFolder` is a real path. It is left out, and so is any other folder that a build has written. */
export function walk(roots: string[], outFolder?: string): Tree {
  const common = commonFolder(roots);
  const files = new Map<string, SourceFile>();
  const failures: string[] = [];
  const warnings: string[] = [];

  const attempt = (path: string, read: () => void): void => {
    try {
      read();
    } catch (error) {
      const reworded = fileError(path, error);
      if (!(reworded instanceof HlError)) throw error;
      failures.push(reworded.message);
    }
  };
  const add = (path: string, name: string, stats: Stats): void => {
    files.set(name, { path, name, size: stats.size, stamp: stampOf(stats) });
  };
  // A link to a folder may loop, and one that leaves the tree could publish any file of the machine.
  const follow = (path: string, name: string, realRoot: string): void => {
    try {
      const stats = statSync(path);
      if (!contains(realRoot, realpathSync(path)))
        warnings.push(`${path}: skipped, since it links to outside the tree`);
      else if (stats.isFile()) add(path, name, stats);
    } catch {
      warnings.push(`${path}: skipped, since it links to nothing`);
    }
  };
  /** `folder` and `prefix` end with a slash, unless they are empty. */
  const enter = (folder: string, prefix: string, real: string, inherited: IgnoreRules, realRoot: string): void => {
    const entries = readdirSync(folder, { withFileTypes: true });
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    if (real !== realRoot && (real === outFolder || has(MANIFEST))) return;
    const rules = has(".gitignore") ? inherited.with(`${folder}.gitignore`) : inherited;
    const shown = folder === "./" ? "" : folder;
    const visit = (entry: Dirent, path: string, name: string): void => {
      if (entry.isFile()) add(path, name, statSync(path));
      else if (entry.isSymbolicLink()) follow(path, name, realRoot);
      else if (entry.isDirectory())
        enter(`${path}/`, `${name}/`, resolve(real, entry.name), rules.within(entry.name), realRoot);
    };
    for (const entry of entries) {
      const { name } = entry;
      if (VERSION_CONTROL.has(name) || name === MANIFEST) continue;
      if (rules.ignores(entry.isDirectory() ? `${name}/` : name)) continue;
      // Bare, this name would mean standard input.
      const path = (name === "-" ? folder : shown) + name;
      attempt(path, () => visit(entry, path, prefix + name));
    }
  };

  for (const root of roots) {
    attempt(root, () => {
      const stats = statSync(root);
      const name = relative(common, root).replaceAll(sep, "/");
      if (stats.isFile()) return add(root, name, stats);
      if (!stats.isDirectory()) throw new HlError(`${root}: is neither a file nor a folder`);
      const real = realpathSync(root);
      enter(root.replace(/\/*$/, "/"), name && `${name}/`, real, IgnoreRules.above(real), real);
    });
  }
  const sorted = [...files.keys()].sort().map((name) => files.get(name) as SourceFile);
  return { title: basename(common), files: sorted, failures, warnings };
}
