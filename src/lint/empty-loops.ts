// Finds rules that take no text and lead back to their own state, by searching for a text on which that happens.
//
// Where only the backtracker could tell, a rule counts as taking text, so that a doubt is no finding.

import type { Grammar, Rule } from "../grammar/grammar.js";
import { canBeEmpty, type Node, someNode } from "../regex/syntax.js";
import type { Search, Threads } from "./search.js";
import { takesText } from "./takes-text.js";

/** A place in a text, by the classes of the characters around it. */
interface Place {
  before: number;
  next: number;
}

export function findEmptyLoops(search: Search, { states }: Grammar, entered: Set<string>): Rule[] {
  // Nothing is tried at the end of the text.
  const places = search.classesBefore.flatMap((before) =>
    search.classesNext.slice(1).map((next) => ({ before, next })),
  );
  const looping = new Set<Rule>();
  for (const state of entered) {
    for (const rule of states.get(state) ?? []) {
      if (looping.has(rule) || !canBeEmpty(rule.pattern.tree)) continue;
      if (places.some((place) => new Round(search, states, place).comesBack(state, rule))) looping.add(rule);
    }
  }
  return [...looping];
}

/** False if the moves uncover a state from before the stack's start. */
function applyMoves({ moves }: Rule, stack: string[]): boolean {
  const current = stack[stack.length - 1];
  for (const move of moves) {
    if (move.kind === "push") stack.push(move.state ?? current);
    else if (move.depth > stack.length) return false;
    else stack.length -= move.depth;
  }
  return stack.length > 0;
}

function isConditional(node: Node): boolean {
  return ["look", "reference", "ifGroup", "ifAhead", "balance", "atomic"].includes(node.kind);
}

/** Follows the empty matches at one place. */
class Round {
  /** Threads that took the next character. If one of them matches, the round is broken. */
  private readonly rivals: number[] = [];

  constructor(
    private readonly search: Search,
    private readonly states: Grammar["states"],
    private readonly place: Place,
  ) {}

  comesBack(state: string, first: Rule): boolean {
    const stack = [state];
    const own = applyMoves(first, stack) && this.begin(state, first);
    if (!own) return false;
    for (let steps = 0; stack.at(-1) !== state; steps++) {
      const rule = this.firstMatch(this.states.get(stack[stack.length - 1]) ?? []);
      if (!rule || !this.isSurelyEmpty(rule) || steps > this.states.size || !applyMoves(rule, stack)) return false;
    }
    return this.search.canWin([{ own, rivals: this.rivals, before: this.place.next }]) === true;
  }

  /** What `rule` has yet to match if it is to win with no text: a longer lookahead, or nothing. */
  private begin(state: string, rule: Rule): Threads | undefined {
    const looksOnly = !takesText(rule.pattern.tree, true);
    const own = looksOnly
      ? this.search.step([this.search.compiled(rule).entry], this.place.before, this.place.next)
      : this.isSurelyEmpty(rule) && this.firstMatch([rule]) && "matched";
    if (!own || own.length === 0) return undefined;
    const rules = this.states.get(state) ?? [];
    return this.firstMatch(rules.slice(0, rules.indexOf(rule))) ? undefined : own;
  }

  /** The first rule that may match without the next character. */
  private firstMatch(rules: Rule[]): Rule | undefined {
    return rules.find((rule) => {
      const { entry } = this.search.compiled(rule);
      const { survivors, hasMatched } = this.search.advance([entry], this.place.before, this.place.next);
      for (const survivor of survivors) this.rivals.push(survivor);
      return hasMatched;
    });
  }

  private isSurelyEmpty(rule: Rule): boolean {
    return this.search.compiled(rule).isExact || !someNode(rule.pattern.tree, isConditional);
  }
}
