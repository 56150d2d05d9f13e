// What a build leaves in its folder for the next one. It is never trusted to say what may be removed: see OutFolder.

import type { Stats } from "node:fs";

export const MANIFEST = ".hl-manifest.json";
const VERSION = 1;

export interface Entry {
  /** The stamp of what the file was made from; empty if it has to be made again. */
  source: string;
  /** The file's own stamp and its SHA-256. Absent for a binary source; empty while the file is still to be written. */
  stamp?: string;
  digest?: string;
  language?: string;
  /** What --check found. */
  findings?: string[];
}

export interface Manifest {
  /** A checksum of the options, the styles and the version of hl. */
  settings: string;
  /** The checksums of lexers and templates, by their paths from the folder. */
  dependencies: Map<string, string>;
  /** By their paths in the folder. */
  entries: Map<string, Entry>;
}

/** Changes whenever the file does, even if its time of modification is set back. */
export function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${Math.floor(mtimeMs % 1e9)} ${Math.floor((ctimeMs % 1e6) * 1e3)} ${ino}`;
}

export function emptyManifest(): Manifest {
  return { settings: "", dependencies: new Map(), entries: new Map() };
}

export function printManifest({ settings, dependencies, entries }: Manifest): string {
  return `${JSON.stringify({ version: VERSION, settings, dependencies: [...dependencies], entries: [...entries] })}\n`;
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

/** Undefined if it is damaged or of another version. */
export function parseManifest(text: string): Manifest | undefined {
  try {
    const { version, settings, dependencies, entries } = JSON.parse(text);
    const manifest: Manifest = { settings, dependencies: new Map(dependencies), entries: new Map(entries) };
    let isSound = version === VERSION && [...manifest.dependencies.keys()].every(isText);
    manifest.entries.forEach(({ findings, language = "" }, name) => {
      isSound &&= isText(name) && isText(language) && (findings === undefined || findings.every(isText));
    });
    return isSound ? manifest : undefined;
  } catch {
    return undefined;
  }
}
