// `hl/markdown-it`: highlights fenced code.

import { parseFenceInfo } from "../documents/fence-info.js";
import { blockHighlighter } from "./plugin-blocks.js";
import type { PluginOptions } from "./types.js";

interface FenceToken {
  type: string;
  info: string;
  content: string;
  attrs: [name: string, value: string | number][] | null;
}

type FenceRule = (tokens: FenceToken[], index: number, ...rest: unknown[]) => string;

/** The little that is used of markdown-it, so that its types need not be installed. */
export interface MarkdownIt {
  renderer: { rules: { fence?: unknown } };
  utils: { unescapeAll(text: string): string };
}

/** For `markdownIt().use(plugin, options)`. A fence of an unknown language goes to the rule that was there before. */
export function markdownItHl(markdown: MarkdownIt, options: PluginOptions = {}): void {
  const highlightBlock = blockHighlighter("hl/markdown-it", options);
  const { rules } = markdown.renderer;
  const earlierRule = rules.fence as FenceRule;
  const numbers = new WeakMap<FenceToken, number>();
  const fence: FenceRule = (tokens, index, ...rest) => {
    const token = tokens[index];
    if (!numbers.has(token)) {
      for (const [i, each] of tokens.filter(({ type }) => type === "fence").entries()) numbers.set(each, i + 1);
    }
    const html = highlightBlock({
      code: token.content,
      info: parseFenceInfo(markdown.utils.unescapeAll(token.info)),
      number: numbers.get(token) ?? 1,
      preAttributes: Object.fromEntries((token.attrs ?? []).map(([name, value]) => [name, String(value)])),
    });
    return html === undefined ? earlierRule(tokens, index, ...rest) : `${html}\n`;
  };
  rules.fence = fence;
}
