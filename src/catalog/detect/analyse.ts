// The content score of a lexer with Chroma's <analyse>.
//
// Its patterns are a user's, in Chroma's dialect, so each runs as a small lexer on the kernel, which never hangs.

import { join } from "node:path";
import { HlError } from "../../errors.js";
import type { ContentScore, RuleDefinition } from "../../grammar/definition.js";
import { resolveGrammar } from "../../grammar/grammar.js";
import { createScanner } from "../../lexer/scanner.js";
import { buildMachine } from "../../machine/build-machine.js";
import { type Machine, machineFromBytes, machineToBytes } from "../../machine/machine.js";
import { typeNumber } from "../../token/types.js";
import { entryOf, type LexerEntry } from "../catalog.js";
import { readCache, writeCache } from "../compiled.js";
import type { FolderEntry, LexerFolder } from "../folder.js";

/** Compiling takes far longer than the search, so the machine is cached. */
function searchMachine(pattern: string, ignoreCase: boolean, file: string, number: number): Machine {
  const subject = `analyse ${ignoreCase} ${pattern}`;
  const cached = readCache(subject);
  if (cached) return machineFromBytes(cached);
  const skip: RuleDefinition = {
    site: { file, line: 0, state: "analyse", rule: number },
    pattern: "[\\s\\S]",
    flags: { ignoreCase, dotAll: false, multiline: false },
    emitter: { kind: "token", type: typeNumber("Text") },
    mutators: [],
  };
  const search: RuleDefinition = { ...skip, pattern, observed: true, mutators: [{ kind: "push", state: "found" }] };
  const names = { name: file, aliases: [], filenames: [], aliasFilenames: [], mimeTypes: [], interpreters: [] };
  const states = new Map([
    ["root", [search, skip]],
    ["found", [skip]],
  ]);
  const grammar = resolveGrammar({ file, names: { ...names, priority: 1 }, ensureNewline: false, parents: [], states });
  const machine = buildMachine(grammar);
  writeCache(subject, machineToBytes(machine));
  return machine;
}

function occursIn(text: Uint8Array, machine: Machine): boolean {
  let occurs = false;
  const observe = (): void => {
    occurs = true;
  };
  const lexer = { machine, find: () => undefined };
  const scanner = createScanner(lexer, { write: () => {}, end: () => {} }, { observe });
  scanner.write(text);
  scanner.end();
  return occurs;
}

/** From 0 to 1. Sums are in single precision, as Chroma's are, so that ties fall the same way. */
export function contentScore({ first, ignoreCase, patterns }: ContentScore, text: string, file: string): number {
  const bytes = new TextEncoder().encode(text);
  let sum = 0;
  for (const [index, { pattern, score }] of patterns.entries()) {
    if (!occursIn(bytes, searchMachine(pattern, ignoreCase, file, index + 1))) continue;
    sum = Math.fround(sum + Math.fround(score));
    if (first) break;
  }
  return Math.min(sum, 1);
}

/** The highest score above 0 wins, and the earliest on a tie. */
export function bestScoring(
  folders: LexerFolder[],
  text: string,
  warn: (message: string) => void,
): { entry: LexerEntry; score: number } | undefined {
  const scoreOf = (folder: LexerFolder, { analyse, file }: FolderEntry): number => {
    try {
      return analyse ? contentScore(analyse, text, join(folder.path, file)) : 0;
    } catch (error) {
      if (!(error instanceof HlError)) throw error;
      warn(error.message);
      return 0;
    }
  };
  return folders
    .flatMap((folder) => folder.entries.map((each) => ({ entry: entryOf(folder, each), score: scoreOf(folder, each) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)[0];
}
