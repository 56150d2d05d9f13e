// A code block as a parser finds it in a document.

import type { CodeBlock } from "./code-block.js";

export interface FoundBlock extends Omit<CodeBlock, "number"> {
  /** The part of the document's text that it takes up. */
  start: number;
  end: number;
  /** Where its language is named. */
  languageOffset: number;
  /** Where the character at this offset of `code` stands in the document. */
  locate(offset: number): number;
  /** Makes its HTML fit this place in the document. */
  embed(html: string): string;
}

export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
}

/** The index of the last of the ascending `starts` that is not after `offset`. */
export function indexAt(starts: readonly number[], offset: number): number {
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** Gives `html` the line ends of the text that it replaces. */
export function withLineEndsOf(original: string, html: string): string {
  return html.replaceAll("\n", /\r\n?|\n/.exec(original)?.[0] ?? "\n");
}
