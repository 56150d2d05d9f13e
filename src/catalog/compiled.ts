// What XML compiles to, kept on disk: by the build for built-in files, in the user's cache for others.
//
// XML stays the source of truth. A compiled file holds a copy of its sources, since comparing is quicker than hashing,
// and is used only while they are the same. Whatever is wrong with a cached one, it is made again.

import { renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { checksum } from "./checksum.js";
import { readIfPossible } from "./files.js";
import { makeFolder } from "./make-folder.js";
import { COMPILED, userFolder, within } from "./paths.js";

export interface Compiled {
  content: Uint8Array;
  /** Each file that went into it. */
  sources: [file: string, checksum: string, bytes: Uint8Array][];
}

/** A line of JSON that lists the sources relative to `folder`, then a copy of each, then the content. */
export function compiledToBytes({ content, sources }: Compiled, folder: string): Buffer {
  const header = JSON.stringify(sources.map(([file, sum, bytes]) => [relative(folder, file), sum, bytes.length]));
  return Buffer.concat([Buffer.from(`${header}\n`), ...sources.map(([, , bytes]) => bytes), content]);
}

/** Undefined if a source has changed. `own` is the content of the first source, which has been read already. */
function fromBytes(bytes: Buffer | undefined, file: string, own: Buffer): Compiled | undefined {
  if (!bytes) return undefined;
  let at = bytes.indexOf(10) + 1;
  const sources: Compiled["sources"] = [];
  for (const [name, sum, length] of JSON.parse(bytes.toString("utf8", 0, at))) {
    const source = resolve(dirname(file), name);
    const copy = bytes.subarray(at, at + length);
    if (!(sources.length === 0 ? own : readIfPossible(source))?.equals(copy)) return undefined;
    sources.push([source, sum, copy]);
    at += length;
  }
  return { content: bytes.subarray(at), sources };
}

export function readBuilt(builtName: string, file: string, own: Buffer): Compiled | undefined {
  return fromBytes(readIfPossible(within(COMPILED, builtName)), file, own);
}

/** `builtName` is where the build put the result, if `file` is a built-in one. */
export function loadCompiled(file: string, own: Buffer, builtName: string | undefined, make: () => Compiled): Compiled {
  const built = builtName && readBuilt(builtName, file, own);
  if (built) return built;
  const subject = `compiled ${resolve(file)}`;
  const cached = fromBytes(readCache(subject), file, own);
  if (cached) return cached;
  const made = make();
  writeCache(subject, compiledToBytes(made, dirname(file)));
  return made;
}

let identity: string | undefined;

/** Differs between builds of hl. */
export function buildIdentity(): string {
  identity ??= readIfPossible(join(COMPILED, "identity"))?.toString() ?? "";
  return identity;
}

function cacheFile(subject: string): string | undefined {
  const folder = userFolder("cache");
  return folder && join(folder, checksum(subject));
}

/** The Unicode tables come from Node, so its version of them counts too. */
function seal(subject: string, content: Uint8Array): string {
  return `${checksum(`${subject} ${buildIdentity()} ${process.versions.unicode}`)} ${checksum(content)}\n`;
}

export function readCache(subject: string): Buffer | undefined {
  const file = cacheFile(subject);
  const bytes = file ? readIfPossible(file) : undefined;
  if (!bytes) return undefined;
  const start = bytes.indexOf(10) + 1;
  const content = bytes.subarray(start);
  return bytes.toString("latin1", 0, start) === seal(subject, content) ? content : undefined;
}

export function writeCache(subject: string, content: Uint8Array): void {
  const file = cacheFile(subject);
  if (!file) return;
  const temporary = `${file}.${Math.random().toString(36).slice(2)}`;
  try {
    makeFolder(dirname(file), 0o700);
    try {
      writeFileSync(temporary, Buffer.concat([Buffer.from(seal(subject, content)), content]), { flag: "wx" });
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // A cache that cannot be written only costs time.
  }
}
