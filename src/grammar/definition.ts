// A lexer as its author wrote it.

import { HlError } from "../errors.js";
import type { Flags } from "../regex/syntax.js";

/** Emitters that cover their text with no regard to groups. A type is a number: see TOKEN_TYPES. */
export type SpanEmitter =
  { kind: "token"; type: number } | { kind: "using"; lexer: string } | { kind: "usingself"; state: string };

export type Emitter =
  | SpanEmitter
  | { kind: "bygroups"; emitters: SpanEmitter[] }
  | { kind: "usingbygroup"; emitters: SpanEmitter[]; nameGroup: number; codeGroup: number };

export type Mutator =
  /** Without a state, pushes the current one. */
  { kind: "push"; state?: string } | { kind: "pop"; depth: number } | { kind: "combined"; states: string[] };

export interface RuleSite {
  file: string;
  line: number;
  state: string;
  /** Counted from 1 within the state. */
  rule: number;
}

export interface RuleDefinition {
  site: RuleSite;
  pattern: string;
  flags: Flags;
  /** The state whose rules stand in for this rule. */
  include?: string;
  emitter?: Emitter;
  mutators: Mutator[];
  /** The host is told of each match, after the mutators and the emitter. */
  observed?: boolean;
}

/** What a lexer is found by. */
export interface LexerNames {
  name: string;
  aliases: string[];
  filenames: string[];
  aliasFilenames: string[];
  mimeTypes: string[];
  interpreters: string[];
  /** The language's name in GitHub Linguist. */
  linguist?: string;
  priority: number;
  analyse?: ContentScore;
}

export interface ContentScore {
  /** Count only the first pattern that matches, instead of their sum. */
  first: boolean;
  ignoreCase: boolean;
  patterns: { pattern: string; score: number }[];
}

export interface Definition {
  file: string;
  names: LexerNames;
  ensureNewline: boolean;
  /** The longest match wins instead of the first. */
  longestMatch?: boolean;
  /** The lexer for the text that this one calls Other. */
  rootLexer?: string;
  /** Lexers whose states this one inherits, less the states that it replaces. */
  parents: { lexer: string; replaced: string[] }[];
  states: Map<string, RuleDefinition[]>;
}

export function describeSite({ file, line, state, rule }: RuleSite): string {
  return `${line > 0 ? `${file}:${line}` : file}: state "${state}", rule ${rule}`;
}

export class LexerError extends HlError {
  override name = "LexerError";

  constructor(site: RuleSite, problem: string) {
    super(`${describeSite(site)}: ${problem}`);
  }
}
