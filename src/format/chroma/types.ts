// hl's token types as Chroma knows them.

import { parentType, type TokenType } from "../../token/types.js";

export function isPygmentsOnly(type: TokenType): boolean {
  return type === "Escape" || type === "PunctuationMarker" || type === "GenericEmphStrong";
}

/** The nearest type that Chroma has. */
export function chromaType(type: TokenType): TokenType {
  return isPygmentsOnly(type) ? (parentType(type) ?? "Text") : type;
}
