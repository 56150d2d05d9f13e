// What a build knows of its folder: which files are its own, and which of them are still right.

import { relative, resolve } from "node:path";
import { checksum } from "../catalog/checksum.js";
import { readIfPossible } from "../catalog/files.js";
import {
  type Entry,
  emptyManifest,
  MANIFEST,
  type Manifest,
  parseManifest,
  printManifest,
  stampOf,
} from "./manifest.js";
import { OutFolder } from "./out-folder.js";

export class Ledger {
  removed = 0;
  private readonly folder: OutFolder;
  private readonly manifest: Manifest;
  private isChanged = false;

  /** `settings` sums up all that the files depend on, apart from their sources, lexers and templates. */
  constructor(path: string, settings: string, warn: (message: string) => void) {
    this.folder = new OutFolder(path);
    const file = `${path}/${MANIFEST}`;
    const text = this.folder.stats(MANIFEST)?.isFile() ? readIfPossible(file)?.toString() : undefined;
    const stored = text === undefined ? undefined : parseManifest(text);
    if (text !== undefined && !stored) warn(`${file}: damaged or from another version of hl, so all is made again`);
    this.manifest = stored ?? emptyManifest();
    const { dependencies, entries } = this.manifest;
    const holds = ([name, sum]: [string, string]): boolean =>
      checksum(readIfPossible(resolve(path, name)) ?? "") === sum;
    if (this.manifest.settings === settings && [...dependencies].every(holds)) return;
    this.manifest.settings = settings;
    dependencies.clear();
    for (const entry of entries.values()) entry.source = "";
  }

  entry(name: string): Entry | undefined {
    return this.manifest.entries.get(name);
  }

  owns(name: string): boolean {
    return this.entry(name)?.digest !== undefined;
  }

  isCurrent(name: string, source: string): boolean {
    const entry = this.entry(name);
    if (entry?.source !== source) return false;
    const stats = this.owns(name) && this.folder.stats(name);
    return stats === false || (stats !== undefined && stampOf(stats) === entry.stamp);
  }

  /** Stores which files are about to be made, so that the build after one that is cut short knows them. */
  claim(names: string[]): void {
    for (const name of names) {
      if (this.owns(name)) this.set(name, { ...this.entry(name), source: "" });
      else if (!this.folder.stats(name)) this.set(name, { source: "", stamp: "", digest: "" });
    }
    this.save();
  }

  /** Without `entry`, making the file failed, and what was there stays. */
  record(name: string, entry: Entry | undefined): void {
    const old = this.entry(name);
    if (entry && entry.digest === undefined) this.remove(name);
    this.set(name, entry ?? (old?.digest ? { ...old, source: "", findings: undefined } : { source: "" }));
  }

  dependOn(files: [file: string, checksum: string][]): void {
    for (const [file, sum] of files) this.manifest.dependencies.set(relative(this.folder.path, file), sum);
  }

  removeAllBut(names: ReadonlySet<string>): void {
    for (const name of this.manifest.entries.keys()) if (!names.has(name)) this.remove(name);
  }

  save(): void {
    if (this.isChanged) this.folder.write(MANIFEST, true, (sink) => sink(printManifest(this.manifest)));
    this.isChanged = false;
  }

  private set(name: string, entry: Entry): void {
    this.manifest.entries.set(name, entry);
    this.isChanged = true;
  }

  private remove(name: string): void {
    const digest = this.entry(name)?.digest;
    if (digest && this.folder.remove(name, digest)) this.removed++;
    this.isChanged = this.manifest.entries.delete(name) || this.isChanged;
  }
}
