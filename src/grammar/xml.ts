// Reads the XML of lexers and styles as Chroma does: attributes may repeat and keep their white space.

import { XMLParser, XMLValidator } from "fast-xml-parser";
import { HlError } from "../errors.js";

export const LARGEST_XML = 16 << 20;
const DEEPEST_XML = 64;

export interface XmlElement {
  name: string;
  line: number;
  /** In the order written; a name may occur several times. */
  attributes: [name: string, value: string][];
  children: XmlElement[];
  text: string;
}

export function attribute(element: XmlElement, name: string): string | undefined {
  return element.attributes.findLast(([key]) => key === name)?.[1];
}

type ParsedNode = Record<string | symbol, unknown>;

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const COMMENT_OR_CDATA = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)/g;

/** The document's root element. Errors begin with `file:line:`. */
export function readXml(source: string, file: string): XmlElement {
  if (source.length > LARGEST_XML) throw new HlError(`${file}: larger than the limit of ${LARGEST_XML >> 20} MB`);
  const xml = source.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const lineAt = lineCounter(xml);
  const fail = (line: number, problem: string): never => {
    throw new HlError(`${file}:${line}: ${problem}`);
  };
  const markup = xml.replace(COMMENT_OR_CDATA, (skipped) => skipped.replace(/[^\n]/g, " "));
  const entity = markup.indexOf("<!ENTITY");
  if (entity >= 0) fail(lineAt(entity), "entity declarations are not allowed");
  checkWellFormed(markup, fail);

  const position = XMLParser.getMetaDataSymbol() as symbol;
  const convert = (node: ParsedNode): XmlElement => {
    const name = tagOf(node);
    const line = lineAt((node[position] as { startIndex?: number } | undefined)?.startIndex ?? 0);
    const decode = (text: string): string => decodeEntities(text, (problem) => fail(line, problem));
    const attributes = Object.entries((node[":@"] ?? {}) as Record<string, string>);
    const element: XmlElement = {
      name,
      line,
      attributes: attributes.map(([key, value]) => [key.slice(0, key.lastIndexOf(" ")), decode(value)]),
      children: [],
      text: "",
    };
    for (const child of node[name] as ParsedNode[]) {
      if ("#text" in child) element.text += decode(child["#text"] as string);
      else if ("#cdata" in child) element.text += (child["#cdata"] as ParsedNode[])[0]?.["#text"] ?? "";
      else element.children.push(convert(child));
    }
    return element;
  };
  const root = parse(xml, file).find((node) => !tagOf(node).startsWith("#"));
  return root ? convert(root) : fail(1, "no XML element found");
}

function tagOf(node: ParsedNode): string {
  return Object.keys(node).find((key) => key !== ":@") ?? "#text";
}

function parse(xml: string, file: string): ParsedNode[] {
  let counter = 0;
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    transformAttributeName: (name: string): string => `${name} ${counter++}`,
    trimValues: false,
    parseTagValue: false,
    processEntities: false,
    captureMetaData: true,
    cdataPropName: "#cdata",
    ignorePiTags: true,
    ignoreDeclaration: true,
    maxNestedTags: DEEPEST_XML,
  });
  try {
    return parser.parse(xml) as ParsedNode[];
  } catch (error) {
    const { message } = error as Error;
    const problem = /nested/i.test(message) ? `elements nest deeper than the limit of ${DEEPEST_XML}` : message;
    throw new HlError(`${file}: ${problem}`);
  }
}

function checkWellFormed(markup: string, fail: (line: number, problem: string) => never): void {
  // The validator refuses repeated attributes, so each name is made unique. Values are judged later.
  let counter = 0;
  const renamed = markup.replace(
    /(?<=[\w:.-])\s{0,9}=\s{0,9}(?:"[^"]*"|'[^']*')/g,
    (value) => `_${counter++}="${value.replace(/[^\n]/g, "")}"`,
  );
  const verdict = XMLValidator.validate(renamed.replace(/^\s+(?=<\?xml)/, ""));
  if (verdict !== true) fail(verdict.err.line, `not well-formed XML: ${verdict.err.msg.replace(/_\d+'/, "'")}`);
}

function decodeEntities(text: string, fail: (problem: string) => never): string {
  return text.replace(/&(?:(\w+);|#(\d+);|#x([\da-fA-F]+);)?/g, (whole, name, decimal, hex) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : fail(`unknown entity ${whole}`);
    if (!decimal && !hex) return fail("a bare & must be written &amp;");
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : fail(`${whole} is not a character`);
  });
}

/** Offsets must be asked for in rising order. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineEnd = text.indexOf("\n");
  return (offset: number): number => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    return line;
  };
}
