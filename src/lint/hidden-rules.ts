// Finds rules that can never win, by searching for a text on which they would.

import type { Grammar, Rule } from "../grammar/grammar.js";
import { buildAlphabet } from "../machine/alphabet.js";
import { EDGE_CLASS } from "../machine/layout.js";
import * as op from "../regex/opcodes.js";
import { planMatch } from "../regex/plan.js";
import { Program } from "../regex/program.js";

/** A search that goes on longer than this gives the rule the benefit of the doubt. */
const MOST_SITUATIONS = 500;

/** Where a text has led: the threads of the rule, or none once it has matched, and those of the earlier rules. */
interface Situation {
  own: number[] | "matched";
  earlier: number[];
  before: number;
}

/** `states` are those that the lexer can be in. A rule is hidden if it is so in each of them that has it. */
export function findHiddenRules(grammar: Grammar, states: Rule[][]): Rule[] {
  const program = new Program();
  const compiled = new Map<Rule, { entry: number; isExact: boolean }>();
  for (const rule of new Set(states.flat())) {
    const plan = planMatch(rule.pattern.tree, "none");
    compiled.set(rule, { entry: program.add(plan.filter, "dfa", 0), isExact: !plan.needsBacktracker });
  }
  const search = new Search(program, grammar.definition.file);
  const hidden = new Set(compiled.keys());
  for (const rules of states) {
    const earlier: number[] = [];
    for (const rule of rules) {
      const { entry, isExact } = compiled.get(rule) as { entry: number; isExact: boolean };
      if (hidden.has(rule) && search.canWin(entry, earlier)) hidden.delete(rule);
      if (isExact) earlier.push(entry);
    }
  }
  return [...hidden];
}

class Search {
  private readonly alphabet: ReturnType<typeof buildAlphabet>;

  constructor(
    private readonly program: Program,
    file: string,
  ) {
    this.alphabet = buildAlphabet(program.sets, program.setsBehind, file);
  }

  canWin(entry: number, earlier: number[]): boolean {
    const { classCount, classOfKind, kindOfClass } = this.alphabet;
    const open: Situation[] = classOfKind.map((before) => ({ own: [entry], earlier, before }));
    const seen = new Set<string>();
    for (let situation = open.pop(); situation; situation = open.pop()) {
      for (let next = EDGE_CLASS; next < classCount; next++) {
        const own = situation.own === "matched" ? "matched" : this.step(situation.own, situation.before, next);
        const rivals = own.length === 0 ? "matched" : this.step(situation.earlier, situation.before, next);
        if (rivals === "matched") continue;
        if (own === "matched" && rivals.length === 0) return true;
        const key = `${own} ${rivals} ${kindOfClass[next]}`;
        if (!seen.has(key)) open.unshift({ own, earlier: rivals, before: classOfKind[kindOfClass[next]] });
        if (seen.add(key).size > MOST_SITUATIONS) return true;
      }
    }
    return false;
  }

  private holds(set: number, member: number): boolean {
    return ((this.alphabet.bitmaps[set * this.alphabet.setWords + (member >> 5)] >> member) & 1) === 1;
  }

  private step(threads: number[], before: number, next: number): number[] | "matched" {
    const survivors: number[] = [];
    const reached = new Set(threads);
    for (const pc of reached) {
      const opcode = this.program.code[pc] & 0xff;
      const operand = this.program.code[pc] >> 8;
      if (opcode === op.MATCH) return "matched";
      if (opcode === op.TAKE) {
        if (this.holds(operand, next)) survivors.push(pc + 1);
      } else if (opcode === op.FORK || opcode === op.FORK_JUMP || opcode === op.JUMP) {
        reached.add(pc + operand);
        if (opcode !== op.JUMP) reached.add(pc + 1);
      } else if (this.passes(opcode, operand, before, next)) {
        reached.add(pc + 1);
      }
    }
    return survivors.sort((a, b) => a - b);
  }

  private passes(opcode: number, set: number, before: number, next: number): boolean {
    if (opcode === op.PEEK_BEHIND) return this.holds(set, before);
    if (opcode === op.PEEK_AHEAD) return this.holds(set, next);
    return (this.holds(set, before) !== this.holds(set, next)) === (opcode === op.BOUNDARY);
  }
}
