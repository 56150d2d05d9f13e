// What a file's name says of its language.

import { keysFor, keysForGlob } from "../built-in.js";

export interface NameClaim {
  /** The commonest language first. */
  keys: string[];
  reason: string;
}

/** What editors, package managers, merges and templates add to a name. */
const ADDED_SUFFIX =
  /(?:\.~\d+~|~|,v|\.(?:bak|backup|old|orig|new|save|tmp|in|dist|example|sample|template|default|disabled|local|dpkg-\w+|ucf-\w+|rpm(?:new|orig|save)|pac(?:new|save)))$/i;
/** How Windows and dotfile managers spell a leading dot. */
const DOT_IN_DISGUISE = /^(?:dot[_-]|_)/;
const MOST_SUFFIXES = 4;
const MOST_DOTS_IN_EXTENSION = 3;

/** The name, and then what is left of it as each added suffix is taken off. */
export function* withoutSuffixes(fileName: string): Generator<string> {
  for (let name = fileName, count = 0; name && count <= MOST_SUFFIXES; count++) {
    yield name;
    const isAutoSave = name.startsWith("#") && name.endsWith("#");
    const shorter = isAutoSave ? name.slice(1, -1) : name.replace(ADDED_SUFFIX, "");
    if (shorter === name) return;
    name = shorter;
  }
}

function claim(keys: string[], reason: string): NameClaim | undefined {
  return keys.length > 0 ? { keys, reason } : undefined;
}

function byLongestExtension(name: string): NameClaim | undefined {
  const parts = name.split(".").slice(1).slice(-MOST_DOTS_IN_EXTENSION);
  for (; parts.length > 0; parts.shift()) {
    const extension = `.${parts.join(".")}`;
    const lower = extension.toLowerCase();
    const exact = keysFor("extension", extension);
    const keys = exact.length > 0 || lower === extension ? exact : keysFor("extension", lower);
    if (keys.length > 0) return { keys, reason: `extension ${extension}` };
  }
  return undefined;
}

export function claimOnName(name: string): NameClaim | undefined {
  const reason = `file name ${name}`;
  const exact = claim(keysFor("file", name), reason);
  if (exact) return exact;
  const extension = byLongestExtension(name);
  if (!extension) {
    const asDotfile = name.replace(DOT_IN_DISGUISE, ".");
    return claim(keysForGlob(name), reason) ?? claim(keysFor("file", asDotfile), reason);
  }
  // In Dockerfile.build, Makefile.inc and Dockerfile.md either half may be the one that tells.
  const stem = name.slice(0, name.indexOf(".", 1));
  const byPattern = keysFor("file", stem).length > 0 ? keysForGlob(name) : [];
  if (byPattern.length === 0) return extension;
  const keys = extension.keys.length > 1 ? [...byPattern, ...extension.keys] : [...extension.keys, ...byPattern];
  return { keys: [...new Set(keys)], reason };
}
