// The flags of pygmentize, chroma and tartrazine that plain hl takes too. --help leaves them to docs/migrating.md.

import type { OptionTable } from "../option-table.js";

export const PEERS = ["pygmentize", "chroma", "tartrazine"] as const;
export type Peer = (typeof PEERS)[number];

export const PYGMENTIZE_OPTIONS = {
  O: { short: "O", value: "NAME=VALUE,…", repeats: true, help: "options of the lexer and the format" },
  P: { short: "P", value: "NAME=VALUE", repeats: true, help: "one option, whose value may hold commas" },
  F: { short: "F", value: "FILTER[:OPTIONS]", repeats: true, help: "pass the tokens through a filter" },
  S: { short: "S", value: "STYLE", help: "print this style's definitions for the format" },
  a: { short: "a", value: "SELECTOR", help: "with -S: put this before each rule" },
  L: { short: "L", help: "list lexers, formatters, filters or styles" },
  N: { short: "N", value: "FILENAME", help: "print the language of this file name" },
  C: { short: "C", help: "print the language of standard input" },
  H: { short: "H", help: "describe a lexer, formatter or filter: -H TYPE NAME" },
  g: { short: "g", help: "detect the language from the content too" },
  x: { short: "x", help: "refused: hl cannot run Python plug-ins" },
  v: { short: "v", help: "alone, print the version" },
  json: { help: "tokens as JSON; with -L, the list as JSON" },
} as const satisfies OptionTable;

export const CHROMA_HTML_OPTIONS = {
  "html-only": { help: "a fragment" },
  "html-inline-styles": { help: "style attributes in place of classes" },
  "html-prevent-surrounding-pre": { help: "only the tokens" },
  "html-all-styles": { help: "keep the stylesheet's empty rules" },
  "html-prefix": { value: "PREFIX", help: "for every class" },
  "html-lines": { help: "number the lines" },
  "html-lines-table": { help: "put the numbers in a table" },
  "html-linkable-lines": { help: "make the numbers links" },
  "html-base-line": { value: "N", help: "the first number" },
  "html-tab-width": { value: "N", help: "the width of a tab" },
  "html-highlight": { value: "3,7:9", help: "mark these lines" },
  "html-lines-style": { value: "ENTRY", help: "the look of the numbers" },
  "html-highlight-style": { value: "ENTRY", help: "the look of marked lines" },
} as const satisfies OptionTable;

export const CHROMA_OPTIONS = {
  formatter: { value: "NAME", help: "the format" },
  html: { help: "the same as -f html" },
  svg: { help: "the same as -f svg" },
  list: { help: "list lexers, styles and formats" },
  fail: { help: "fail silently if the language is not known" },
  unbuffered: { help: "no effect: output always keeps up with a pipe" },
  xml: { value: "DIR", help: "copy the lexers' XML into a folder" },
  profile: { value: "FILE", help: "refused: use node --cpu-prof" },
  "html-styles": { help: "print only the stylesheet" },
  ...CHROMA_HTML_OPTIONS,
} as const satisfies OptionTable;

export const TARTRAZINE_OPTIONS = {
  t: { short: "t", value: "THEME", help: "the style" },
  light: { help: "the style's light twin" },
  dark: { help: "the style's dark twin" },
  standalone: { help: "a whole document" },
  "font-path": { value: "FILE", help: "the font of a picture" },
  "font-size": { value: "PIXELS", help: "its size" },
  width: { value: "PIXELS", help: "of a picture" },
  height: { value: "PIXELS", help: "of a picture" },
  quality: { value: "1-100", help: "of JPEG and WebP" },
  "list-themes": { help: "list the styles" },
  "show-variants": { help: "with --list-themes: name their twins" },
  "list-variant-themes": { help: "list the styles that have a twin" },
  "list-extensions": { value: "LEXER", help: "list a language's file extensions" },
} as const satisfies OptionTable;

export const PEER_OPTIONS = { ...PYGMENTIZE_OPTIONS, ...CHROMA_OPTIONS, ...TARTRAZINE_OPTIONS };
