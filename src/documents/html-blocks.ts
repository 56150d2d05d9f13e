// Finds the `<pre><code class="language-x">` blocks of HTML, as a browser would parse it.

import { type DefaultTreeAdapterTypes, parse, parseFragment } from "parse5";
import type { Attributes } from "../format/native/html.js";
import { parseFenceInfo } from "./fence-info.js";
import { type FoundBlock, indexAt, withLineEndsOf } from "./found-block.js";

type Node = DefaultTreeAdapterTypes.Node;
type Element = DefaultTreeAdapterTypes.Element;

const LANGUAGE_CLASS = /(?:^|\s)lang(?:uage)?-(\S+)/;
/** Markup within code that stands for other text than itself. */
const SPELLED = /&[#\w]+;?|\r\n|<br\b[^>]*>|\0/gi;

function attributesOf({ attrs }: Element): Attributes {
  return Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
}

/** Undefined if there is markup, such as links or another highlighter's colours, which would be lost. */
function plainText(nodes: Node[]): string | undefined {
  const pieces = nodes.map((node) => ("value" in node ? node.value : node.nodeName === "br" ? "\n" : undefined));
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

/** From offsets in the text of `html` to offsets in `html` itself. */
function locator(html: string): (offset: number) => number {
  const starts = [0];
  const shifts = [0];
  let shift = 0;
  for (const { 0: spelling, index } of html.matchAll(SPELLED)) {
    shift += spelling.length - (plainText(parseFragment(spelling).childNodes) ?? "").length;
    starts.push(index + spelling.length - shift);
    shifts.push(shift);
  }
  return (offset) => offset + shifts[indexAt(starts, offset)];
}

function readBlock(pre: Element, text: string): FoundBlock | undefined {
  const [element, ...others] = pre.childNodes.filter((node) => !("value" in node) || node.value.trim() !== "");
  if (!element || others.length > 0 || !("tagName" in element) || element.tagName !== "code") return undefined;
  const outer = pre.sourceCodeLocation;
  const inner = element.sourceCodeLocation;
  const code = plainText(element.childNodes);
  if (code === undefined || !outer?.endTag || !inner?.startTag || !inner.endTag) return undefined;

  const preAttributes = attributesOf(pre);
  const codeAttributes = attributesOf(element);
  const classes = preAttributes.class?.split(/\s+/) ?? [];
  const ofCode = LANGUAGE_CLASS.exec(codeAttributes.class ?? "");
  const language = (ofCode ?? LANGUAGE_CLASS.exec(preAttributes.class ?? ""))?.[1];
  if (language === undefined || (classes.includes("highlight") && classes.includes("chroma"))) return undefined;
  preAttributes.class = classes.filter((name) => name !== "highlight" && name !== "chroma").join(" ");
  if (!preAttributes.class) delete preAttributes.class;

  const { startOffset: start, endOffset: end } = outer;
  const { startOffset: classStart = start, endOffset: classEnd = start } = (ofCode ? inner : outer).attrs?.class ?? {};
  const codeStart = inner.startTag.endOffset;
  const written = text.slice(codeStart, inner.endTag.startOffset);
  let locate: ((offset: number) => number) | undefined;
  return {
    code,
    info: parseFenceInfo(`${language} ${codeAttributes["data-meta"] ?? preAttributes["data-meta"] ?? ""}`),
    preAttributes,
    codeAttributes,
    start,
    end,
    languageOffset: classStart + text.slice(classStart, classEnd).indexOf(`-${language}`) + 1,
    locate(offset: number): number {
      locate ??= locator(written);
      return codeStart + locate(offset);
    },
    embed: (html) => withLineEndsOf(written, html),
  };
}

export function findPreBlocks(text: string): FoundBlock[] {
  if (!/<pre[\s>]/i.test(text)) return [];
  const blocks: FoundBlock[] = [];
  const pending: Node[] = [parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false })];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const block = node.nodeName === "pre" && readBlock(node, text);
    if (block) blocks.push(block);
    else if ("content" in node) pending.push(node.content);
    else if ("childNodes" in node) for (const child of node.childNodes) pending.push(child);
  }
  return blocks.sort((a, b) => a.start - b.start);
}
