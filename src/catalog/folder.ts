// A folder of Chroma XML, searched by Chroma's rules. Its index is cached for as long as none of its files changes.

import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { HlError } from "../errors.js";
import type { LexerNames } from "../grammar/definition.js";
import { readCache, writeCache } from "./compiled.js";
import { fileError } from "./files.js";

const BACKUP_SUFFIX = /(?:~|\.(?:bak|old|orig|dpkg-(?:dist|old)|ucf-(?:dist|new|old)|rpm(?:new|orig|save)|in))$/;

export interface FolderEntry extends LexerNames {
  /** The file's name within the folder. */
  file: string;
  /** A regular expression for each of `filenames` and then `aliasFilenames`; empty for a plain name or ending. */
  patterns: string[];
}

interface FolderIndex {
  /** The names, sizes and times of the files. */
  stamp: string;
  entries: FolderEntry[];
  broken: [file: string, problem: string][];
}

/** Every run that looks in a folder asks this of each file, so it is kept in numbers, which are quick to gather. */
function stampOf(folder: string, files: string[]): string {
  const figures = new Float64Array(4 * files.length);
  for (let i = 0; i < files.length; i++) {
    try {
      const stats = statSync(`${folder}/${files[i]}`);
      figures[4 * i] = stats.size;
      figures[4 * i + 1] = stats.ino;
      figures[4 * i + 2] = stats.mtimeMs;
      figures[4 * i + 3] = stats.ctimeMs;
    } catch {
      // Reading the file will name the cause.
    }
  }
  return `${files.join("/")} ${Buffer.from(figures.buffer).toString("base64")}`;
}

export function lexerFilesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((file) => /^[^.].*\.xml$/i.test(file))
      .sort();
  } catch (error) {
    throw fileError(folder, error);
  }
}

function loadIndex(folder: string): FolderIndex {
  const files = lexerFilesIn(folder);
  const stamp = stampOf(folder, files);
  const subject = `index of ${resolve(folder)}`;
  const cached: FolderIndex | null = JSON.parse(readCache(subject)?.toString() ?? "null");
  if (cached?.stamp === stamp) {
    if (cached.broken.length === 0) return cached;
    // A file may have been unreadable only for the moment, and its message has the folder as it was spelled then.
    const brokenFiles = cached.broken.map(([file]) => file);
    const { entries, broken } = readIndex(folder, brokenFiles, stamp);
    if (entries.length === 0) return { ...cached, broken };
  }
  const index = readIndex(folder, files, stamp);
  writeCache(subject, Buffer.from(JSON.stringify(index)));
  return index;
}

function readIndex(folder: string, files: string[], stamp: string): FolderIndex {
  const { readNames, globsToPattern } = require("./read-names.js") as typeof import("./read-names.js");
  const index: FolderIndex = { stamp, entries: [], broken: [] };
  for (const file of files) {
    try {
      const names = readNames(join(folder, file));
      const patterns = [...names.filenames, ...names.aliasFilenames].map((glob) =>
        /^\*?[\w.+#-]+$/.test(glob) ? "" : globsToPattern([glob]),
      );
      const same = index.entries.findIndex(({ name }) => name !== "" && name === names.name);
      index.entries[same < 0 ? index.entries.length : same] = { ...names, file, patterns };
    } catch (error) {
      if (!(error instanceof HlError)) throw error;
      index.broken.push([file, error.message]);
    }
  }
  return index;
}

/** Compiling a regular expression for each of hundreds of lexers would show in the start-up time. */
function matches(fileName: string, glob: string, pattern: string): boolean {
  if (pattern !== "") return new RegExp(pattern).test(fileName);
  return glob[0] === "*" ? fileName.endsWith(glob.slice(1)) : fileName === glob;
}

/** The highest priority wins, then the earliest. */
function best(entries: FolderEntry[]): FolderEntry | undefined {
  return entries.toSorted((a, b) => b.priority - a.priority)[0];
}

export class LexerFolder {
  readonly entries: FolderEntry[];
  private readonly broken: FolderIndex["broken"];

  constructor(
    readonly path: string,
    warn: (message: string) => void,
  ) {
    ({ entries: this.entries, broken: this.broken } = loadIndex(path));
    for (const [, problem] of this.broken) warn(problem);
  }

  byName(name: string): FolderEntry | undefined {
    const lower = name.toLowerCase();
    const [file, problem] = this.broken.find(([file]) => file.toLowerCase() === `${lower}.xml`) ?? [];
    if (file) throw new HlError(problem);
    return (
      this.entries.findLast((entry) => entry.name === name || entry.name.toLowerCase() === name) ??
      this.entries.findLast((entry) => entry.aliases.includes(name)) ??
      this.entries.findLast((entry) => entry.name.toLowerCase() === lower) ??
      this.entries.findLast((entry) => entry.aliases.some((alias) => alias.toLowerCase() === lower))
    );
  }

  /** A name may also be an extension or a file's name. */
  byLooseName(name: string): FolderEntry | undefined {
    const found = [this.byFileName(`filename.${name}`), this.byFileName(name)];
    return (
      best(found.filter((entry) => entry !== undefined)) ?? this.entries.find(({ file }) => file === `${name}.xml`)
    );
  }

  byFileName(fileName: string): FolderEntry | undefined {
    const original = fileName.replace(BACKUP_SUFFIX, "");
    const fits = (glob: string, pattern: string): boolean =>
      matches(fileName, glob, pattern) || (original !== fileName && matches(original, glob, pattern));
    const byFilenames = ({ filenames, patterns }: FolderEntry): boolean =>
      filenames.some((glob, i) => fits(glob, patterns[i]));
    const byAliasFilenames = ({ filenames, aliasFilenames, patterns }: FolderEntry): boolean =>
      aliasFilenames.some((glob, i) => fits(glob, patterns[filenames.length + i]));
    return best(this.entries.filter(byFilenames)) ?? best(this.entries.filter(byAliasFilenames));
  }

  byMimeType(type: string): FolderEntry | undefined {
    return best(this.entries.filter(({ mimeTypes }) => mimeTypes.includes(type)));
  }

  byInterpreter(name: string): FolderEntry | undefined {
    return best(this.entries.filter(({ interpreters }) => interpreters.includes(name)));
  }
}
