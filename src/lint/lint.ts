// Finds the faults of a lexer that do not stop it from loading.

import type { RuleSite, SpanEmitter } from "../grammar/definition.js";
import type { Grammar, Rule } from "../grammar/grammar.js";
import { numberedRules } from "../machine/build-machine.js";
import { planMatch } from "../regex/plan.js";
import { childrenOf, type Node, someNode } from "../regex/syntax.js";
import { didYouMean } from "../suggest.js";
import { typeNumber } from "../token/types.js";
import { findEmptyLoops } from "./empty-loops.js";
import { findHiddenRules } from "./hidden-rules.js";
import { Search } from "./search.js";
import { takesText } from "./takes-text.js";

export interface Finding {
  site: RuleSite;
  /** A note is about speed, and does not fail the lint. */
  level: "error" | "note";
  message: string;
}

/** Inherited rules are their own file's business, so only `grammar`'s own are reported. */
export function lintGrammar(grammar: Grammar, hasLexer: (name: string) => boolean): Finding[] {
  const entered = enteredStates(grammar);
  const rules = numberedRules(grammar);
  const search = new Search(grammar);
  const error = (site: RuleSite, message: string): Finding => ({ site, level: "error", message });
  const enteredRules = Array.from(entered, (state) => grammar.states.get(state) ?? []);
  const findings = [
    ...unreachableStates(grammar, entered).map((site) => error(site, "the state cannot be reached from root")),
    ...findHiddenRules(search, enteredRules).map((rule) =>
      error(
        rule.site,
        findHiddenRules(search, [[rule]]).length > 0 ? "no text can match it" : "earlier rules hide this one",
      ),
    ),
    ...findEmptyLoops(search, grammar, entered).map(({ site }) =>
      error(site, "it can match no text and lead back to itself"),
    ),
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

function groupFaults(tree: Node, emitters: SpanEmitter[]): string[] {
  // A group of the type Ignore is there for a backreference, and gives no text.
  const isIgnored = (emitter: SpanEmitter): boolean =>
    emitter.kind === "token" && emitter.type === typeNumber("Ignore");
  const hasGroup = (node: Node): boolean =>
    node.kind !== "look" &&
    ((node.kind === "group" && !isIgnored(emitters[node.index - 1])) || childrenOf(node).some(hasGroup));
  // Within a group, what repeats is that group's text.
  const repeatsGroup = (node: Node): boolean =>
    node.kind === "repeat" && node.max > 1
      ? hasGroup(node.body)
      : !["group", "look"].includes(node.kind) && childrenOf(node).some(repeatsGroup);
  const faults: [boolean, string][] = [
    [takesText(tree, false), "it matches text outside its groups, which Chroma drops"],
    [someNode(tree, (node) => node.kind === "group" && hasGroup(node.body)), "its groups nest, so Chroma repeats text"],
    [repeatsGroup(tree), "a group repeats, so all but its last text is outside the groups"],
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
    ...(emitter && "emitters" in emitter ? groupFaults(pattern.tree, emitter.emitters) : []),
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
