// Runs a lexer's patterns side by side, as the DFA does, to search for a text on which one rule wins.

import type { Grammar, Rule } from "../grammar/grammar.js";
import { buildAlphabet } from "../machine/alphabet.js";
import { numberedRules } from "../machine/build-machine.js";
import { EDGE_CLASS } from "../machine/layout.js";
import * as op from "../regex/opcodes.js";
import { planMatch } from "../regex/plan.js";
import { Program } from "../regex/program.js";

const MOST_SITUATIONS = 500;

/** The instructions that are waiting for the next character, or word that one of them has matched. */
export type Threads = number[] | "matched";

/** Where a text has led: the threads of the rule, those of its rivals, and the class of the last character. */
export interface Situation {
  own: Threads;
  rivals: number[];
  before: number;
}

export interface CompiledRule {
  entry: number;
  /** If not, the instructions match in more places than the pattern does. */
  isExact: boolean;
}

export class Search {
  /** A class for each kind of character that a match can follow. */
  readonly classesBefore: number[];
  /** The classes that can come next, the edge of the text first. */
  readonly classesNext: number[];
  private readonly program = new Program();
  private readonly rules = new Map<Rule, CompiledRule>();
  private readonly alphabet: ReturnType<typeof buildAlphabet>;

  constructor(grammar: Grammar) {
    for (const rule of numberedRules(grammar)) {
      const plan = planMatch(rule.pattern.tree, "none");
      this.rules.set(rule, { entry: this.program.add(plan.filter, "dfa", 0), isExact: !plan.needsBacktracker });
    }
    this.alphabet = buildAlphabet(this.program.sets, this.program.setsBehind, grammar.definition.file);
    this.classesBefore = this.alphabet.classOfKind;
    this.classesNext = Array.from({ length: this.alphabet.classCount - EDGE_CLASS }, (_, i) => EDGE_CLASS + i);
  }

  compiled(rule: Rule): CompiledRule {
    return this.rules.get(rule) as CompiledRule;
  }

  /** Whether some text goes on from one of `starts` so that the rule matches and no rival does. */
  canWin(starts: Situation[]): boolean | "unknown" {
    const { classOfKind, kindOfClass } = this.alphabet;
    const open = [...starts];
    const seen = new Set<string>();
    for (const situation of open) {
      for (const next of this.classesNext) {
        const own = situation.own === "matched" ? "matched" : this.step(situation.own, situation.before, next);
        const rivals = own.length === 0 ? "matched" : this.step(situation.rivals, situation.before, next);
        if (rivals === "matched") continue;
        if (own === "matched" && rivals.length === 0) return true;
        const key = `${own} ${rivals} ${kindOfClass[next]}`;
        if (!seen.has(key)) open.push({ own, rivals, before: classOfKind[kindOfClass[next]] });
        if (seen.add(key).size > MOST_SITUATIONS) return "unknown";
      }
    }
    return false;
  }

  step(threads: number[], before: number, next: number): Threads {
    const { survivors, hasMatched } = this.advance(threads, before, next);
    return hasMatched ? "matched" : survivors.sort((a, b) => a - b);
  }

  /** Goes through the threads in order of preference. Those that survive are preferred to a match here. */
  advance(threads: number[], before: number, next: number): { survivors: number[]; hasMatched: boolean } {
    const survivors: number[] = [];
    const reached = new Set<number>();
    const open = threads.toReversed();
    for (let pc = open.pop(); pc !== undefined; pc = open.pop()) {
      if (reached.has(pc)) continue;
      reached.add(pc);
      const opcode = this.program.code[pc] & 0xff;
      const operand = this.program.code[pc] >> 8;
      if (opcode === op.MATCH) return { survivors, hasMatched: true };
      if (opcode === op.TAKE) {
        if (this.holds(operand, next)) survivors.push(pc + 1);
      } else if (opcode === op.FORK) open.push(pc + operand, pc + 1);
      else if (opcode === op.FORK_JUMP) open.push(pc + 1, pc + operand);
      else if (opcode === op.JUMP) open.push(pc + operand);
      else if (this.passes(opcode, operand, before, next)) open.push(pc + 1);
    }
    return { survivors, hasMatched: false };
  }

  private holds(set: number, member: number): boolean {
    return ((this.alphabet.bitmaps[set * this.alphabet.setWords + (member >> 5)] >> member) & 1) === 1;
  }

  private passes(opcode: number, set: number, before: number, next: number): boolean {
    if (opcode === op.PEEK_BEHIND) return this.holds(set, before);
    if (opcode === op.PEEK_AHEAD) return this.holds(set, next);
    return (this.holds(set, before) !== this.holds(set, next)) === (opcode === op.BOUNDARY);
  }
}
