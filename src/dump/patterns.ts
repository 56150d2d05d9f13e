// The stages of a pattern: its syntax tree, and its instructions.

import type { Grammar } from "../grammar/grammar.js";
import { numberedRules, planRule } from "../machine/build-machine.js";
import { type CharSet, complement, contains, EDGE, ONLY_EDGE, sameSet, subtract } from "../regex/char-set.js";
import * as op from "../regex/opcodes.js";
import { Program, type Runner } from "../regex/program.js";
import { childrenOf, type Node } from "../regex/syntax.js";
import { digitSet, spaceSet, wordSet } from "../regex/unicode.js";
import { type Lines, ruleName } from "./rules.js";

const MOST_RANGES_SHOWN = 12;
const SHORTHANDS: [string, () => CharSet][] = [
  ["\\w", wordSet],
  ["\\s", spaceSet],
  ["\\d", digitSet],
];
const CONTROLS: Record<number, string> = { 9: "\\t", 10: "\\n", 13: "\\r" };
/** The constants for slots and for a reference's flags are no opcodes. */
const OPCODE_NAMES = new Map(
  Object.entries(op)
    .filter(([name]) => !/_SLOTS?$|^REFERENCE_/.test(name))
    .map(([name, code]): [number, string] => [code, name.toLowerCase()]),
);
const SET_OPCODES = [op.TAKE, op.TAKE_BACK, op.TAKE_RUN, op.PEEK_AHEAD, op.PEEK_BEHIND, op.BOUNDARY, op.NO_BOUNDARY];
const JUMP_OPCODES = [op.FORK, op.FORK_JUMP, op.JUMP, op.LEAVE_IF_EMPTY, op.LOOK, op.LOOK_NOT, op.ATOMIC, op.IF_AHEAD];
const BARE_OPCODES = [op.MATCH, op.ITERATE, op.AT_MATCH_START];

function describeCharacter(code: number): string {
  if (code < 0x20 || code > 0x7e) return CONTROLS[code] ?? `\\x{${code.toString(16)}}`;
  return String.fromCharCode(code).replace(/[\\[\]^-]/, "\\$&");
}

function describeMembers(set: CharSet): string {
  const shorthand = SHORTHANDS.find(([, members]) => set.length > 2 && subtract(members(), set).length === 0);
  if (shorthand) return shorthand[0] + describeMembers(subtract(set, shorthand[1]()));
  let text = "";
  for (let i = 0; i < Math.min(set.length, 2 * MOST_RANGES_SHOWN); i += 2) {
    text += describeCharacter(set[i]) + (set[i + 1] > set[i] + 1 ? `-${describeCharacter(set[i + 1] - 1)}` : "");
  }
  return set.length > 2 * MOST_RANGES_SHOWN ? `${text}…${set.length / 2 - MOST_RANGES_SHOWN} more ranges` : text;
}

export function describeSet(set: CharSet): string {
  if (sameSet(set, ONLY_EDGE)) return "edge";
  if (contains(set, EDGE)) return `${describeSet(subtract(set, ONLY_EDGE))}|edge`;
  if (!contains(set, EDGE - 1)) return `[${describeMembers(set)}]`;
  return complement(set).length === 0 ? "any" : `[^${describeMembers(complement(set))}]`;
}

function headOf(node: Node): string {
  switch (node.kind) {
    case "repeat":
      return `${node.lazy ? "lazy" : "repeat"} ${node.min}..${node.max === Infinity ? "" : node.max}`;
    case "group":
    case "reference":
    case "ifGroup":
      return `${node.kind} ${node.index}`;
    case "balance":
      return `balance ${node.index} ${node.popped}`;
    case "look":
      return `${node.negated ? "not-" : ""}${node.behind ? "behind" : "ahead"}`;
    case "peek":
      return `${node.behind ? "after" : "before"} ${describeSet(node.set)}`;
    case "boundary":
      return node.negated ? "not-boundary" : "boundary";
    default:
      return node.kind;
  }
}

function describeNode(node: Node): string {
  if (node.kind === "set") return describeSet(node.set);
  return `(${[headOf(node), ...childrenOf(node).map(describeNode)].join(" ")})`;
}

export function dumpRegex(grammar: Grammar): Lines {
  return numberedRules(grammar).map(({ site, pattern }) => [ruleName(site), describeNode(pattern.tree)]);
}

/** The DFA's instructions for each rule, then the backtracker's if it has a part. Addresses count from each start. */
export function dumpProgram(grammar: Grammar): Lines {
  const program = new Program();
  const setNames: string[] = [];
  const operandOf = (opcode: number, operand: number, address: number): string => {
    if (JUMP_OPCODES.includes(opcode)) return ` -> ${address + operand}`;
    if (!SET_OPCODES.includes(opcode)) return BARE_OPCODES.includes(opcode) ? "" : ` ${operand}`;
    setNames[operand] ??= describeSet(program.sets[operand]);
    return ` ${setNames[operand]}`;
  };
  return numberedRules(grammar).flatMap((rule, number) => {
    const list = (tree: Node, runner: Runner): Lines =>
      program.code.slice(program.add(tree, runner, number)).map((word, address) => {
        const instruction = OPCODE_NAMES.get(word & 0xff) + operandOf(word & 0xff, word >> 8, address);
        return [ruleName(rule.site), runner, `${address}`, instruction];
      });
    const { filter, exact, needsBacktracker, budgeted } = planRule(rule);
    return [...list(filter, "dfa"), ...(needsBacktracker ? list(exact, budgeted ? "budgeted" : "backtracker") : [])];
  });
}
