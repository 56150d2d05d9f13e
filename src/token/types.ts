// The token types: Chroma's, and Pygments' Escape, PunctuationMarker and GenericEmphStrong.

// Each type's own CSS class and its parent. src/kernel/protocol.ts relies on the first six places.
const TYPES = {
  // V8 then makes a hash table at once, not a new shape for each key.
  __proto__: null,
  Text: [""],
  TextWhitespace: ["w", "Text"],
  TextSymbol: ["", "Text"],
  TextPunctuation: ["", "Text"],
  Error: ["err"],
  Other: ["x"],
  Keyword: ["k"],
  KeywordConstant: ["kc", "Keyword"],
  KeywordDeclaration: ["kd", "Keyword"],
  KeywordNamespace: ["kn", "Keyword"],
  KeywordPseudo: ["kp", "Keyword"],
  KeywordReserved: ["kr", "Keyword"],
  KeywordType: ["kt", "Keyword"],
  Name: ["n"],
  NameAttribute: ["na", "Name"],
  NameClass: ["nc", "Name"],
  NameConstant: ["no", "Name"],
  NameDecorator: ["nd", "Name"],
  NameEntity: ["ni", "Name"],
  NameException: ["ne", "Name"],
  NameKeyword: ["", "Name"],
  NameLabel: ["nl", "Name"],
  NameNamespace: ["nn", "Name"],
  NameOperator: ["", "Name"],
  NameOther: ["nx", "Name"],
  NamePseudo: ["", "Name"],
  NameProperty: ["py", "Name"],
  NameTag: ["nt", "Name"],
  NameBuiltin: ["nb", "Name"],
  NameBuiltinPseudo: ["bp", "NameBuiltin"],
  NameVariable: ["nv", "Name"],
  NameVariableAnonymous: ["", "NameVariable"],
  NameVariableClass: ["vc", "NameVariable"],
  NameVariableGlobal: ["vg", "NameVariable"],
  NameVariableInstance: ["vi", "NameVariable"],
  NameVariableMagic: ["vm", "NameVariable"],
  NameFunction: ["nf", "Name"],
  NameFunctionMagic: ["fm", "NameFunction"],
  Literal: ["l"],
  LiteralDate: ["ld", "Literal"],
  LiteralOther: ["", "Literal"],
  LiteralString: ["s", "Literal"],
  LiteralStringAffix: ["sa", "LiteralString"],
  LiteralStringAtom: ["", "LiteralString"],
  LiteralStringBacktick: ["sb", "LiteralString"],
  LiteralStringBoolean: ["", "LiteralString"],
  LiteralStringChar: ["sc", "LiteralString"],
  LiteralStringDelimiter: ["dl", "LiteralString"],
  LiteralStringDoc: ["sd", "LiteralString"],
  LiteralStringDouble: ["s2", "LiteralString"],
  LiteralStringEscape: ["se", "LiteralString"],
  LiteralStringHeredoc: ["sh", "LiteralString"],
  LiteralStringInterpol: ["si", "LiteralString"],
  LiteralStringName: ["", "LiteralString"],
  LiteralStringOther: ["sx", "LiteralString"],
  LiteralStringRegex: ["sr", "LiteralString"],
  LiteralStringSingle: ["s1", "LiteralString"],
  LiteralStringSymbol: ["ss", "LiteralString"],
  LiteralNumber: ["m", "Literal"],
  LiteralNumberBin: ["mb", "LiteralNumber"],
  LiteralNumberFloat: ["mf", "LiteralNumber"],
  LiteralNumberHex: ["mh", "LiteralNumber"],
  LiteralNumberInteger: ["mi", "LiteralNumber"],
  LiteralNumberIntegerLong: ["il", "LiteralNumber"],
  LiteralNumberOct: ["mo", "LiteralNumber"],
  LiteralNumberByte: ["", "LiteralNumber"],
  Operator: ["o"],
  OperatorWord: ["ow", "Operator"],
  OperatorReserved: ["or", "Operator"],
  Punctuation: ["p"],
  PunctuationMarker: ["pm", "Punctuation"],
  Comment: ["c"],
  CommentHashbang: ["ch", "Comment"],
  CommentMultiline: ["cm", "Comment"],
  CommentSingle: ["c1", "Comment"],
  CommentSpecial: ["cs", "Comment"],
  CommentPreproc: ["cp", "Comment"],
  CommentPreprocFile: ["cpf", "CommentPreproc"],
  Generic: ["g"],
  GenericDeleted: ["gd", "Generic"],
  GenericEmph: ["ge", "Generic"],
  GenericEmphStrong: ["ges", "Generic"],
  GenericError: ["gr", "Generic"],
  GenericHeading: ["gh", "Generic"],
  GenericInserted: ["gi", "Generic"],
  GenericOutput: ["go", "Generic"],
  GenericPrompt: ["gp", "Generic"],
  GenericStrong: ["gs", "Generic"],
  GenericSubheading: ["gu", "Generic"],
  GenericTraceback: ["gt", "Generic"],
  GenericUnderline: ["gl", "Generic"],
  Escape: ["esc"],
  None: [""],
  Ignore: [""],
  Background: ["bg"],
  PreWrapper: ["chroma"],
  Line: ["line"],
  LineNumbers: ["ln"],
  LineNumbersTable: ["lnt"],
  LineHighlight: ["hl"],
  LineTable: ["lntable"],
  LineTableTD: ["lntd"],
  LineLink: ["lnlinks"],
  CodeLine: ["cl"],
} as const;

export type TokenType = Exclude<keyof typeof TYPES, "__proto__">;

/** A type's place in this list is its number in machines and token batches. */
export const TOKEN_TYPES = Object.keys(TYPES) as readonly TokenType[];

export function typeNumber(type: TokenType): number {
  return TOKEN_TYPES.indexOf(type);
}

export function parentType(type: TokenType): TokenType | undefined {
  return (TYPES[type] as readonly [string, TokenType?])[1];
}

/** The short class of Pygments and Chroma. A type without one takes its parent's; plain text has none. */
export function cssClass(type: TokenType): string {
  const parent = parentType(type);
  return TYPES[type][0] || (parent ? cssClass(parent) : "");
}

/** Whether `type` is `ancestor` or descends from it. */
export function isWithin(type: TokenType, ancestor: TokenType): boolean {
  const parent = parentType(type);
  return type === ancestor || (parent !== undefined && isWithin(parent, ancestor));
}

let byLowerCase: Map<string, TokenType> | undefined;

/** XML files name types in any case. */
export function findTokenType(name: string): TokenType | undefined {
  if (Object.hasOwn(TYPES, name)) return name as TokenType;
  byLowerCase ??= new Map(TOKEN_TYPES.map((type) => [type.toLowerCase(), type]));
  return byLowerCase.get(name.toLowerCase());
}
