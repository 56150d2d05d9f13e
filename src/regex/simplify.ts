// Rewrites a tree into a cheaper one with the same matches, in the same order of preference.

import { type CharSet, EDGE, overlaps, sameSet, subtract, union, unionOf } from "./char-set.js";
import { choice, EMPTY, itemsOf, mapChildren, type Node, sequence } from "./syntax.js";

const CHARACTER_OR_EDGE: CharSet = [0, EDGE + 1];
const DEEPEST_TRIE = 64;
const WIDEST_TRIE = 256;

export function withoutGroups(node: Node): Node {
  return node.kind === "group" ? withoutGroups(node.body) : mapChildren(node, withoutGroups);
}

export function simplify(tree: Node): Node {
  const node = mapChildren(tree, simplify);
  if (node.kind === "choice") return factor(node.options.flatMap(optionsOf), 0);
  if (node.kind === "repeat" && node.max === 0) return EMPTY;
  if (node.kind === "repeat" && node.min === 1 && node.max === 1) return node.body;
  if (node.kind === "look") {
    const set = neighbourSet(node.body, node.behind);
    if (set) return { kind: "peek", set: node.negated ? subtract(CHARACTER_OR_EDGE, set) : set, behind: node.behind };
  }
  return node;
}

function optionsOf(node: Node): Node[] {
  return node.kind === "choice" ? node.options : [node];
}

/** The set that a lookaround tests, if it looks at one character only. */
function neighbourSet(body: Node, behind: boolean): CharSet | undefined {
  if (body.kind === "set" || (body.kind === "peek" && body.behind === behind)) return body.set;
  if (body.kind !== "choice") return undefined;
  const sets = body.options.map((option) => neighbourSet(option, behind));
  return sets.every((set) => set !== undefined) ? unionOf(sets) : undefined;
}

function startsAlike(a: Node | undefined, b: Node | undefined): boolean {
  return a?.kind === "set" && b?.kind === "set" && sameSet(a.set, b.set);
}

/** Turns a word list into a trie. An option moves up only past options that cannot match the same text. */
function factor(options: Node[], depth: number): Node {
  if (options.length === 1 || depth > DEEPEST_TRIE) return choice(options);
  const branches: Node[][][] = [];
  for (const items of options.map(itemsOf)) {
    const branch = branchFor(items[0], branches);
    if (branch) branch.push(items);
    else branches.push([items]);
  }
  const factored = branches.map((branch) => {
    if (branch.length === 1) return sequence(branch[0]);
    let shared = 1;
    while (branch.every((items) => startsAlike(items[shared], branch[0][shared]))) shared++;
    const tails = branch.map((items) => sequence(items.slice(shared)));
    return sequence([...branch[0].slice(0, shared), factor(tails, depth + 1)]);
  });
  return choice(joinSets(factored));
}

function branchFor(head: Node | undefined, branches: Node[][][]): Node[][] | undefined {
  if (head?.kind !== "set") return undefined;
  for (let i = branches.length - 1; i >= Math.max(0, branches.length - WIDEST_TRIE); i--) {
    const other = branches[i][0][0];
    if (startsAlike(head, other)) return branches[i];
    if (other?.kind !== "set" || overlaps(head.set, other.set)) break;
  }
  return undefined;
}

function joinSets(options: Node[]): Node[] {
  const joined: Node[] = [];
  for (const option of options) {
    const last = joined.at(-1);
    if (last?.kind === "set" && option.kind === "set") {
      joined[joined.length - 1] = { kind: "set", set: union(last.set, option.set) };
    } else {
      joined.push(option);
    }
  }
  return joined;
}
