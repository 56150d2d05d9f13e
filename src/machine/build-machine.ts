// Grammar → Machine. States and rules are numbers from here on.

import type { Emitter } from "../grammar/definition.js";
import { atSite, type Grammar, type Move, type Rule } from "../grammar/grammar.js";
import { DEEPEST_STACK, OTHER_TYPE, TEXT_TYPE } from "../kernel/protocol.js";
import { type GroupUse, type Plan, planMatch } from "../regex/plan.js";
import { Program } from "../regex/program.js";
import { caseFolds } from "../regex/unicode.js";
import { typeNumber } from "../token/types.js";
import { buildAlphabet } from "./alphabet.js";
import * as layout from "./layout.js";
import type { Machine } from "./machine.js";

const IGNORE_TYPE = typeNumber("Ignore");

/** A rule's place in this list is its number in the machine. */
export function numberedRules(grammar: Grammar): Rule[] {
  return [...new Set([...grammar.states.values()].flat())];
}

export function planRule({ pattern, emitter }: Rule): Plan {
  const uses: Partial<Record<Emitter["kind"], GroupUse>> = { bygroups: "inside", usingbygroup: "all" };
  return planMatch(pattern.tree, (emitter && uses[emitter.kind]) ?? "none");
}

export function buildMachine(grammar: Grammar): Machine {
  const { file, names, ensureNewline, rootLexer, longestMatch = false } = grammar.definition;
  const rules = numberedRules(grammar);
  const tables = new RuleTables(grammar, rules);
  const firstUndefinedSlot = tables.slots.length;
  const program = new Program();
  const records = rules.flatMap((rule, number) =>
    atSite(rule.site, () => tables.record(rule, number, program, longestMatch)),
  );
  const alphabet = buildAlphabet(program.sets, program.setsBehind, file);
  const folds = program.foldsCase ? caseFolds() : [];

  const header = new Int32Array(layout.HEADER_WORDS);
  header[layout.CLASS_COUNT] = alphabet.classCount;
  header[layout.KIND_COUNT] = alphabet.classOfKind.length;
  header[layout.SET_WORDS] = alphabet.setWords;
  header[layout.RANGE_COUNT] = alphabet.rangeStarts.length;
  header[layout.CODE_LENGTH] = program.code.length;
  header[layout.SLOT_COUNT] = tables.slots.length;
  header[layout.FIRST_UNDEFINED_SLOT] = firstUndefinedSlot;
  header[layout.MOST_GROUPS] = rules.reduce((most, rule) => Math.max(most, rule.pattern.groupCount), 0);
  header[layout.LONGEST_MATCH_WINS] = Number(longestMatch);
  header[layout.CASED_COUNT] = folds.length;
  const bytes = join(header, [
    [layout.ASCII_CLASSES, alphabet.asciiClasses],
    [layout.RANGE_STARTS, alphabet.rangeStarts.map((start, i, starts) => start - (i > 0 ? starts[i - 1] : 0))],
    [layout.RANGE_CLASSES, alphabet.rangeClasses],
    [layout.KIND_OF_CLASS, alphabet.kindOfClass],
    [layout.CLASS_OF_KIND, alphabet.classOfKind],
    [layout.SETS, alphabet.bitmaps],
    [layout.SLOTS, tables.slots],
    [layout.RULES, records],
    [layout.LISTS, tables.lists],
    [layout.CASED_POINTS, folds.map(([code]) => code)],
    [layout.FOLDED_POINTS, folds.map(([, folded]) => folded)],
    [layout.CODE, program.code],
  ]);
  return {
    tables: bytes,
    name: names.name || file,
    ensureNewline,
    rootLexer,
    isTemplate: rules.some(({ emitter }) => emitter?.kind === "token" && emitter.type === OTHER_TYPE),
    embedded: tables.embedded,
    states: [...tables.firstSlots],
  };
}

function join(header: Int32Array, sections: [field: number, words: ArrayLike<number>][]): Uint8Array {
  const words = new Int32Array(sections.reduce((length, [, section]) => length + section.length, header.length));
  words.set(header);
  let place = header.length;
  for (const [field, section] of sections) {
    words[field] = place;
    words.set(section, place);
    place += section.length;
  }
  return new Uint8Array(words.buffer);
}

class RuleTables {
  readonly slots: number[] = [];
  readonly firstSlots = new Map<string, number>();
  readonly lists: number[] = [layout.END_OF_MOVES];
  readonly embedded: string[] = [];

  constructor(grammar: Grammar, rules: Rule[]) {
    const numbers = new Map(rules.map((rule, number) => [rule, number]));
    for (const [state, stateRules] of grammar.states) {
      this.firstSlots.set(state, this.slots.length);
      for (const rule of stateRules) this.slots.push(numbers.get(rule) as number);
      this.slots.push(layout.END_OF_STATE);
    }
  }

  record(rule: Rule, number: number, program: Program, longestMatch: boolean): number[] {
    const { emitter, moves } = rule;
    const plan = planRule(rule);
    const record = new Array<number>(layout.RULE_WORDS).fill(0);
    if (!longestMatch) record[layout.RULE_FILTER] = program.add(plan.filter, "dfa", number);
    if (longestMatch || plan.needsBacktracker) {
      record[layout.RULE_EXACT] = program.add(plan.exact, plan.budgeted ? "budgeted" : "backtracker", number);
      record[layout.RULE_FLAGS] = layout.NEEDS_BACKTRACKER | (plan.budgeted ? layout.BUDGETED : 0);
    }
    if (rule.observed) record[layout.RULE_FLAGS] |= layout.OBSERVED;
    record[layout.RULE_GROUPS] = rule.pattern.groupCount;
    record[layout.RULE_EMITTER] = this.emitter(emitter ?? { kind: "token", type: TEXT_TYPE });
    if (moves.length > 0) {
      record[layout.RULE_MOVES] = this.list([...moves.map((move) => this.move(move)), layout.END_OF_MOVES]);
    }
    if (emitter?.kind === "usingbygroup") {
      record[layout.RULE_NAME_GROUP] = emitter.nameGroup;
      record[layout.RULE_CODE_GROUP] = emitter.codeGroup;
    }
    return record;
  }

  private list(words: number[]): number {
    const place = this.lists.length;
    for (const word of words) this.lists.push(word);
    return place;
  }

  /** A state that is not defined becomes one without rules. */
  private slotOf(state: string): number {
    if (!this.firstSlots.has(state)) this.firstSlots.set(state, this.slots.push(layout.END_OF_STATE) - 1);
    return this.firstSlots.get(state) as number;
  }

  private emitter(emitter: Emitter): number {
    switch (emitter.kind) {
      case "token":
        return ((emitter.type === IGNORE_TYPE ? TEXT_TYPE : emitter.type) << 2) | layout.EMIT_TOKEN;
      case "using":
        if (!this.embedded.includes(emitter.lexer)) this.embedded.push(emitter.lexer);
        return (this.embedded.indexOf(emitter.lexer) << 2) | layout.EMIT_USING;
      case "usingself":
        return (this.slotOf(emitter.state) << 2) | layout.EMIT_SELF;
      default:
        return (this.list(emitter.emitters.map((each) => this.emitter(each))) << 2) | layout.EMIT_GROUPS;
    }
  }

  private move(move: Move): number {
    if (move.kind === "pop") return (Math.min(move.depth, DEEPEST_STACK) << 2) | layout.MOVE_POP;
    return move.state === undefined ? layout.MOVE_PUSH_CURRENT : (this.slotOf(move.state) << 2) | layout.MOVE_PUSH;
  }
}
