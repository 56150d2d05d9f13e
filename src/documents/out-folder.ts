// The folder of a build. All writing and removing goes through here.
//
// No path leaves the folder, by `..` or through a link. A file is replaced only if the caller owns its name, and
// removed only if it still has the very content that was written.

import * as fs from "node:fs";
import { join, posix, sep } from "node:path";
import { errorCode, fileError } from "../catalog/files.js";
import { HlError } from "../errors.js";
import type { Sink } from "../token/stream.js";
import { stampOf } from "./manifest.js";

export interface Written {
  stamp: string;
  digest: string;
  /** False if the file had this content already, and was left untouched. */
  isChanged: boolean;
}

/** Output up to this size is written in one go, or not at all if the file has it already. */
const HELD = 1 << 20;

function createHash(): import("node:crypto").Hash {
  return (require("node:crypto") as typeof import("node:crypto")).createHash("sha256");
}

function digestOf(path: string): string {
  const hash = createHash();
  const chunk = Buffer.allocUnsafe(64 << 10);
  const descriptor = fs.openSync(path, "r");
  try {
    for (let length = 1; length > 0; hash.update(chunk.subarray(0, length))) length = fs.readSync(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest("base64url");
}

function isInside(name: string): boolean {
  return name.split(sep === "/" ? "/" : /[\\/:]/).every((part) => !/^\.{0,2}$|\0/.test(part));
}

export class OutFolder {
  /** Those known to be real folders. */
  private readonly folders = new Set<string>(["."]);
  private readonly held = Buffer.allocUnsafeSlow(HELD);

  /** It must exist. */
  constructor(readonly path: string) {}

  /** Undefined if nothing has that name. */
  stats(name: string): fs.Stats | undefined {
    try {
      return fs.lstatSync(`${this.path}/${name}`, { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }

  /** Unless `isOwned`, a file that is there already must have the same content. */
  write(name: string, isOwned: boolean, produce: (sink: Sink) => void): Written {
    const path = join(this.path, name);
    const temporary = join(path, "..", `.hl-${Math.random().toString(36).slice(2)}.tmp`);
    const hash = createHash();
    let opened: { path: string; descriptor: number } | undefined;
    let length = 0;
    const send = (bytes: Uint8Array, target: string): number => {
      opened ??= { path: target, descriptor: fs.openSync(target, "wx") };
      fs.writeFileSync(opened.descriptor, bytes);
      return opened.descriptor;
    };
    try {
      const obstacle = isInside(name) ? this.reach(posix.dirname(name), true) : name;
      if (obstacle) throw new HlError(`${path}: not written, since ${join(this.path, obstacle)} is a link or a file`);
      produce((output) => {
        const bytes = typeof output === "string" ? Buffer.from(output) : output;
        hash.update(bytes);
        if (length + bytes.length > HELD) {
          send(this.held.subarray(0, length), temporary);
          send(bytes, temporary);
          length = 0;
        } else {
          this.held.set(bytes, length);
          length += bytes.length;
        }
      });
      const digest = hash.digest("base64url");
      const present = this.stats(name);
      if (present?.isFile() && digestOf(path) === digest) return { stamp: stampOf(present), digest, isChanged: false };
      if (present && !(isOwned && present.isFile())) {
        throw new HlError(`${path}: not replaced, since hl did not make it; move it away or choose another folder`);
      }
      const descriptor = send(this.held.subarray(0, length), present ? temporary : path);
      const { path: written } = opened as { path: string };
      opened = undefined;
      fs.closeSync(descriptor);
      if (written !== path) fs.renameSync(written, path);
      return { stamp: stampOf(fs.lstatSync(path)), digest, isChanged: true };
    } catch (error) {
      throw fileError(path, error);
    } finally {
      if (opened) {
        fs.closeSync(opened.descriptor);
        fs.rmSync(opened.path, { force: true });
      }
    }
  }

  /** Removes the file if it has this digest, and the folders that are left empty. */
  remove(name: string, digest: string): boolean {
    const path = join(this.path, name);
    try {
      if (!isInside(name) || this.reach(posix.dirname(name), false)) return false;
      if (!this.stats(name)?.isFile() || digestOf(path) !== digest) return false;
      fs.unlinkSync(path);
      for (let folder = posix.dirname(name); folder !== "."; folder = posix.dirname(folder)) {
        if (fs.readdirSync(join(this.path, folder)).length > 0) break;
        fs.rmdirSync(join(this.path, folder));
        this.folders.delete(folder);
      }
      return true;
    } catch (error) {
      throw fileError(path, error);
    }
  }

  /** Returns the first step on the way to `folder` that is not a real folder. */
  private reach(folder: string, makesMissing: boolean): string | undefined {
    if (this.folders.has(folder)) return undefined;
    const obstacle = this.reach(posix.dirname(folder), makesMissing);
    if (obstacle) return obstacle;
    try {
      if (makesMissing) fs.mkdirSync(join(this.path, folder));
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw error;
    }
    if (!this.stats(folder)?.isDirectory()) return folder;
    this.folders.add(folder);
    return undefined;
  }
}
