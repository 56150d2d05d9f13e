// The part of the public library that is the same in Node and in a browser.

export { HlError } from "../errors.js";
export type { TokenType } from "../token/types.js";
export { UnmatchedTextError } from "./errors.js";
export { highlight, highlightStream, stylesheet } from "./highlight.js";
export { findLexer, listLexers, registerLexer } from "./lexers.js";
export { listFormats } from "./settings.js";
export { findStyle, listStyles, registerStyle } from "./styles.js";
export { tokenize } from "./tokenize.js";
export type {
  Filter,
  FilterObject,
  Formatter,
  HighlightOptions,
  Lexer,
  LexerDefinition,
  LexerInfo,
  LexerQuery,
  LocatedToken,
  Location,
  Look,
  MatchRule,
  PluginOptions,
  Position,
  Rule,
  RuleMatch,
  Style,
  StylesheetOptions,
  Token,
  TokenizeOptions,
} from "./types.js";
