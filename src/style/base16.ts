// Reads a base16 scheme, in the flat layout or the newer one with a `palette` key.

import { type Document, isAlias, isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import { HlError } from "../errors.js";
import type { TokenType } from "../token/types.js";
import { type Entry, parseHex } from "./entry.js";
import { type Entries, resolveStyle } from "./inherit.js";
import type { Style } from "./style.js";

/** The types that each slot colours. */
const ROLES: Record<string, readonly TokenType[]> = {
  base03: ["Comment", "LineNumbers", "LineNumbersTable"],
  base04: ["GenericOutput", "GenericPrompt"],
  base08: [
    "KeywordType",
    "NameBuiltin",
    "NameException",
    "Error",
    "GenericDeleted",
    "GenericError",
    "GenericTraceback",
  ],
  base09: ["Literal", "KeywordConstant", "NameConstant", "NameDecorator"],
  base0A: ["NameLabel", "NameNamespace"],
  base0B: ["LiteralString", "GenericInserted"],
  base0C: ["Operator", "LiteralStringRegex", "GenericSubheading"],
  base0D: ["NameFunction", "NameClass", "NameVariable", "NameAttribute", "GenericHeading"],
  base0E: ["Keyword", "NameTag", "OperatorWord"],
  base0F: ["LiteralStringEscape", "LiteralStringInterpol", "NameEntity", "CommentPreproc"],
};

function parseYaml(source: string, lineCounter: LineCounter): Document.Parsed | undefined {
  try {
    // In the failsafe schema every value is a string, so 000000 and 1e1e10 are not read as numbers.
    return parseDocument(source, { schema: "failsafe", lineCounter, prettyErrors: false });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function readBase16(source: string, file: string, name: string): Style {
  const lineCounter = new LineCounter();
  const fail = (offset: number, problem: string): never => {
    throw new HlError(`${file}:${lineCounter.linePos(offset).line || 1}: ${problem}`);
  };
  const document = parseYaml(source, lineCounter) ?? fail(0, "not valid YAML: it nests too deeply");
  const { contents, errors } = document;
  if (errors.length > 0) fail(errors[0].pos[0], `not valid YAML: ${errors[0].message}`);
  const palette = isMap(contents) && contents.has("palette") ? contents.get("palette", true) : contents;
  if (!isMap(palette)) return fail(0, "not a base16 scheme: expected the keys base00 to base0F");

  const slot = (key: string): string => {
    const written: unknown = palette.get(key, true) ?? palette.get(key.toLowerCase(), true);
    if (!isNode(written)) return fail(palette.range?.[0] ?? 0, `the base16 scheme has no colour ${key}`);
    const node = isAlias(written) ? written.resolve(document) : written;
    const hex = isScalar(node) ? parseHex(String(node.value).trim()) : undefined;
    // Without the quotes, YAML reads #1d1f21 as a comment.
    return hex ?? fail(written.range?.[0] ?? 0, `${key} must be a hex colour in quotes, such as "#1d1f21"`);
  };
  const entries: Entries = new Map<TokenType, Entry>([
    ["Background", { background: slot("base00"), color: slot("base05") }],
    ["LineHighlight", { background: slot("base01") }],
    ["GenericEmph", { italic: true }],
    ["GenericStrong", { bold: true }],
    ["GenericEmphStrong", { bold: true, italic: true }],
    ["GenericUnderline", { underline: true }],
  ]);
  for (const [key, types] of Object.entries(ROLES)) {
    for (const type of types) entries.set(type, { color: slot(key) });
  }
  return resolveStyle(name, entries);
}
