// Finds the faults of a lexer that do not stop it from loading.

import type { RuleSite, SpanEmitter } from "../grammar/definition.js";
import type { Grammar, Rule } from "../grammar/grammar.js";
import { planMatch } from "../regex/plan.js";
import { canBeEmpty, childrenOf, type Node, someNode } from "../regex/syntax.js";
import { didYouMean } from "../suggest.js";
import { findHiddenRules } from "./hidden-rules.js";

export interface Finding {
  site: RuleSite;
  /** A note is about speed, and does not fail the lint. */
  level: "error" | "note";
  message: string;
}

/** Inherited rules are their own file's business, so only `grammar`'s own are reported. */
export function lintGrammar(grammar: Grammar, hasLexer: (name: string) => boolean): Finding[] {
  const entered = enteredStates(grammar);
  const rules = [...new Set([...grammar.states.values()].flat())];
  const error = (site: RuleSite, message: string): Finding => ({ site, level: "error", message });
  const enteredRules = Array.from(entered, (state) => grammar.states.get(state) ?? []);
  const findings = [
    ...unreachableStates(grammar, entered).map((site) => error(site, "the state cannot be reached from root")),
    ...findHiddenRules(grammar, enteredRules).map(({ site }) => error(site, "earlier rules hide this one")),
    ...emptyLoops(grammar, entered).map(({ site }) => error(site, "it can match no text and lead back to itself")),
    ...rules.flatMap((rule) => faultsOf(rule, grammar, hasLexer).map((message) => error(rule.site, message))),
    ...rules.flatMap(speedNotes),
  ];
  return findings.filter(({ site }) => site.file === grammar.definition.file).sort((a, b) => a.site.line - b.site.line);
}

function spanEmitters({ emitter }: Rule): SpanEmitter[] {
  return !emitter ? [] : "emitters" in emitter ? emitter.emitters : [emitter];
}

function pushedStates({ moves }: Rule): string[] {
  return moves.flatMap((move) => (move.kind === "push" && move.state !== undefined ? [move.state] : []));
}

function targetsOf(rule: Rule): string[] {
  const nested = spanEmitters(rule).flatMap((emitter) => (emitter.kind === "usingself" ? [emitter.state] : []));
  return [...pushedStates(rule), ...nested];
}

function enteredStates({ states }: Grammar): Set<string> {
  const entered = new Set(["root"]);
  for (const state of entered) for (const target of (states.get(state) ?? []).flatMap(targetsOf)) entered.add(target);
  return entered;
}

function unreachableStates({ definition }: Grammar, entered: Set<string>): RuleSite[] {
  const used = new Set(entered);
  for (const state of used) {
    for (const { include, mutators } of definition.states.get(state) ?? []) {
      const combined = mutators.flatMap((mutator) => (mutator.kind === "combined" ? mutator.states : []));
      for (const other of include === undefined ? combined : [include]) used.add(other);
    }
  }
  return [...definition.states].flatMap(([state, [first]]) => (first && !used.has(state) ? [first.site] : []));
}

/** Whether it matches whatever the text is, if only by taking none. */
function alwaysMatches(node: Node): boolean {
  if (node.kind === "sequence") return node.items.every(alwaysMatches);
  if (node.kind === "choice") return node.options.some(alwaysMatches);
  if (node.kind === "repeat") return node.min === 0 || alwaysMatches(node.body);
  return node.kind === "group" && alwaysMatches(node.body);
}

function emptyLoops({ states }: Grammar, entered: Set<string>): Rule[] {
  const fallback = (state: string): Rule | undefined =>
    states.get(state)?.find((rule) => alwaysMatches(rule.pattern.tree));
  // Follows the rules that always match, from a stack that holds only `state`.
  const comesBack = (state: string, first: Rule): boolean => {
    const stack = [state];
    let rule: Rule | undefined = first;
    for (let steps = 0; rule && steps <= states.size; steps++) {
      const current = stack[stack.length - 1];
      for (const move of rule.moves) {
        if (move.kind === "push") stack.push(move.state ?? current);
        else if (move.depth > stack.length) return false;
        else stack.length -= move.depth;
      }
      if (stack.length === 0 || stack.at(-1) === state) return stack.length > 0;
      rule = alwaysMatches(first.pattern.tree) ? fallback(stack[stack.length - 1]) : undefined;
    }
    return false;
  };
  const looping = (state: string): Rule[] =>
    (states.get(state) ?? []).filter((rule) => canMatchNothing(rule) && comesBack(state, rule));
  return [...new Set([...entered].flatMap(looping))];
}

/** Lookaround can rule out the empty match of a pattern that takes text otherwise, so such a one is left alone. */
function canMatchNothing({ pattern: { tree } }: Rule): boolean {
  return alwaysMatches(tree) || (canBeEmpty(tree) && !takesText(tree, true));
}

function takesText(node: Node, inGroupsToo: boolean): boolean {
  if (node.kind === "look" || (node.kind === "group" && !inGroupsToo)) return false;
  if (node.kind === "set" || node.kind === "reference") return true;
  return childrenOf(node).some((child) => takesText(child, inGroupsToo));
}

function groupFaults(tree: Node): string[] {
  const hasGroup = (node: Node): boolean =>
    node.kind !== "look" && (node.kind === "group" || childrenOf(node).some(hasGroup));
  const faults: [boolean, string][] = [
    [takesText(tree, false), "it matches text outside its groups, which Chroma drops"],
    [someNode(tree, (node) => node.kind === "group" && hasGroup(node.body)), "its groups nest, so Chroma repeats text"],
    [
      someNode(tree, (node) => node.kind === "repeat" && node.max > 1 && hasGroup(node.body)),
      "a group repeats, so all but its last text is outside the groups",
    ],
  ];
  return faults.filter(([applies]) => applies).map(([, message]) => message);
}

function faultsOf(rule: Rule, { states }: Grammar, hasLexer: (name: string) => boolean): string[] {
  const { emitter, pattern } = rule;
  const undefinedStates = targetsOf(rule).filter((state) => !states.has(state));
  const lexers = spanEmitters(rule).flatMap((each) => (each.kind === "using" ? [each.lexer] : []));
  return [
    ...undefinedStates.map((state) => `there is no state "${state}"${didYouMean(state, states.keys())}`),
    ...lexers.filter((name) => !hasLexer(name)).map((name) => `there is no lexer "${name}"`),
    ...(emitter && "emitters" in emitter ? groupFaults(pattern.tree) : []),
    ...(!emitter && takesText(pattern.tree, true)
      ? ["it takes text but has no emitter, so Chroma drops the text"]
      : []),
  ];
}

function speedNotes({ site, pattern }: Rule): Finding[] {
  const { needsBacktracker, budgeted } = planMatch(pattern.tree, "none");
  const message = budgeted
    ? "slow path: it reads its own groups, so it runs on a budget of steps"
    : "slow path: lookaround, an atomic group or a loop that can be empty needs the backtracker";
  return needsBacktracker ? [{ site, level: "note", message }] : [];
}
