// hl's token types as Pygments names and arranges them.

import { cssClass, parentType, TOKEN_TYPES, type TokenType } from "../../token/types.js";

/** Where Pygments' tree differs from Chroma's. */
const OTHER_PARENTS: Partial<Record<TokenType, TokenType>> = {
  CommentPreprocFile: "Comment",
  LiteralNumberIntegerLong: "LiteralNumberInteger",
};

export function pygmentsParent(type: TokenType): TokenType | undefined {
  return OTHER_PARENTS[type] ?? parentType(type);
}

/** The type and its ancestors, the root first. */
export function lineage(type: TokenType): TokenType[] {
  const parent = pygmentsParent(type);
  return parent ? [...lineage(parent), type] : [type];
}

function lastName(type: TokenType): string {
  return type.slice(pygmentsParent(type)?.length ?? 0);
}

/** `Literal.String.Doc` */
export function dottedName(type: TokenType): string {
  return lineage(type).map(lastName).join(".");
}

/** The types that lexers emit, without those that only describe a page. */
export const CODE_TYPES: readonly TokenType[] = TOKEN_TYPES.slice(0, TOKEN_TYPES.indexOf("None"));

/** Whether Pygments has a short class for it. */
export function isStandard(type: TokenType): boolean {
  if (type === "OperatorReserved" || type === "GenericUnderline") return false;
  const parent = parentType(type);
  return parent === undefined || cssClass(type) !== cssClass(parent);
}

/** The short class; for a type that has none in Pygments, its parent's, `joint` and its own name. */
export function shortName(type: TokenType, joint: string): string {
  const parent = pygmentsParent(type);
  return parent && !isStandard(type) ? shortName(parent, joint) + joint + lastName(type) : cssClass(type);
}
