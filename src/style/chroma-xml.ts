// Reads Chroma's style XML.

import { HlError } from "../errors.js";
import { attribute, readXml, type XmlElement } from "../grammar/xml.js";
import { didYouMean } from "../suggest.js";
import { findTokenType, TOKEN_TYPES } from "../token/types.js";
import { parseEntry } from "./entry.js";
import { type Entries, mergeEntries, resolveStyle } from "./inherit.js";
import { quoted, safeName } from "./safe-text.js";
import type { Look, Style } from "./style.js";

/** Our one addition: Pygments styles have colours for every nth line number. */
const SPECIAL_LINE_NUMBERS = "LineNumbersSpecial";

export function readChromaStyle(source: string, file: string): Style {
  const fail = (element: XmlElement, problem: string): never => {
    throw new HlError(`${file}:${element.line}: ${problem}`);
  };
  const expect = (element: XmlElement, tag: string, attributes: readonly string[]): void => {
    if (element.name !== tag) fail(element, `expected <${tag}>, not <${element.name}>`);
    const unknown = element.attributes.find(([key]) => !attributes.includes(key));
    if (unknown) fail(element, `<${tag}> has no attribute "${unknown[0]}"`);
  };

  const root = readXml(source, file);
  expect(root, "style", ["name", "counterpart"]);
  const name = safeName(attribute(root, "name") || fail(root, "<style> needs a name"));
  const counterpart = safeName(attribute(root, "counterpart") ?? "");

  const entries: Entries = new Map();
  let specialLineNumbers: Look | undefined;
  for (const element of root.children) {
    expect(element, "entry", ["type", "style"]);
    if (element.children.length > 0) fail(element.children[0], "<entry> cannot hold elements");
    const type = attribute(element, "type") ?? fail(element, "<entry> needs a type");
    const entry = parseEntry(attribute(element, "style") ?? "", (problem) => fail(element, problem));
    const known = findTokenType(type);
    if (known) entries.set(known, entry);
    else if (type.toLowerCase() === SPECIAL_LINE_NUMBERS.toLowerCase()) specialLineNumbers = mergeEntries([entry]);
    else fail(element, `unknown token type ${quoted(type)}${didYouMean(type, TOKEN_TYPES)}`);
  }
  return {
    ...resolveStyle(name, entries),
    ...(counterpart && { counterpart }),
    ...(specialLineNumbers && { specialLineNumbers }),
  };
}
