// Where output goes: standard output, or a file that is replaced only when all is written.

import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { errorCode, fileError } from "../catalog/files.js";
import type { Sink } from "../token/stream.js";
import { isTerminal, STDERR, STDOUT, writeAll } from "./descriptors.js";
import type { Pager } from "./terminal/pager.js";

/** What a pipe holds. Filling it in one write wakes its reader least often. */
const GATHERED = 64 << 10;
const MOST_LINKS = 40;

/** Ends the whole run, unlike the failure of one input. */
export class OutputError extends Error {
  /** The reader has gone, as `head` does when it has enough. That is no fault. */
  readonly isClosedPipe: boolean;

  constructor(name: string, cause: unknown) {
    super((fileError(name, cause) as Error).message);
    this.isClosedPipe = errorCode(cause) === "EPIPE" || errorCode(cause) === "ECONNRESET";
  }
}

/** The descriptor that a name such as /dev/stdout stands for. Opening it anew would truncate a redirected file. */
function namedDescriptor(path: string): number | undefined {
  if (path === "-" || path === "/dev/stdout") return STDOUT;
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return path === "/dev/stderr" ? STDERR : number === undefined ? undefined : Number(number);
}

/** Follows links one by one, since the last may point at a file that does not exist yet. */
function linkTarget(path: string): string {
  let target = path;
  for (let links = 0; links < MOST_LINKS && namedDescriptor(target) === undefined; links++) {
    if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

export class Output {
  readonly isTerminal: boolean;
  /** Of what is written to or will be replaced, if that exists. */
  readonly stats: Stats | undefined;
  /** Takes all output, if it is set before any is written. */
  pager: Pager | undefined;
  private readonly name: string;
  private readonly target: string;
  private descriptor: number | undefined;
  private temporary: string | undefined;
  private readonly gathered = Buffer.allocUnsafeSlow(GATHERED);
  private length = 0;
  private lastByte: number | undefined;

  /** `encode` converts from UTF-8. */
  constructor(
    path: string = "-",
    private readonly encode?: (bytes: Uint8Array) => Uint8Array,
  ) {
    this.name = path === "-" ? "standard output" : path;
    try {
      this.target = linkTarget(path);
      this.descriptor = namedDescriptor(this.target);
      this.stats =
        this.descriptor === undefined ? statSync(path, { throwIfNoEntry: false }) : fstatSync(this.descriptor);
      // A device or a named pipe is written to, not replaced.
      if (this.stats && !this.stats.isFile()) this.descriptor ??= openSync(path, "w");
      this.isTerminal = this.descriptor !== undefined && isTerminal(this.descriptor, this.stats);
    } catch (error) {
      throw new OutputError(this.name, error);
    }
  }

  readonly write: Sink = (output) => {
    const bytes = typeof output === "string" ? Buffer.from(output) : output;
    this.lastByte = bytes.at(-1) ?? this.lastByte;
    let from = 0;
    while (bytes.length - from > GATHERED - this.length) {
      let to = from + GATHERED - this.length;
      // The pager and an encoder take whole characters.
      for (let back = 0; back < 3 && to > from && (bytes[to] & 0xc0) === 0x80; back++) to--;
      this.gather(bytes.subarray(from, to));
      this.flush();
      from = to;
    }
    this.gather(from === 0 ? bytes : bytes.subarray(from));
  };

  /** Undefined before anything is written. */
  get endsLine(): boolean | undefined {
    return this.lastByte === undefined ? undefined : this.lastByte === 10;
  }

  isSameFile({ dev, ino }: Stats): boolean {
    return this.stats?.isFile() === true && this.stats.dev === dev && this.stats.ino === ino;
  }

  flush(): void {
    const { length } = this;
    this.length = 0;
    if (length > 0) this.send(this.gathered.subarray(0, length));
  }

  commit(): void {
    this.flush();
    try {
      const descriptor = this.open();
      if (this.temporary === undefined) return;
      closeSync(descriptor);
      renameSync(this.temporary, this.target);
      this.temporary = undefined;
    } catch (error) {
      throw new OutputError(this.name, error);
    }
  }

  /** Leaves a file that was to be replaced as it was. Does nothing after `commit`. */
  abandon(): void {
    if (this.temporary !== undefined) rmSync(this.temporary, { force: true });
  }

  private gather(bytes: Uint8Array): void {
    this.gathered.set(bytes, this.length);
    this.length += bytes.length;
  }

  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    if (this.stats) accessSync(this.target, constants.W_OK);
    const name = `.${basename(this.target).slice(0, 50)}.${Math.random().toString(36).slice(2)}.tmp`;
    this.descriptor = openSync(join(dirname(this.target), name), "wx", this.stats ? 0o600 : 0o666);
    this.temporary = join(dirname(this.target), name);
    if (this.stats) fchmodSync(this.descriptor, this.stats.mode & 0o777);
    return this.descriptor;
  }

  private send(bytes: Uint8Array): void {
    const encoded = this.encode?.(bytes) ?? bytes;
    try {
      if (this.pager) this.pager.write(encoded);
      else writeAll(this.open(), encoded);
    } catch (error) {
      throw new OutputError(this.name, error);
    }
  }
}
