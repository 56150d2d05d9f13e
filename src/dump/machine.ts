// A Machine, read back from the tables that the kernel runs.

import * as layout from "../machine/layout.js";
import type { Machine } from "../machine/machine.js";
import { EDGE } from "../regex/char-set.js";
import { TOKEN_TYPES } from "../token/types.js";
import { describeSet } from "./patterns.js";
import type { Lines } from "./rules.js";

const FIRST_WIDE = 0x80;

export function dumpMachine({ tables, name, states, embedded }: Machine): Lines {
  const words = new Int32Array(new Uint8Array(tables).buffer);
  const section = (field: number): Int32Array => words.subarray(words[field]);
  const until = (list: Int32Array, from: number, end: number): number[] => [
    ...list.subarray(from, list.indexOf(end, from)),
  ];
  const lists = section(layout.LISTS);
  const stateRules = states.map(([, slot]) => until(section(layout.SLOTS), slot, layout.END_OF_STATE));

  const emitter = (word: number, groups: number): string => {
    const operand = word >> 2;
    if ((word & 3) === layout.EMIT_TOKEN) return TOKEN_TYPES[operand];
    if ((word & 3) === layout.EMIT_USING) return `using(${embedded[operand]})`;
    if ((word & 3) === layout.EMIT_SELF) return `usingself(${operand})`;
    return `groups(${Array.from(lists.subarray(operand, operand + groups), (each) => emitter(each, 0)).join(", ")})`;
  };
  const move = (word: number): string =>
    word === layout.MOVE_PUSH_CURRENT ? "push" : `${(word & 3) === layout.MOVE_POP ? "pop" : "push"} ${word >> 2}`;
  const rule = (number: number): string[] => {
    const record = section(layout.RULES).subarray(number * layout.RULE_WORDS);
    const flags = record[layout.RULE_FLAGS];
    const second = ` ${flags & layout.BUDGETED ? "budgeted" : "backtracker"}@${record[layout.RULE_EXACT]}`;
    const moves = until(lists, record[layout.RULE_MOVES], layout.END_OF_MOVES).map(move);
    return [
      `rule ${number}`,
      `dfa@${record[layout.RULE_FILTER]}${flags & layout.NEEDS_BACKTRACKER ? second : ""}`,
      emitter(record[layout.RULE_EMITTER], record[layout.RULE_GROUPS]),
      ...(moves.length > 0 ? [moves.join(", ")] : []),
    ];
  };
  return [
    ["machine", name, `${tables.length} bytes`, `${words[layout.CODE_LENGTH]} instructions`],
    ...states.map(([state, slot], i) => [`state ${slot}`, state, `rules ${stateRules[i].join(" ")}`]),
    ...[...new Set(stateRules.flat())].map(rule),
    ...characterClasses(section, words[layout.RANGE_COUNT]),
  ];
}

function characterClasses(section: (field: number) => Int32Array, rangeCount: number): Lines {
  const wideStarts = [...section(layout.RANGE_STARTS).subarray(0, rangeCount)];
  for (let i = 1; i < rangeCount; i++) wideStarts[i] += wideStarts[i - 1];
  const starts = [...new Array(FIRST_WIDE).keys(), ...wideStarts, EDGE];
  const classes = [
    ...section(layout.ASCII_CLASSES).subarray(0, FIRST_WIDE),
    ...section(layout.RANGE_CLASSES).subarray(0, rangeCount),
  ];
  const members = new Map<number, number[]>();
  classes.forEach((number, i) => {
    const set = members.get(number) ?? [];
    if (set.at(-1) === starts[i]) set[set.length - 1] = starts[i + 1];
    else set.push(starts[i], starts[i + 1]);
    members.set(number, set);
  });
  return Array.from(members, ([number, set]) => [`class ${number}`, describeSet(set)]);
}
