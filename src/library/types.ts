// The library's public types. All of them are kept for good, so they name nothing internal.

import type { TokenType } from "../token/types.js";

export interface Token<Type extends string = TokenType> {
  type: Type;
  value: string;
}

export interface Position {
  /** In UTF-16 units, from 0. */
  index: number;
  /** From 1. LF, CRLF and CR each end a line. */
  line: number;
  /** In UTF-16 units, from 1. */
  column: number;
}

export interface Location {
  /** The `source` option, else `filename`, else null. */
  source: string | null;
  start: Position;
  /** Just after the token's last character. */
  end: Position;
  /** `code.slice(...range)` is the token's value. */
  range: [start: number, end: number];
}

export interface LocatedToken<Type extends string = TokenType> extends Token<Type> {
  loc: Location;
}

declare const lexerBrand: unique symbol;

/** From `findLexer`, `loadLexer`, `defineLexer` or a module of `hl/lexers/`. */
export interface Lexer<Type extends string = TokenType, Context = unknown> {
  readonly name: string;
  /** Exists only for the type checker. */
  readonly [lexerBrand]: { type: Type; context: Context };
}

/** What `listLexers` tells of a lexer. */
export interface LexerInfo {
  /** Names it in the `lexer` option and, for a built-in one, in `hl/lexers/`. */
  key: string;
  name: string;
  aliases: string[];
  filenames: string[];
  mimeTypes: string[];
}

/** What is known of a text. `name` is tried first, then `mimeType`, then `filename` and `content` together. */
export interface LexerQuery {
  name?: string;
  mimeType?: string;
  filename?: string;
  content?: string;
}

/** How tokens of one type look. Colours are `#rrggbb`. */
export interface Look {
  readonly color?: string;
  readonly background?: string;
  readonly border?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
}

/** From `findStyle`, `loadStyle` or a module of `hl/styles/`. */
export interface Style {
  readonly name: string;
  readonly dark: boolean;
  /** Every type's look, with inheritance applied. `Background` holds the page's colours. */
  readonly looks: Readonly<Record<TokenType, Look>>;
}

/** What takes a token's place: another token, several, or none. */
export type Replacement = Token | Iterable<Token> | null;

/** A filter that holds tokens back gives them up in `end`. */
export interface FilterObject {
  token(token: Token): Replacement;
  end?(): Replacement;
}

/** The options of a built-in filter or format, as the command's `-F` and `-O` take them. */
export type NamedOptions = Readonly<Record<string, string | number | boolean>>;

/** Your own, or a built-in one by name. */
export type Filter = ((token: Token) => Replacement) | FilterObject | string | { name: string; options: NamedOptions };

/** A format of your own. The output is what its methods return, in order; escaping is up to them. */
export interface Formatter {
  start?(style: Style): string;
  token(token: Token, style: Style): string;
  end?(style: Style): string;
}

export interface LexingOptions<Type extends string = string, Context = unknown> {
  /** A lexer or its name. Without it, the language is detected from `filename` and the text. */
  lexer?: string | Lexer<Type, Context>;
  filename?: string;
  /** Given to the actions of a lexer from `defineLexer`, in place of a new context. */
  context?: NoInfer<Context>;
  /** Told when the result falls short, as when an embedded lexer is missing. The text is whole all the same. */
  onWarning?: (message: string) => void;
}

export interface TokenizeOptions<Type extends string = TokenType, Context = unknown>
  extends LexingOptions<Type, Context> {
  /** Gives each token a `loc`. */
  locations?: boolean;
  /** Names the text in locations and errors. */
  source?: string;
  /** Throws `UnmatchedTextError` in place of the first `Error` token. */
  strict?: boolean;
}

export interface StyleOptions {
  /** A style or its name. Default: `default`, and `terminal` for the terminal formats. */
  style?: string | Style;
  /** Default: `html`. */
  format?: string | Formatter;
  formatOptions?: NamedOptions;
  /** HTML: used when the reader prefers dark colours. */
  darkStyle?: string | Style;
  /** HTML: uses `darkStyle` within an element of this class instead. */
  darkClass?: string;
}

export interface StylesheetOptions extends StyleOptions {
  format?: string;
  /** What the rules apply within. Default: `.highlight`. */
  selector?: string;
}

export interface HighlightOptions extends LexingOptions, StyleOptions {
  /** Only the code's block, without the document around it. */
  fragment?: boolean;
  /** HTML: `style` attributes in place of classes. */
  inlineStyles?: boolean;
  /** The document's title. */
  title?: string;
  lineNumbers?: boolean;
  /** The number of the first line. Default: 1. */
  firstLine?: number;
  /** Lines, and ranges with both ends included, by the numbers that are shown. */
  mark?: readonly (number | readonly [first: number, last: number])[];
  /** HTML: line 7 has the id `${linePrefix}7`. Default: `L`. */
  linePrefix?: string;
  /** Applied in order, between the lexer and the format. */
  filters?: readonly Filter[];
}

/** What an action is told of a match. It is valid only during the call. */
export interface RuleMatch<Context = unknown> {
  readonly value: string;
  /** The state in which the rule matched. */
  readonly state: string;
  /** The state stack as it is now, from the bottom up. */
  readonly stack: string[];
  readonly context: Context;
  push(state: string): void;
  pop(count?: number): void;
}

export interface MatchRule<Type extends string = string, Context = unknown> {
  /** A RegExp, or a string in the dialect of the XML lexers. Give this or `words`. */
  pattern?: RegExp | string;
  /** Literal texts, of which the longest wins. */
  words?: readonly string[];
  /** False lets a word match the start of a longer one. */
  wholeWords?: boolean;
  /** For `words` and string patterns. A RegExp has its own flag. */
  ignoreCase?: boolean;
  /** The token's type. Give this, `groups` or `skip`. */
  type?: Type;
  /** A type for each group of the pattern; null skips that group. Text in no group is `Text`. */
  groups?: readonly (Type | null)[];
  /** `tokenize` leaves the match out; `highlight` shows it plain. */
  skip?: boolean;
  /** How many states to leave; true is one. It comes before `push`. */
  pop?: boolean | number;
  /** The state to enter, or several, of which the last is on top. */
  push?: string | readonly string[];
  /** Called for each match, after `pop` and `push`. */
  action?(match: RuleMatch<Context>): void;
}

/** `include` stands for all the rules of that state. */
export type Rule<Type extends string = string, Context = unknown> = MatchRule<Type, Context> | { include: string };

export interface LexerDefinition<Type extends string = string, Context = unknown> {
  name?: string;
  /** With `filenames` and `mimeTypes`: what it is found by after `registerLexer`. */
  aliases?: readonly string[];
  /** Whole names, in which `*` and `?` are wildcards. */
  filenames?: readonly string[];
  mimeTypes?: readonly string[];
  /** The rules of a lexer with one state. Give this or `states`. */
  rules?: readonly Rule<Type, Context>[];
  states?: Readonly<Record<string, readonly Rule<Type, Context>[]>>;
  /** The state to start in. Default: `root` if there is one, else the first. */
  start?: string;
  /** Which of the rules that match wins. Default: `first`. Of equally long matches, the first wins. */
  match?: "first" | "longest";
  /** The default of `tokenize`'s option. */
  strict?: boolean;
  /** The default of the rules' option. */
  ignoreCase?: boolean;
  /** Makes the actions' context, anew for each text. */
  context?(): Context;
  /** The standard type under which `highlight` shows each of your own. Others are plain. */
  highlightAs?: { readonly [Name in NoInfer<Type>]?: TokenType };
}

/** The options of the plug-ins for markdown-it and rehype. */
export interface PluginOptions extends Pick<HighlightOptions, "style" | "inlineStyles" | "lineNumbers" | "onWarning"> {
  /** For blocks that name no language. Without it they are left as they are. */
  defaultLexer?: string | Lexer<string>;
}
