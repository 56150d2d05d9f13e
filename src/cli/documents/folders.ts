// Folders among the inputs of a check.

import { isFolder, walk } from "../../documents/walk.js";

/** Puts in each folder's place those of its files that a build would read and that are wanted. */
export function expandFolders(
  files: string[],
  fail: (message: string) => void,
  isWanted: (path: string) => boolean = () => true,
): string[] {
  return files.flatMap((file) => {
    if (file === "-" || !isFolder(file)) return file;
    const tree = walk([file]);
    for (const failure of tree.failures) fail(failure);
    return tree.files.map(({ path }) => path).filter(isWanted);
  });
}
