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

/** The state in which a machine searches for the pattern. */
function stateFor(pattern: string, ignoreCase: boolean): string {
  return `${ignoreCase} ${pattern}`;
}

/** Compiling, and starting a kernel, take far longer than a search. So all patterns share one cached machine. */
function searchMachine(scores: ContentScore[], file: string): Machine {
  const subject = `analyse ${JSON.stringify(scores)}`;
  const cached = readCache(subject);
  if (cached) return machineFromBytes(cached);
  const skip: RuleDefinition = {
    site: { file, line: 0, state: "analyse", rule: 0 },
    pattern: "[\\s\\S]",
    flags: { ignoreCase: false, dotAll: false, multiline: false },
    emitter: { kind: "token", type: typeNumber("Text") },
    mutators: [],
  };
  const states = new Map([["root", [skip]]]);
  for (const { ignoreCase, patterns } of scores) {
    for (const [index, { pattern }] of patterns.entries()) {
      const [site, flags] = [
        { ...skip.site, rule: index + 1 },
        { ...skip.flags, ignoreCase },
      ];
      const search: RuleDefinition = {
        ...skip,
        site,
        flags,
        pattern,
        observed: true,
        mutators: [{ kind: "push", state: "root" }],
      };
      states.set(stateFor(pattern, ignoreCase), [search, skip]);
    }
  }
  const names = { name: file, aliases: [], filenames: [], aliasFilenames: [], mimeTypes: [], interpreters: [] };
  const grammar = resolveGrammar({ file, names: { ...names, priority: 1 }, ensureNewline: false, parents: [], states });
  const machine = buildMachine(grammar);
  writeCache(subject, machineToBytes(machine));
  return machine;
}

/** Undefined if a pattern is broken. Each lexer then gets a machine of its own, and the broken one is named. */
function sharedMachine(folders: LexerFolder[]): Machine | undefined {
  try {
    return searchMachine(
      folders.flatMap(({ entries }) => entries.flatMap(({ analyse }) => analyse ?? [])),
      "",
    );
  } catch (error) {
    if (error instanceof HlError) return undefined;
    throw error;
  }
}

function occursIn(text: Uint8Array, machine: Machine, startState: string): boolean {
  let occurs = false;
  const observe = (): void => {
    occurs = true;
  };
  const lexer = { machine, startState, find: () => undefined };
  const scanner = createScanner(lexer, { write: () => {}, end: () => {} }, { observe });
  scanner.write(text);
  scanner.end();
  return occurs;
}

/** From 0 to 1. Sums are in single precision, as Chroma's are, so that ties fall the same way. */
export function contentScore(analyse: ContentScore, text: string, file: string, shared?: Machine): number {
  const { first, ignoreCase, patterns } = analyse;
  const machine = shared ?? searchMachine([analyse], file);
  const bytes = new TextEncoder().encode(text);
  let sum = 0;
  for (const { pattern, score } of patterns) {
    if (!occursIn(bytes, machine, stateFor(pattern, ignoreCase))) continue;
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
  const shared = sharedMachine(folders);
  const scoreOf = (folder: LexerFolder, { analyse, file }: FolderEntry): number => {
    try {
      return analyse ? contentScore(analyse, text, join(folder.path, file), shared) : 0;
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
