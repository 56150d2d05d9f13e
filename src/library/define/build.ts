// A checked definition → a Machine.
//
// The engine follows Chroma in two things that would surprise in a general tokenizer, and both are headed off here.
// Popping the last state ends the lexing, so a hidden state lies under the start state and enters it again.
// An unmatched LF empties the stack, so each state ends with a rule that makes it an Error like any other character.

import {
  type Emitter,
  LexerError,
  type Mutator,
  type RuleDefinition,
  type RuleSite,
} from "../../grammar/definition.js";
import { atSite, resolveGrammar } from "../../grammar/grammar.js";
import { TEXT_TYPE } from "../../kernel/protocol.js";
import { buildMachine, numberedRules } from "../../machine/build-machine.js";
import type { Machine } from "../../machine/machine.js";
import { parsePattern } from "../../regex/parse.js";
import { canBeEmpty } from "../../regex/syntax.js";
import type { LexerDefinition, MatchRule } from "../types.js";
import { type CheckedDefinition, pushedBy } from "./check-definition.js";
import { fromRegExp, NO_CHARACTER, printCharacter } from "./from-regexp.js";

export const FLOOR_STATE = "(floor)";

const NO_FLAGS = { ignoreCase: false, dotAll: false, multiline: true };
const WORD_END = /[\p{L}\p{Mn}\p{Nd}\p{Pc}]$/u;

export interface Built {
  machine: Machine;
  /** By the machine's rule numbers. */
  rules: (MatchRule | undefined)[];
}

/** A pop of several states could take the hidden one too, so the host makes that rule's moves. */
export function movesOnHost({ pop }: MatchRule): boolean {
  return Number(pop) > 1;
}

function wordsPattern({ words = [], wholeWords = true }: MatchRule): string {
  const spell = (word: string): string =>
    Array.from(word, (character) => printCharacter(character.codePointAt(0) as number)).join("") +
    (wholeWords && WORD_END.test(word) ? "(?!\\w)" : "");
  const longestFirst = words.toSorted((a, b) => b.length - a.length);
  return longestFirst.map(spell).join("|") || NO_CHARACTER;
}

function toRule(
  rule: MatchRule,
  site: RuleSite,
  ignoreCase: boolean,
  numberOf: (type: string | null) => number,
): RuleDefinition {
  const { pattern: written = wordsPattern(rule), groups, action } = rule;
  const isText = typeof written === "string";
  const pattern = isText ? written : atSite(site, () => fromRegExp(written));
  const flags = { ...NO_FLAGS, ignoreCase: isText && (rule.ignoreCase ?? ignoreCase) };
  const { tree, groupCount } = atSite(site, () => parsePattern(pattern, flags));
  const moves: Mutator[] = pushedBy(rule).map((state) => ({ kind: "push", state }));
  if (rule.pop) moves.unshift({ kind: "pop", depth: 1 });
  if (groups && groups.length !== groupCount) {
    throw new LexerError(site, `groups has ${groups.length} entries for the pattern's ${groupCount}`);
  }
  if (canBeEmpty(tree) && moves.length === 0 && !action) {
    throw new LexerError(site, "the pattern can match nothing, so the rule needs a push, a pop or an action");
  }
  const token = (type: string | null): Emitter & { kind: "token" } => ({ kind: "token", type: numberOf(type) });
  return {
    site,
    pattern,
    flags,
    emitter: groups ? { kind: "bygroups", emitters: groups.map(token) } : token(rule.type ?? null),
    mutators: moves,
    observed: action !== undefined || movesOnHost(rule),
  };
}

/** `numberOf` numbers the types, of which null is skipped text. */
export function build(
  { name, start, states }: CheckedDefinition,
  { ignoreCase = false, match }: LexerDefinition,
  numberOf: (type: string | null) => number,
): Built {
  const site: RuleSite = { file: name, line: 0, state: start, rule: 0 };
  const blank = {
    site,
    pattern: "",
    flags: NO_FLAGS,
    mutators: [],
    emitter: { kind: "token", type: TEXT_TYPE },
  } satisfies RuleDefinition;
  const bodyOf = (state: string): string => `${state} (rules)`;
  const bySite = new Map<RuleSite, MatchRule>();
  const written = new Map<string, RuleDefinition[]>([
    ["root", []],
    [FLOOR_STATE, [{ ...blank, mutators: [{ kind: "push", state: start }] }]],
  ]);
  for (const [state, rules] of states) {
    const body = rules.map(({ rule, site }): RuleDefinition => {
      if ("include" in rule) return { ...blank, site, include: bodyOf(rule.include) };
      bySite.set(site, rule);
      const made = toRule(rule, site, ignoreCase, numberOf);
      return movesOnHost(rule) ? { ...made, mutators: [] } : made;
    });
    written.set(bodyOf(state), body);
    written.set(state, [
      { ...blank, include: bodyOf(state) },
      { ...blank, pattern: "(?=\\n)" },
    ]);
  }
  const grammar = resolveGrammar({
    file: name,
    names: { name, aliases: [], filenames: [], aliasFilenames: [], mimeTypes: [], interpreters: [], priority: 1 },
    ensureNewline: false,
    longestMatch: match === "longest",
    parents: [],
    states: written,
  });
  return { machine: buildMachine(grammar), rules: numberedRules(grammar).map((rule) => bySite.get(rule.site)) };
}
