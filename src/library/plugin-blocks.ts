// What the plug-ins share: from their options to a function that highlights one block of a document.

import { type CodeBlock, renderCodeBlock } from "../documents/code-block.js";
import { BOOLEAN, checkOptions, LEXING_CHECKS } from "./checks.js";
import { chooseLexer, findLexer } from "./lexers.js";
import { platform } from "./platform.js";
import { planFormat, STYLE_CHECKS } from "./settings.js";
import type { PluginOptions } from "./types.js";

const CHECKS = {
  style: STYLE_CHECKS.style,
  inlineStyles: BOOLEAN,
  lineNumbers: BOOLEAN,
  defaultLexer: LEXING_CHECKS.lexer,
  onWarning: LEXING_CHECKS.onWarning,
};

/** The function gives undefined for a block that is to be left as it is. */
export function blockHighlighter(plugin: string, options: PluginOptions): (block: CodeBlock) => string | undefined {
  checkOptions(plugin, options, CHECKS);
  // A plug-in has nowhere to put a stylesheet, so naming a style would otherwise do nothing.
  const { style, inlineStyles = style !== undefined, lineNumbers, defaultLexer, onWarning } = options;
  const { settings } = planFormat("html", { style, inlineStyles, lineNumbers });
  const fallback = defaultLexer === undefined ? undefined : chooseLexer({ lexer: defaultLexer }, "");
  return (block) => {
    const { language, title, marked, lineNumbers } = block.info;
    const named = language ? findLexer(language) : undefined;
    if (language && !named) onWarning?.(`unknown lexer "${language}"`);
    const lexer = named ? chooseLexer({ lexer: named }, "") : language ? undefined : fallback;
    if (!lexer && !title && marked.length === 0 && !lineNumbers) return undefined;
    return renderCodeBlock(block, lexer?.engine(), settings, {
      warn: onWarning,
      observe: lexer?.own?.observer({}),
      scanDiff: platform.scanDiff,
    });
  };
}
