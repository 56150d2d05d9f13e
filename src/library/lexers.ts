// Finding lexers: among the registered ones, then those that the platform has.

import { UsageError } from "../errors.js";
import type { Lexer as EngineLexer } from "../lexer/lexer.js";
import type { Machine } from "../machine/machine.js";
import { didYouMean } from "../suggest.js";
import { checkOptions, STRING } from "./checks.js";
import { type PackedLexer, unpackTables } from "./packed.js";
import { platform } from "./platform.js";
import * as registry from "./registry.js";
import { type Runnable, runnables, toLexer } from "./runnable.js";
import type { Lexer, LexerInfo, LexerQuery, LexingOptions } from "./types.js";

const QUERY_CHECKS = { name: STRING, mimeType: STRING, filename: STRING, content: STRING };

const byMachine = new WeakMap<Machine, Lexer>();

/** One public lexer for each of the engine's. A packed one is public as it is. */
export function publicLexer(engine: EngineLexer | PackedLexer | undefined): Lexer | undefined {
  if (!engine || "packedTables" in engine) return engine as Lexer | undefined;
  let lexer = byMachine.get(engine.machine);
  if (!lexer) {
    const { name } = engine.machine;
    const info = { key: name.toLowerCase(), name, aliases: [], filenames: [], mimeTypes: [] };
    lexer = toLexer({ engine: () => engine, info, terms: [`name ${info.key}`] });
    byMachine.set(engine.machine, lexer as Lexer);
  }
  return lexer;
}

/** For lexers that embed another. */
export function findEngine(name: string): EngineLexer | undefined {
  const lexer = byName(name);
  return lexer && runnableOf(lexer).engine();
}

function unpack(packed: PackedLexer): Runnable {
  let engine: EngineLexer | undefined;
  const make = (): EngineLexer => {
    const needs = new Map(Object.entries(packed.needs()));
    const find = (name: string): EngineLexer | undefined => {
      const needed = registry.registeredByName(name)?.lexer ?? needs.get(name);
      return needed ? runnableOf(needed).engine() : findEngine(name);
    };
    return { machine: { ...packed.machine, tables: unpackTables(packed) }, find };
  };
  return { engine: () => (engine ??= make()), info: packed, terms: packed.terms };
}

function runnableOf(lexer: object): Runnable {
  let runnable = runnables.get(lexer);
  if (runnable) return runnable;
  if (typeof (lexer as PackedLexer | undefined)?.packedTables !== "string") {
    throw new UsageError("that is not a lexer; get one from findLexer, loadLexer, defineLexer or hl/lexers/");
  }
  runnable = unpack(lexer as PackedLexer);
  runnables.set(lexer, runnable);
  return runnable;
}

function byName(name: string): Lexer<string> | undefined {
  return (
    registry.registeredByName(name)?.lexer ??
    publicLexer(platform.findLexer(name)) ??
    registry.registeredByLooseName(name)?.lexer
  );
}

function byMimeType(type: string): Lexer<string> | undefined {
  return (
    registry.registeredByMimeType(type)?.lexer ??
    publicLexer(platform.findLexerByMimeType(type)) ??
    registry.registeredByMimeSuffix(type)?.lexer
  );
}

function byQuery(query: LexerQuery): Lexer<string> | undefined {
  const { name, mimeType, filename, content } = query;
  const named = name === undefined ? undefined : byName(name);
  if (named) return named;
  const typed = mimeType && byMimeType(mimeType);
  if (typed) return typed;
  if (!filename && !content) return undefined;
  return registry.registeredForFile(query)?.lexer ?? publicLexer(platform.detectLexer(query));
}

/** Finds a lexer by name or alias, or by what is known of a text. A name is never read as a path. */
export function findLexer(query: string | LexerQuery): Lexer | undefined {
  if (typeof query === "string") return byName(query) as Lexer | undefined;
  checkOptions("findLexer", query, QUERY_CHECKS);
  return byQuery(query) as Lexer | undefined;
}

/** Lets lexers be found, by `findLexer`, the `lexer` option and the fences of Markdown. They outrank built-in ones. */
export function registerLexer(...lexers: Lexer<string>[]): void {
  for (const lexer of lexers) {
    const runnable = runnableOf(lexer);
    if (runnable.terms.length === 0) throw new UsageError("registerLexer: the lexer has no name to be found by");
    registry.register(lexer, runnable);
  }
}

/** Every lexer that can be found, in the order of their keys. */
export function listLexers(): LexerInfo[] {
  const all = [...platform.listLexers(), ...registry.registered().map(({ info }) => info)];
  const copies = all.map(({ key, name, aliases, filenames, mimeTypes }): [string, LexerInfo] => [
    key,
    { key, name, aliases: [...aliases], filenames: [...filenames], mimeTypes: [...mimeTypes] },
  ]);
  return [...new Map(copies).values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** `content` is for detection, when the options name no lexer. */
export function chooseLexer({ lexer, filename }: LexingOptions, content: string): Runnable {
  if (typeof lexer === "object") return runnableOf(lexer);
  const found = lexer === undefined ? (byQuery({ filename, content }) ?? byName("text")) : byName(lexer);
  if (found) return runnableOf(found);
  const names = listLexers().flatMap(({ key, aliases }) => [key, ...aliases]);
  throw new UsageError(`unknown lexer "${lexer}"${didYouMean(lexer ?? "", names) || platform.advice("lexer")}`);
}
