// Keeps the compiler out of programs that define no lexer.

import type { Lexer, LexerDefinition } from "../types.js";

/** Builds a lexer from plain objects. Mistakes are thrown now, with their state and rule. */
export function defineLexer<Type extends string, Context = undefined>(
  definition: LexerDefinition<Type, Context>,
): Lexer<Type | "Text" | "Error", Context> {
  return (require("./define-lexer.js") as typeof import("./define-lexer.js")).defineLexer(definition);
}
