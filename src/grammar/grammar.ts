// Definition → Grammar: includes inlined, patterns parsed, and everything checked that can stop a lexer from loading.

import { HlError } from "../errors.js";
import { PatternError } from "../regex/cursor.js";
import { parsePattern } from "../regex/parse.js";
import type { Pattern } from "../regex/syntax.js";
import { didYouMean } from "../suggest.js";
import { type Definition, type Emitter, LexerError, type RuleDefinition, type RuleSite } from "./definition.js";

const MOST_STATES = 50_000;
const DEEPEST_INCLUDE = 1000;
const MOST_INLINED_RULES = 1_000_000;

export type Move = { kind: "push"; state?: string } | { kind: "pop"; depth: number };

export interface Rule {
  site: RuleSite;
  source: string;
  pattern: Pattern;
  emitter?: Emitter;
  /** A pushed state need not exist: Chroma's own lexers have such rules. */
  moves: Move[];
  observed: boolean;
}

export interface Grammar {
  definition: Definition;
  /** `root` is first. A rule that several states include is one object. */
  states: Map<string, Rule[]>;
}

/** Gives a pattern's errors the place of its rule. */
export function atSite<Result>(site: RuleSite, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof PatternError ? new LexerError(site, error.message) : error;
  }
}

export function resolveGrammar(definition: Definition): Grammar {
  const { file } = definition;
  if (!definition.states.has("root")) throw new HlError(`${file}: there is no state "root"`);
  const written = new Map(definition.states);
  const inlined = new Map<string, Rule[]>();
  const including = new Set<string>();
  let ruleCount = 0;

  function included(state: string, site: RuleSite): Rule[] {
    if (!written.has(state)) {
      throw new LexerError(site, `no state "${state}" to include${didYouMean(state, definition.states.keys())}`);
    }
    if (including.has(state)) throw new LexerError(site, `state "${state}" includes itself`);
    if (including.size > DEEPEST_INCLUDE) {
      throw new LexerError(site, `includes nest deeper than the limit of ${DEEPEST_INCLUDE}`);
    }
    return rulesOf(state);
  }

  function rulesOf(state: string): Rule[] {
    const known = inlined.get(state);
    if (known) return known;
    including.add(state);
    const rules = new Set<Rule>();
    for (const rule of written.get(state) ?? []) {
      const added = rule.include === undefined ? [resolveRule(rule, written)] : included(rule.include, rule.site);
      for (const each of added) rules.add(each);
      ruleCount += added.length;
      if (ruleCount > MOST_INLINED_RULES) {
        throw new LexerError(rule.site, `the states hold more than the limit of ${MOST_INLINED_RULES} rules`);
      }
    }
    including.delete(state);
    inlined.set(state, [...rules]);
    return rulesOf(state);
  }

  const states = new Map([["root", rulesOf("root")]]);
  // Combined states join `written` on the way, and the loop reaches them too.
  for (const state of written.keys()) states.set(state, rulesOf(state));
  if (states.size > MOST_STATES) throw new HlError(`${file}: more states than the limit of ${MOST_STATES}`);
  return { definition, states };
}

function resolveRule(rule: RuleDefinition, written: Map<string, RuleDefinition[]>): Rule {
  const { site, emitter } = rule;
  const pattern = atSite(site, () => parsePattern(rule.pattern, rule.flags));
  if (emitter && "emitters" in emitter && emitter.emitters.length !== pattern.groupCount) {
    const counts = `${emitter.emitters.length} emitters for ${pattern.groupCount} groups`;
    throw new LexerError(site, `<${emitter.kind}> has ${counts}`);
  }
  if (emitter?.kind === "usingbygroup" && Math.max(emitter.nameGroup, emitter.codeGroup) > pattern.groupCount) {
    throw new LexerError(site, `<usingbygroup> names a group beyond the pattern's ${pattern.groupCount}`);
  }
  const moves = rule.mutators.map((mutator): Move => {
    if (mutator.kind !== "combined") return mutator;
    const state = `combined(${mutator.states.join(", ")})`;
    const includes = mutator.states.map((include) => ({ ...rule, include }));
    if (!written.has(state)) written.set(state, includes);
    return { kind: "push", state };
  });
  return { site, source: rule.pattern, pattern, emitter, moves, observed: rule.observed ?? false };
}
