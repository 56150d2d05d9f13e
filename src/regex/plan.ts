// Divides a pattern's work between the DFA and the backtracker.
//
// The DFA gets a `filter` that matches wherever the pattern does. Where the filter says less than the pattern,
// or groups are wanted, the backtracker runs the `exact` tree on the rule that the DFA picked.

import { type CharSet, overlaps, union, unionOf } from "./char-set.js";
import { simplify, withoutGroups } from "./simplify.js";
import { canBeEmpty, choice, EMPTY, itemsOf, mapChildren, type Node, sequence, someNode } from "./syntax.js";

/** Which groups the caller reads: none, those that lie within the match, or all. */
export type GroupUse = "none" | "inside" | "all";

export interface Plan {
  filter: Node;
  exact: Node;
  /** False if the filter's match is the answer. */
  needsBacktracker: boolean;
  /** Whether the outcome from a place depends on the way there. It then cannot be remembered, and gets a budget. */
  budgeted: boolean;
}

export function planMatch(pattern: Node, groups: GroupUse): Plan {
  const items = itemsOf(pattern);
  const tree = items[0]?.kind === "matchStart" ? sequence(items.slice(1)) : pattern;
  const exact = simplify(someNode(tree, readsGroups) ? tree : keepGroups(tree, groups));
  const plain = someNode(exact, isGroup) ? simplify(withoutGroups(exact)) : exact;
  const regular = !someNode(plain, isIrregular);
  return {
    filter: regular ? plain : loosen(plain, true).node,
    exact: withRuns(exact),
    needsBacktracker: !regular || groups !== "none",
    budgeted: someNode(exact, (node) => readsGroups(node) || node.kind === "matchStart" || capturesOnce(node)),
  };
}

/** `(?:a|B)*` → `a*(?:Ba*)*` where B cannot start with `a`: the backtracker takes a run of one set in one step. */
function withRuns(tree: Node): Node {
  if (tree.kind === "look" && tree.behind) return tree;
  const node = mapChildren(tree, withRuns);
  if (node.kind !== "repeat" || node.lazy || node.max !== Infinity || node.min > 0) return node;
  const options = node.body.kind === "choice" ? node.body.options : [];
  const usual = options.find((option) => option.kind === "set");
  const others = choice(options.filter((option) => option !== usual));
  if (usual?.kind !== "set" || canBeEmpty(others) || someNode(others, readsGroups)) return node;
  if (overlaps(usual.set, nearestCharacters(others, false))) return node;
  const run: Node = { ...node, body: usual };
  return sequence([run, { ...node, body: sequence([others, run]) }]);
}

function isGroup(node: Node): boolean {
  return node.kind === "group";
}

function readsGroups(node: Node): boolean {
  return node.kind === "reference" || node.kind === "ifGroup" || node.kind === "balance";
}

/** Remembering that such a part matched would skip the captures inside it. */
function capturesOnce(node: Node): boolean {
  if (node.kind === "ifAhead") return someNode(node.test, isGroup);
  return (node.kind === "look" || node.kind === "atomic") && someNode(node.body, isGroup);
}

function isIrregular(node: Node): boolean {
  if (node.kind === "repeat") return node.max > 1 && canBeEmpty(node.body);
  return !["set", "sequence", "choice", "peek", "boundary"].includes(node.kind);
}

function keepGroups(tree: Node, groups: GroupUse): Node {
  if (groups !== "inside") return groups === "all" ? tree : withoutGroups(tree);
  const items = itemsOf(tree);
  const liesOutside = (item: Node, i: number): boolean =>
    item.kind === "look" &&
    i === (item.behind ? 0 : items.length - 1) &&
    !someNode(item.body, (inner) => inner.kind === "look" && inner.behind !== item.behind);
  return sequence(items.map((item, i) => (liesOutside(item, i) ? withoutGroups(item) : item)));
}

interface Loosened {
  node: Node;
  /** The filter has to accept here: how much text the pattern takes next is unknown. */
  cut: boolean;
}

/** A regular tree that matches wherever `node` does. `last` says that nothing follows it. */
function loosen(node: Node, last: boolean): Loosened {
  switch (node.kind) {
    case "sequence": {
      const items: Node[] = [];
      for (const [i, item] of node.items.entries()) {
        const part = loosen(item, last && i === node.items.length - 1);
        items.push(part.node);
        if (part.cut) return { node: sequence(items), cut: true };
      }
      return { node: sequence(items), cut: false };
    }
    case "choice": {
      const parts = node.options.map((option) => loosen(option, last));
      return { node: choice(parts.map((part) => part.node)), cut: parts.some((part) => part.cut) };
    }
    case "repeat": {
      const body = loosen(node.body, false);
      if (body.cut) return { node: node.min > 0 ? body.node : EMPTY, cut: true };
      return { node: mapChildren(node, () => body.node), cut: false };
    }
    case "group":
    case "balance":
    case "atomic":
      return loosen(node.body, last);
    case "ifGroup":
    case "ifAhead":
      return loosen(choice([node.yes, node.no]), last);
    case "look":
      if (node.negated) return { node: EMPTY, cut: false };
      // The DFA may read a closing lookahead as text, since the backtracker finds the real end.
      if (last && !node.behind) return loosen(node.body, true);
      return { node: peekFor(node.body, node.behind), cut: false };
    case "matchStart":
      return { node: EMPTY, cut: false };
    case "reference":
      return { node: EMPTY, cut: true };
    default:
      return { node, cut: false };
  }
}

function peekFor(body: Node, behind: boolean): Node {
  if (canBeEmpty(body) || someNode(body, readsGroups)) return EMPTY;
  return { kind: "peek", set: nearestCharacters(body, behind), behind };
}

/** The characters that a match can start with, or end with. */
function nearestCharacters(node: Node, fromEnd: boolean): CharSet {
  const ofAll = (nodes: Node[]): CharSet => unionOf(nodes.map((child) => nearestCharacters(child, fromEnd)));
  if (node.kind === "set") return node.set;
  if (node.kind === "choice") return ofAll(node.options);
  if (node.kind === "ifAhead") return ofAll([node.yes, node.no]);
  if (node.kind === "repeat" || node.kind === "atomic" || node.kind === "group") return ofAll([node.body]);
  let set: CharSet = [];
  if (node.kind !== "sequence") return set;
  for (const item of fromEnd ? node.items.toReversed() : node.items) {
    set = union(set, nearestCharacters(item, fromEnd));
    if (!canBeEmpty(item)) break;
  }
  return set;
}
