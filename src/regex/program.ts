// Turns syntax trees into instructions. One Program holds all the patterns of a lexer.

import type { CharSet } from "./char-set.js";
import { PatternError } from "./cursor.js";
import * as op from "./opcodes.js";
import { canBeEmpty, type Node } from "./syntax.js";
import { wordSet } from "./unicode.js";

/** The kernel's DFA cache is sized for this. */
const MOST_INSTRUCTIONS = 500_000;

/** Who will run the instructions. A `budgeted` backtracker keeps whole captures. */
export type Runner = "dfa" | "backtracker" | "budgeted";

export class Program {
  readonly code: number[] = [];
  readonly sets: CharSet[] = [];
  /** The sets that the DFA tests the previous character against. */
  readonly setsBehind = new Set<number>();
  /** Whether a backreference ignores case. */
  foldsCase = false;
  private readonly setNumbers = new Map<CharSet | string, number>();
  private runner: Runner = "dfa";
  private visits = 0;

  /** Appends a pattern and returns where it starts. */
  add(tree: Node, runner: Runner, rule: number): number {
    const entry = this.code.length;
    this.runner = runner;
    this.compile(tree, false);
    this.emit(op.MATCH, rule);
    return entry;
  }

  private emit(opcode: number, operand: number = 0): number {
    return this.code.push((operand << 8) | opcode) - 1;
  }

  /** Aims the jump at `from` to the next instruction. */
  private land(from: number): void {
    this.code[from] |= (this.code.length - from) << 8;
  }

  private setNumber(set: CharSet, behind: boolean = false): number {
    let number = this.setNumbers.get(set);
    if (number === undefined) {
      const key = set.join();
      number = this.setNumbers.get(key) ?? this.sets.push(set) - 1;
      this.setNumbers.set(set, number).set(key, number);
    }
    if (behind && this.runner === "dfa") this.setsBehind.add(number);
    return number;
  }

  private compile(node: Node, backwards: boolean): void {
    // Visits are counted too, since a repeat of nothing emits nothing.
    if (this.code.length > MOST_INSTRUCTIONS || ++this.visits > 4 * MOST_INSTRUCTIONS) {
      throw new PatternError(`the patterns compile to more than the limit of ${MOST_INSTRUCTIONS} instructions`);
    }
    switch (node.kind) {
      case "set":
        this.emit(backwards ? op.TAKE_BACK : op.TAKE, this.setNumber(node.set));
        break;
      case "sequence":
        for (const item of backwards ? node.items.toReversed() : node.items) this.compile(item, backwards);
        break;
      case "choice":
        this.choice(node.options, backwards);
        break;
      case "repeat":
        this.repeat(node, backwards);
        break;
      case "group":
      case "balance":
        this.group(node, backwards);
        break;
      case "atomic":
        this.part(op.ATOMIC, node.body, backwards);
        break;
      case "look":
        this.part(node.negated ? op.LOOK_NOT : op.LOOK, node.body, node.behind);
        break;
      case "peek":
        this.emit(node.behind ? op.PEEK_BEHIND : op.PEEK_AHEAD, this.setNumber(node.set, node.behind));
        break;
      case "boundary":
        this.emit(node.negated ? op.NO_BOUNDARY : op.BOUNDARY, this.setNumber(wordSet(), true));
        break;
      case "matchStart":
        this.emit(op.AT_MATCH_START);
        break;
      case "reference": {
        const flags = (node.ignoreCase ? op.REFERENCE_IGNORES_CASE : 0) | (backwards ? op.REFERENCE_BACKWARDS : 0);
        this.foldsCase ||= node.ignoreCase;
        this.emit(op.REFERENCE, (node.index << 2) | flags);
        break;
      }
      case "ifGroup":
        this.emit(op.IF_GROUP, node.index);
        this.branches(node.yes, node.no, backwards);
        break;
      case "ifAhead":
        this.part(op.IF_AHEAD, node.test, false);
        this.branches(node.yes, node.no, backwards);
    }
  }

  private choice(options: Node[], backwards: boolean): void {
    const exits = options.slice(0, -1).map((option) => {
      const fork = this.emit(op.FORK);
      this.compile(option, backwards);
      const exit = this.emit(op.JUMP);
      this.land(fork);
      return exit;
    });
    this.compile(options[options.length - 1], backwards);
    for (const exit of exits) this.land(exit);
  }

  private repeat({ body, min, max, lazy }: Node & { kind: "repeat" }, backwards: boolean): void {
    if (body.kind === "set" && max === Infinity && !lazy && !backwards && this.runner !== "dfa") {
      for (let i = 0; i < min; i++) this.compile(body, false);
      this.emit(op.TAKE_RUN, this.setNumber(body.set));
      return;
    }
    // Once the minimum is reached, an iteration that takes nothing is the last.
    const watchesEmpty = this.runner !== "dfa" && max > 1 && canBeEmpty(body);
    const exits: number[] = [];
    const copies = max === Infinity ? Math.max(min, 1) : max;
    let lastCopy = 0;
    for (let count = 1; count <= copies; count++) {
      if (count > min) exits.push(this.emit(lazy ? op.FORK_JUMP : op.FORK));
      lastCopy = this.code.length;
      const watched = watchesEmpty && count >= min && count < max;
      if (watched) this.emit(op.ITERATE);
      this.compile(body, backwards);
      if (watched) exits.push(this.emit(op.LEAVE_IF_EMPTY));
    }
    if (max === Infinity) this.emit(lazy ? op.FORK : op.FORK_JUMP, lastCopy - this.code.length);
    for (const exit of exits) this.land(exit);
  }

  private group(node: Node & { kind: "group" | "balance" }, backwards: boolean): void {
    const slots = node.index * op.GROUP_SLOTS;
    if (this.runner === "backtracker") {
      this.emit(op.SAVE, slots + (backwards ? op.END_SLOT : op.START_SLOT));
      this.compile(node.body, backwards);
      this.emit(op.SAVE, slots + (backwards ? op.START_SLOT : op.END_SLOT));
      return;
    }
    // A reference inside the group must still see its previous capture.
    if (node.index > 0) this.emit(op.SAVE, slots + op.OPENING_SLOT);
    this.compile(node.body, backwards);
    if (node.kind === "balance") this.emit(op.POP_GROUP, (node.index << 10) | node.popped);
    else this.emit(op.CLOSE_GROUP, node.index);
  }

  private part(opcode: number, body: Node, backwards: boolean): void {
    const start = this.emit(opcode);
    this.compile(body, backwards);
    this.emit(op.MATCH);
    this.land(start);
  }

  private branches(yes: Node, no: Node, backwards: boolean): void {
    const toNo = this.emit(op.JUMP);
    this.compile(yes, backwards);
    const exit = this.emit(op.JUMP);
    this.land(toNo);
    this.compile(no, backwards);
    this.land(exit);
  }
}
