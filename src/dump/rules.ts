// The stages that still have rules as the author wrote them: Definition and Grammar.

import { basename } from "node:path";
import type { Definition, Emitter, Mutator, RuleSite } from "../grammar/definition.js";
import type { Grammar } from "../grammar/grammar.js";
import { TOKEN_TYPES } from "../token/types.js";

/** The cells of each line. */
export type Lines = string[][];

export function ruleName({ state, rule }: RuleSite): string {
  return `${state}#${rule}`;
}

export function rulePlace({ file, line }: RuleSite): string {
  return `${basename(file)}:${line}`;
}

export function describeEmitter(emitter: Emitter | undefined): string {
  if (!emitter) return "-";
  if (emitter.kind === "token") return TOKEN_TYPES[emitter.type];
  if (emitter.kind === "using") return `using(${emitter.lexer})`;
  if (emitter.kind === "usingself") return `usingself(${emitter.state})`;
  const groups = emitter.kind === "usingbygroup" ? `name ${emitter.nameGroup}, code ${emitter.codeGroup}: ` : "";
  return `${emitter.kind}(${groups}${emitter.emitters.map(describeEmitter).join(", ")})`;
}

/** One cell, or none if the stack stays as it is. */
export function describeMoves(moves: Mutator[]): string[] {
  const describe = (move: Mutator): string => {
    if (move.kind === "pop") return `pop ${move.depth}`;
    if (move.kind === "combined") return `push combined(${move.states.join(", ")})`;
    return move.state === undefined ? "push" : `push ${move.state}`;
  };
  return moves.length > 0 ? [moves.map(describe).join(", ")] : [];
}

export function dumpDefinition({ names, ensureNewline, rootLexer, parents, states }: Definition): Lines {
  const config = {
    name: [names.name],
    alias: names.aliases,
    filename: names.filenames,
    alias_filename: names.aliasFilenames,
    mime_type: names.mimeTypes,
    interpreter: names.interpreters,
    linguist: [names.linguist],
    priority: [`${names.priority}`],
    analyse: names.analyse?.patterns.map(({ pattern, score }) => `${score} ${pattern}`) ?? [],
    ensure_nl: [`${ensureNewline}`],
    root_lexer: [rootLexer],
    extends: parents.map(({ lexer, replaced }) => [lexer, ...replaced.map((state) => `-${state}`)].join(" ")),
  };
  const rules = [...states.values()].flat().map(({ site, include, pattern, flags, emitter, mutators }) => {
    if (include !== undefined) return [ruleName(site), `include ${include}`];
    const letters = `${flags.ignoreCase ? "i" : ""}${flags.multiline ? "m" : ""}${flags.dotAll ? "s" : ""}`;
    return [ruleName(site), `/${pattern}/${letters}`, describeEmitter(emitter), ...describeMoves(mutators)];
  });
  const settings = Object.entries(config).flatMap(([name, values]) =>
    values.flatMap((value) => (value === undefined ? [] : [[name, value]])),
  );
  return [...settings, ...rules];
}

/** Each state's rules in the order of trying, with where each was written. */
export function dumpGrammar({ states }: Grammar): Lines {
  return [...states].flatMap(([state, rules]) =>
    rules.map(({ site, source, emitter, moves }) => [
      state,
      ruleName(site),
      `/${source}/`,
      describeEmitter(emitter),
      ...describeMoves(moves),
    ]),
  );
}
