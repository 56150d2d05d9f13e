// Lexers and styles from the caller's files. Not in a browser.

import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { requireStyle } from "../catalog/styles.js";
import { checkValue, STRING } from "./checks.js";
import { publicLexer } from "./lexers.js";
import { addFolder, readLexer } from "./platform.js";
import { adopt } from "./styles.js";
import type { Lexer, Style } from "./types.js";

function pathOf(caller: string, file: string | URL): string {
  if (file instanceof URL) return fileURLToPath(file);
  checkValue(`${caller}: the path`, file, STRING);
  return file;
}

/** Reads a lexer in Chroma's XML. Each call reads the file again, so keep the result. */
export function loadLexer(file: string | URL): Lexer {
  return publicLexer(readLexer(pathOf("loadLexer", file))) as Lexer;
}

/** Reads a style: Chroma's XML, a base16 scheme or a VS Code theme. */
export function loadStyle(file: string | URL): Style {
  const path = pathOf("loadStyle", file);
  // With a folder in it, it is not taken for the name of a built-in style.
  return adopt(requireStyle(isAbsolute(path) || path.includes("/") ? path : `./${path}`));
}

/** Lets the lexers in a folder of Chroma's XML be found, as `--lexer-path` does. They outrank built-in ones. */
export function addLexerFolder(folder: string | URL): void {
  addFolder(pathOf("addLexerFolder", folder));
}
