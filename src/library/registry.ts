// The lexers that the program has registered. They outrank the built-in ones, and a later one an earlier.

import type { Runnable } from "./runnable.js";
import type { Lexer, LexerQuery } from "./types.js";

interface Entry {
  lexer: Lexer<string>;
  runnable: Runnable;
}

/** By key. */
const entries = new Map<string, Entry>();
let byTerm = new Map<string, Entry>();
let globs: [RegExp, Entry][] = [];

export function register(lexer: Lexer<string>, runnable: Runnable): void {
  entries.delete(runnable.info.key);
  entries.set(runnable.info.key, { lexer, runnable });
  const terms = [...entries.values()].flatMap((entry) => entry.runnable.terms.map((term) => [term, entry] as const));
  byTerm = new Map(terms);
  globs = terms.flatMap(([term, entry]) => (term.startsWith("glob ") ? [[new RegExp(term.slice(5)), entry]] : []));
}

export function registered(): Runnable[] {
  return Array.from(entries.values(), ({ runnable }) => runnable);
}

export function registeredByName(name: string): Entry | undefined {
  if (entries.size === 0) return undefined;
  return entries.get(name) ?? byTerm.get(`name ${name.toLowerCase()}`);
}

/** A name may also be an extension, a file's name or a MIME type. */
export function registeredByLooseName(name: string): Entry | undefined {
  return (
    byTerm.get(`extension .${name.toLowerCase()}`) ??
    byTerm.get(`file ${name}`) ??
    registeredByMimeType(name) ??
    registeredByMimeSuffix(name)
  );
}

export function registeredByMimeType(written: string): Entry | undefined {
  return byTerm.get(`mime ${written.split(";")[0].trim().toLowerCase()}`);
}

/** `application/problem+json` is JSON, if nothing knows it better. */
export function registeredByMimeSuffix(written: string): Entry | undefined {
  const suffix = /^[^;]*\/[^;]*\+(json|xml|yaml)\s*(;|$)/i.exec(written)?.[1];
  return suffix ? registeredByName(suffix) : undefined;
}

function byFileName(path: string): Entry | undefined {
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  let found = byTerm.get(`file ${name}`);
  for (let dot = name.indexOf("."); !found && dot >= 0; dot = name.indexOf(".", dot + 1)) {
    found = byTerm.get(`extension ${name.slice(dot).toLowerCase()}`);
  }
  return found ?? globs.findLast(([pattern]) => pattern.test(name))?.[1];
}

function byInterpreter(content: string): Entry | undefined {
  const words = /^\ufeff?#!(.*)/.exec(content.slice(0, 200))?.[1].match(/\S+/g) ?? [];
  const name = words.map((word) => word.slice(word.lastIndexOf("/") + 1)).find((word) => !/^env$|^-|=/.test(word));
  return name
    ? (byTerm.get(`interpreter ${name}`) ?? byTerm.get(`interpreter ${name.replace(/[\d.]+$/, "")}`))
    : undefined;
}

export function registeredForFile({ filename = "", content = "" }: LexerQuery): Entry | undefined {
  return entries.size === 0 ? undefined : (byFileName(filename) ?? byInterpreter(content));
}
