// What each source's page is called.

import { checksum } from "../catalog/checksum.js";

/** File systems allow 255 bytes. This leaves room for a number and an extension. */
const LONGEST_NAME = 235;

function shortened(name: string): string {
  if (name.length * 3 <= LONGEST_NAME || Buffer.byteLength(name) <= LONGEST_NAME) return name;
  return `${[...name].slice(0, 50).join("")}~${checksum(name)}`;
}

/**
 * Adds `extension` to each path. Where that name is taken, even in another letter case, `~2` comes before it:
 * the page of a file called `index` is `index~2.html`.
 */
export function pageNames(paths: readonly string[], extension: string, reserved: readonly string[]): string[] {
  const taken = new Set(reserved);
  const folders = new Map([["", ""]]);
  const take = (path: string, ending: string): string => {
    const slash = path.lastIndexOf("/");
    const stem = folderFor(path.slice(0, Math.max(slash, 0))) + shortened(path.slice(slash + 1));
    let name = stem + ending;
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}~${number}${ending}`;
    taken.add(name.toLowerCase());
    return name;
  };
  const folderFor = (path: string): string => {
    if (!folders.has(path)) folders.set(path, `${take(path, "")}/`);
    return folders.get(path) as string;
  };
  return paths.map((path) => take(path, extension));
}

export function urlOf(name: string): string {
  return name.split("/").map(encodeURIComponent).join("/").replaceAll("'", "%27");
}

/** The relative URL from a page to the top folder: empty, or ending with a slash. */
export function rootOf(name: string): string {
  return "../".repeat(name.split("/").length - 1);
}
