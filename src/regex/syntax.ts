// The syntax tree of a pattern. Flags are already applied, so none appears in it.

import type { CharSet } from "./char-set.js";

export type Node =
  | { kind: "set"; set: CharSet }
  | { kind: "sequence"; items: Node[] }
  | { kind: "choice"; options: Node[] }
  | { kind: "repeat"; body: Node; min: number; max: number; lazy: boolean }
  | { kind: "group"; body: Node; index: number }
  /** `(?<index-popped>...)`: takes back the last capture of `popped`. An `index` of 0 captures nothing. */
  | { kind: "balance"; body: Node; index: number; popped: number }
  | { kind: "atomic"; body: Node }
  | { kind: "look"; body: Node; behind: boolean; negated: boolean }
  /** Tests one neighbouring character, which may be EDGE. Anchors are peeks. */
  | { kind: "peek"; set: CharSet; behind: boolean }
  | { kind: "boundary"; negated: boolean }
  | { kind: "matchStart" }
  | { kind: "reference"; index: number; ignoreCase: boolean }
  | { kind: "ifGroup"; index: number; yes: Node; no: Node }
  | { kind: "ifAhead"; test: Node; yes: Node; no: Node };

export interface Pattern {
  tree: Node;
  groupCount: number;
}

export interface Flags {
  ignoreCase: boolean;
  dotAll: boolean;
  multiline: boolean;
}

export const EMPTY: Node = { kind: "sequence", items: [] };

export function sequence(items: Node[]): Node {
  const flat = items.flatMap(itemsOf);
  return flat.length === 1 ? flat[0] : { kind: "sequence", items: flat };
}

export function choice(options: Node[]): Node {
  return options.length === 1 ? options[0] : { kind: "choice", options };
}

export function itemsOf(node: Node): Node[] {
  return node.kind === "sequence" ? node.items : [node];
}

export function childrenOf(node: Node): Node[] {
  if (node.kind === "sequence") return node.items;
  if (node.kind === "choice") return node.options;
  if (node.kind === "ifGroup") return [node.yes, node.no];
  if (node.kind === "ifAhead") return [node.test, node.yes, node.no];
  return "body" in node ? [node.body] : [];
}

export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  if (node.kind === "sequence") return sequence(node.items.map(change));
  if (node.kind === "choice") return choice(node.options.map(change));
  if (node.kind === "ifGroup") return { ...node, yes: change(node.yes), no: change(node.no) };
  if (node.kind === "ifAhead") return { ...node, test: change(node.test), yes: change(node.yes), no: change(node.no) };
  return "body" in node ? { ...node, body: change(node.body) } : node;
}

export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

/** False only if every match takes at least one character. */
export function canBeEmpty(node: Node): boolean {
  switch (node.kind) {
    case "set":
      return false;
    case "sequence":
      return node.items.every(canBeEmpty);
    case "choice":
      return node.options.some(canBeEmpty);
    case "repeat":
      return node.min === 0 || canBeEmpty(node.body);
    case "group":
    case "balance":
    case "atomic":
      return canBeEmpty(node.body);
    case "ifGroup":
    case "ifAhead":
      return canBeEmpty(node.yes) || canBeEmpty(node.no);
    default:
      return true;
  }
}
