// Checks the shape of what `defineLexer` is given, and names the state and rule at fault.

import { UsageError } from "../../errors.js";
import { describeSite, LexerError, type RuleSite } from "../../grammar/definition.js";
import { didYouMean } from "../../suggest.js";
import { findTokenType, TOKEN_TYPES } from "../../token/types.js";
import * as is from "../checks.js";
import type { LexerDefinition, MatchRule, Rule } from "../types.js";

const RULES = is.listOf("rules", is.isObject);
const NAME = { wanted: "a name", test: (value: unknown) => typeof value === "string" && value !== "" };

const DEFINITION_CHECKS = {
  name: NAME,
  aliases: is.STRINGS,
  filenames: is.STRINGS,
  mimeTypes: is.STRINGS,
  rules: RULES,
  states: is.OBJECT,
  start: is.STRING,
  match: { wanted: '"first" or "longest"', test: (value: unknown) => value === "first" || value === "longest" },
  strict: is.BOOLEAN,
  ignoreCase: is.BOOLEAN,
  context: is.FUNCTION,
  highlightAs: is.OBJECT,
};

const RULE_CHECKS = {
  // Not instanceof, which fails for a RegExp of another realm.
  pattern: is.either(is.STRING, {
    wanted: "a RegExp",
    test: (value) => Object.prototype.toString.call(value) === "[object RegExp]",
  }),
  words: is.listOf("strings that are not empty", NAME.test),
  wholeWords: is.BOOLEAN,
  ignoreCase: is.BOOLEAN,
  type: NAME,
  groups: is.listOf("names and nulls", (value) => value === null || NAME.test(value)),
  skip: is.BOOLEAN,
  pop: is.either(is.BOOLEAN, is.COUNT),
  push: is.either(is.STRING, is.STRINGS),
  action: is.FUNCTION,
};

export interface CheckedDefinition {
  name: string;
  start: string;
  states: Map<string, { rule: Rule; site: RuleSite }[]>;
}

export function pushedBy({ push = [] }: MatchRule): readonly string[] {
  return typeof push === "string" ? [push] : push;
}

export function checkState(where: string, state: string, states: ReadonlyMap<string, unknown>): void {
  if (states.has(state)) return;
  throw new UsageError(`${where}: there is no state "${state}"${didYouMean(String(state), states.keys())}`);
}

function checkRule(rule: Rule, where: string, states: CheckedDefinition["states"]): void {
  is.checkOptions(where, rule, "include" in rule ? { include: is.STRING } : RULE_CHECKS);
  for (const state of "include" in rule ? [rule.include] : pushedBy(rule)) checkState(where, state, states);
  if ("include" in rule) return;
  if ((rule.pattern === undefined) === (rule.words === undefined)) {
    throw new UsageError(`${where}: give either pattern or words`);
  }
  if ([rule.type, rule.groups, rule.skip].filter(Boolean).length !== 1) {
    throw new UsageError(`${where}: give one of type, groups and skip`);
  }
}

function checkIncludes(state: string, states: CheckedDefinition["states"], isDone: Map<string, boolean>): void {
  if (isDone.has(state)) return;
  isDone.set(state, false);
  for (const { rule, site } of states.get(state) ?? []) {
    if (!("include" in rule)) continue;
    if (isDone.get(rule.include) === false) throw new LexerError(site, `state "${rule.include}" includes itself`);
    checkIncludes(rule.include, states, isDone);
  }
  isDone.set(state, true);
}

export function checkDefinition(definition: LexerDefinition): CheckedDefinition {
  is.checkOptions("defineLexer", definition, DEFINITION_CHECKS);
  const { name = "defineLexer", rules, highlightAs = {} } = definition;
  if (!rules === !definition.states) throw new UsageError(`${name}: give either rules or states`);
  const states: CheckedDefinition["states"] = new Map();
  for (const [state, list = []] of Object.entries(definition.states ?? { root: rules })) {
    is.checkValue(`${name}: state "${state}"`, list, RULES);
    states.set(
      state,
      list.map((rule, i) => ({ rule, site: { file: name, line: 0, state, rule: i + 1 } })),
    );
  }
  for (const { rule, site } of [...states.values()].flat()) checkRule(rule, describeSite(site), states);
  const isDone = new Map<string, boolean>();
  for (const state of states.keys()) checkIncludes(state, states, isDone);
  for (const type of Object.values(highlightAs).map(String)) {
    if (findTokenType(type) === type) continue;
    throw new UsageError(`${name}: highlightAs names the unknown type "${type}"${didYouMean(type, TOKEN_TYPES)}`);
  }
  const { start = states.has("root") ? "root" : ([...states.keys()][0] ?? "root") } = definition;
  checkState(name, start, states);
  return { name, start, states };
}
