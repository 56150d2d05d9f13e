// Reads what a lexer is found by, without its rules. This pulls in the XML parser, so it is loaded on demand.

import picomatch from "picomatch";
import type { LexerNames } from "../grammar/definition.js";
import { readDefinition } from "../grammar/read-definition.js";
import { decodeText } from "../input/decoder.js";
import { readDefinitionFile } from "./files.js";

export function readNames(file: string): LexerNames {
  const xml = decodeText(readDefinitionFile(file));
  const end = xml.indexOf("</config>");
  try {
    return readDefinition(`${xml.slice(0, end)}</config></lexer>`, file).names;
  } catch {
    // An unusual layout, or a fault that the whole file's error describes better.
    return readDefinition(xml, file).names;
  }
}

/** One regular expression for the file names that match any of these globs, in Chroma's dialect of them. */
export function globsToPattern(globs: string[]): string {
  const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, fastpaths: false };
  const literally = (glob: string): string => glob.replace(/\\.|\[[^\]]*\]|[()|+]/g, (s) => (s[1] ? s : `\\${s}`));
  const sources = globs.filter(Boolean).map((glob) => picomatch.makeRe(literally(glob), options).source);
  return sources.join("|") || "(?!)";
}
