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
  /** `filenames` and `aliasFilenames` as regular expressions. */
  patterns: [string, string];
}

interface FolderIndex {
  /** Names, sizes and times of the files. */
  stamp: string;
  entries: FolderEntry[];
  broken: [file: string, problem: string][];
}

function stampOf(path: string): string {
  try {
    const { size, ino, mtimeMs, ctimeMs } = statSync(path);
    return `${size} ${ino} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "";
  }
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
  const stamp = files.map((file) => `${file} ${stampOf(`${folder}/${file}`)}`).join("\n");
  const subject = `folder ${resolve(folder)}`;
  const cached: FolderIndex | null = JSON.parse(readCache(subject)?.toString() ?? "null");
  if (cached?.stamp === stamp && cached.broken.length === 0) return cached;

  const { readNames, globsToPattern } = require("./read-names.js") as typeof import("./read-names.js");
  const index: FolderIndex = { stamp, entries: [], broken: [] };
  for (const file of files) {
    try {
      const names = readNames(join(folder, file));
      const patterns: [string, string] = [globsToPattern(names.filenames), globsToPattern(names.aliasFilenames)];
      const same = index.entries.findIndex(({ name }) => name !== "" && name === names.name);
      index.entries[same < 0 ? index.entries.length : same] = { ...names, file, patterns };
    } catch (error) {
      if (!(error instanceof HlError)) throw error;
      index.broken.push([file, error.message]);
    }
  }
  writeCache(subject, Buffer.from(JSON.stringify(index)));
  return index;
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
    const matches = [this.byFileName(`filename.${name}`), this.byFileName(name)];
    return (
      best(matches.filter((entry) => entry !== undefined)) ?? this.entries.find(({ file }) => file === `${name}.xml`)
    );
  }

  byFileName(fileName: string): FolderEntry | undefined {
    const names = [fileName, fileName.replace(BACKUP_SUFFIX, "")];
    const matching = (which: 0 | 1): FolderEntry[] =>
      this.entries.filter(({ patterns }) => names.some((name) => new RegExp(patterns[which]).test(name)));
    return best(matching(0)) ?? best(matching(1));
  }

  byMimeType(type: string): FolderEntry | undefined {
    return best(this.entries.filter(({ mimeTypes }) => mimeTypes.includes(type)));
  }

  byInterpreter(name: string): FolderEntry | undefined {
    return best(this.entries.filter(({ interpreters }) => interpreters.includes(name)));
  }
}
