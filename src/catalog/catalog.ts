// Finding lexers: in the folders of --lexer-path, then among the built-in ones, then among the installed ones.

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError, unknownName } from "../errors.js";
import { combineLexers } from "../lexer/combine.js";
import type { Lexer } from "../lexer/lexer.js";
import { type Machine, machineFromBytes } from "../machine/machine.js";
import { builtInSummaries, keysFor, type LexerSummary } from "./built-in.js";
import { loadCompiled } from "./compiled.js";
import { readDefinitionFile } from "./files.js";
import { type FolderEntry, LexerFolder } from "./folder.js";
import { BUILT_IN_LEXERS, userFolder, within } from "./paths.js";

/** Names come from the text being lexed, such as those of fences, so there is no end to them. */
const MOST_REMEMBERED_NAMES = 2000;

export interface LexerEntry {
  key: string;
  file: string;
}

/** The user's own choice of lexers by path, which outranks detection. */
export interface LexerPatterns {
  lexerFor(path: string, catalog: Catalog): { entry: LexerEntry; reason: string } | undefined;
}

export interface CatalogOptions {
  patterns?: LexerPatterns;
  lexerPaths?: readonly string[];
  warn?(message: string): void;
}

export function installedFolder(): string | undefined {
  const data = userFolder("data");
  return data && within(data, "lexers");
}

export function entryOf(folder: LexerFolder, { aliases, name, file }: FolderEntry): LexerEntry {
  return { key: aliases[0] ?? (name.toLowerCase() || basename(file, ".xml")), file: join(folder.path, file) };
}

export class Catalog {
  /** The folders that outrank the built-in lexers. */
  readonly folders: LexerFolder[];
  readonly patterns: LexerPatterns | undefined;
  /** The checksum of each file that the loaded lexers were made from. */
  readonly sources = new Map<string, string>();
  readonly warn: (message: string) => void;
  private readonly machines = new Map<string, Machine>();
  private readonly found = new Map<string, Lexer | undefined>();
  private installedFolders: LexerFolder[] | undefined;

  constructor({ patterns, lexerPaths = [], warn = () => {} }: CatalogOptions = {}) {
    this.patterns = patterns;
    this.warn = warn;
    this.folders = lexerPaths.map((path) => new LexerFolder(path, warn));
  }

  /** The folder of --install-lexers, if there is one. Reading its index takes time, so ask last. */
  get installed(): LexerFolder[] {
    const path = installedFolder();
    this.installedFolders ??= path && existsSync(path) ? [new LexerFolder(path, this.warn)] : [];
    return this.installedFolders;
  }

  /** An installed file of the same name replaces a built-in one. */
  builtIn(key: string): LexerEntry {
    const replacement = installedFolder()?.concat(`/${key}.xml`);
    return { key, file: replacement && existsSync(replacement) ? replacement : within(BUILT_IN_LEXERS, `${key}.xml`) };
  }

  search(folders: LexerFolder[], find: (folder: LexerFolder) => FolderEntry | undefined): LexerEntry | undefined {
    for (const folder of folders) {
      const entry = find(folder);
      if (entry) return entryOf(folder, entry);
    }
    return undefined;
  }

  /** By name or alias; failing that, by extension, file name or MIME type. */
  findEntry(name: string): LexerEntry | undefined {
    const lower = name.toLowerCase();
    if (name.includes("/")) return this.findByMimeType(name) ?? this.findNamed(name);
    const loosely = (folder: LexerFolder): FolderEntry | undefined => folder.byLooseName(name);
    return (
      this.search(this.folders, (folder) => folder.byName(name) ?? loosely(folder)) ??
      this.findNamed(name) ??
      this.firstBuiltIn([...keysFor("extension", `.${lower}`), ...keysFor("file", name)]) ??
      this.search(this.installed, loosely) ??
      this.firstBuiltIn(/^\w[\w+.-]*$/.test(lower) && existsSync(this.builtIn(lower).file) ? [lower] : [])
    );
  }

  findByMimeType(written: string): LexerEntry | undefined {
    const type = written.split(";")[0].trim().toLowerCase();
    const suffix = /\+(json|xml|yaml)$/.exec(type)?.[1];
    return (
      this.search(this.folders, (folder) => folder.byMimeType(type)) ??
      this.firstBuiltIn(keysFor("mime", type)) ??
      this.search(this.installed, (folder) => folder.byMimeType(type)) ??
      (suffix ? this.findNamed(suffix) : undefined)
    );
  }

  load({ key, file }: LexerEntry): Lexer {
    let machine = this.machines.get(file);
    if (!machine) {
      const own = readDefinitionFile(file);
      const builtName = file === within(BUILT_IN_LEXERS, `${key}.xml`) ? `${key}.machine` : undefined;
      const { content, sources } = loadCompiled(file, own, builtName, () => {
        const { compileLexer } = require("./compile.js") as typeof import("./compile.js");
        return compileLexer(file, own);
      });
      machine = machineFromBytes(content);
      this.machines.set(file, machine);
      for (const [source, sum] of sources) this.sources.set(source, sum);
    }
    return { machine, find: (name) => this.findLexer(name) };
  }

  /** The file of a lexer that this catalog loaded. For `a+b` it is the template's. */
  fileOf(lexer: Lexer): string {
    return [...this.machines].find(([, { tables }]) => tables === lexer.machine.tables)?.[0] as string;
  }

  /** Takes what `findEntry` takes, and `a+b`. Never a path: the name may come from the text being lexed. */
  findLexer(name: string): Lexer | undefined {
    if (!this.found.has(name)) {
      const entry = this.findEntry(name);
      const pair = entry ? undefined : this.splitPair(name);
      if (this.found.size >= MOST_REMEMBERED_NAMES) this.found.clear();
      this.found.set(name, entry ? this.load(entry) : pair && combineLexers(this.load(pair[0]), this.load(pair[1])));
    }
    return this.found.get(name);
  }

  /** What `-l` takes. */
  requireLexer(nameOrFile: string): Lexer {
    const fromFile = (): Lexer => this.load({ key: basename(nameOrFile, ".xml"), file: nameOrFile });
    if (/\.xml$/i.test(nameOrFile)) return fromFile();
    const lexer = this.findLexer(nameOrFile);
    if (lexer) return lexer;
    if (nameOrFile.includes("/") && existsSync(nameOrFile)) return fromFile();
    if (this.splitPair(nameOrFile)) throw new UsageError(`neither part of "${nameOrFile}" is a template language`);
    const parts = nameOrFile.split(/(?<=\w)\+(?=\w)/);
    const names = this.list().flatMap(({ key, aliases }) => [key, ...aliases]);
    throw unknownName("lexer", parts.find((part) => !this.findEntry(part)) ?? nameOrFile, names, "--list-lexers");
  }

  /** In the order of their keys. */
  list(): LexerSummary[] {
    const summaries = (folders: LexerFolder[]): LexerSummary[] =>
      folders.flatMap((folder) => folder.entries.map((entry) => ({ ...entry, key: entryOf(folder, entry).key })));
    const all = [...summaries(this.folders), ...builtInSummaries(), ...summaries(this.installed)];
    const byKey = new Map(all.toReversed().map((summary) => [summary.key, summary]));
    return [...byKey.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  private findNamed(name: string): LexerEntry | undefined {
    const byName = (folder: LexerFolder): FolderEntry | undefined => folder.byName(name);
    return (
      this.search(this.folders, byName) ??
      this.firstBuiltIn(keysFor("name", name.toLowerCase())) ??
      this.search(this.installed, byName)
    );
  }

  private firstBuiltIn([key]: string[]): LexerEntry | undefined {
    return key === undefined ? undefined : this.builtIn(key);
  }

  /** Either name may hold a plus of its own, as `c++` does. */
  private splitPair(name: string): [LexerEntry, LexerEntry] | undefined {
    for (let at = name.indexOf("+", 1); at > 0; at = name.indexOf("+", at + 1)) {
      const first = this.findEntry(name.slice(0, at));
      const second = first && this.findEntry(name.slice(at + 1));
      if (second) return [first, second];
    }
    return undefined;
  }
}
