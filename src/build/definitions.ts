// Compiles the built-in lexers and styles, and indexes the lexers.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { compileLexer } from "../catalog/compile.js";
import { compileStyle } from "../catalog/compile-style.js";
import { type Compiled, compiledToBytes, readBuilt } from "../catalog/compiled.js";
import { BUILT_IN_LEXERS, BUILT_IN_STYLES, COMPILED } from "../catalog/paths.js";
import { readNames } from "../catalog/read-names.js";
import { HlError } from "../errors.js";
import type { LexerNames } from "../grammar/definition.js";
import { buildIndex } from "./lexer-index.js";

function xmlFiles(folder: string): [key: string, file: string][] {
  const names = readdirSync(folder).filter((name) => name.endsWith(".xml"));
  return names.sort().map((name) => [basename(name, ".xml"), join(folder, name)]);
}

function compile(file: string, builtName: string, make: (file: string, own: Buffer) => Compiled): void {
  const own = readFileSync(file);
  if (readBuilt(builtName, file, own)) return;
  writeFileSync(join(COMPILED, builtName), compiledToBytes(make(file, own), dirname(file)));
}

/** `identity` is that of the compiler: while it stays the same, only changed files are compiled again. */
export function buildDefinitions(identity: string, fail: (error: HlError) => void): void {
  const identityFile = join(COMPILED, "identity");
  const isCurrent = existsSync(identityFile) && readFileSync(identityFile, "utf8") === identity;
  if (!isCurrent) rmSync(COMPILED, { recursive: true, force: true });
  mkdirSync(COMPILED, { recursive: true });
  writeFileSync(identityFile, identity);
  const eachFile = (folder: string, visit: (key: string, file: string) => void): void => {
    for (const [key, file] of xmlFiles(folder)) {
      try {
        visit(key, file);
      } catch (error) {
        if (!(error instanceof HlError)) throw error;
        fail(error);
      }
    }
  };
  const lexers = new Map<string, LexerNames>();
  eachFile(BUILT_IN_STYLES, (key, file) => compile(file, `${key}.style`, compileStyle));
  eachFile(BUILT_IN_LEXERS, (key, file) => {
    lexers.set(key, readNames(file));
    compile(file, `${key}.machine`, compileLexer);
  });
  const { index, summaries } = buildIndex(lexers);
  writeFileSync(join(COMPILED, "index"), index);
  writeFileSync(join(COMPILED, "lexers.json"), JSON.stringify(summaries));
}
