// Reading files, with errors that name the file and the cause.

import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { HlError } from "../errors.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "is a folder",
  ENOTDIR: "not a folder",
};
/** UTF-32 takes four bytes for each character. */
const LARGEST_DEFINITION = 64 << 20;
const PIECE = 32 << 10;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Rewords an error of the file system. Other errors pass as they are. */
export function fileError(file: string, error: unknown): unknown {
  const code = errorCode(error);
  if (!code || error instanceof HlError) return error;
  const { message } = error as Error;
  return new HlError(`${file}: ${CAUSES[code] ?? /^\w+: ([^,]+),/.exec(message)?.[1] ?? message}`);
}

/** Reads a lexer, style or settings file. It may be a pipe or a device, so its size cannot be asked first. */
export function readDefinitionFile(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    let bytes = Buffer.allocUnsafeSlow(PIECE);
    for (let length = 0; length <= LARGEST_DEFINITION; ) {
      if (length === bytes.length) bytes = Buffer.concat([bytes], 2 * length);
      const count = readSync(descriptor, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
    }
    throw new HlError(`${file}: larger than the limit of ${LARGEST_DEFINITION >> 22} MB`);
  } catch (error) {
    throw fileError(file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readIfPossible(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}
