import { childrenOf, type Node } from "../regex/syntax.js";

/** Whether a part of the pattern can take text, as lookaround cannot. */
export function takesText(node: Node, inGroupsToo: boolean): boolean {
  if (node.kind === "look" || (node.kind === "group" && !inGroupsToo)) return false;
  if (node.kind === "set" || node.kind === "reference") return true;
  return childrenOf(node).some((child) => takesText(child, inGroupsToo));
}
