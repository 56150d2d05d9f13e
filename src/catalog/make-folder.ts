import { mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode } from "./files.js";

/**
 * Makes a folder and its missing parents. Node's `recursive` never returns where a parent exists but takes no
 * children, as /proc or a deleted working folder does.
 */
export function makeFolder(path: string, mode?: number): void {
  const make = (): void => {
    try {
      mkdirSync(path, { mode });
    } catch (error) {
      if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw error;
    }
  };
  try {
    make();
  } catch (error) {
    if (errorCode(error) !== "ENOENT" || dirname(path) === path) throw error;
    makeFolder(dirname(path), mode);
    make();
  }
}
