// Finds the fenced blocks of Markdown, by CommonMark's rules.

import MarkdownIt from "markdown-it";
import { parseFenceInfo } from "./fence-info.js";
import { type FoundBlock, indexAt, lineStarts, withLineEndsOf } from "./found-block.js";

/** YAML or TOML for the site generator. Unlike a rule across the page, it goes on with a key, a table or a comment. */
const FRONT_MATTER =
  /^(---|\+\+\+)[ \t]*\r?\n(?=(?:\s*\n)?(?:[\w"' -]+[:=]|\[|#\S* .*\r?\n\w+:))[\s\S]*?\n\1[ \t]*(?=[\r\n]|$)/;

const parser = new MarkdownIt("commonmark", { maxNesting: 200 });
parser.core.ruler.enableOnly(["normalize", "block"]);

/**
 * Markdown passes HTML through up to `</pre>` if it starts with `<pre`, and to the end of the line if it starts with a
 * comment; other HTML would swallow the text that follows. On one line, a block needs no marks of lists or quotes.
 */
function embed(html: string, original: string, isNested: boolean): string {
  const isPre = html.startsWith("<pre");
  if (isPre && !isNested) return withLineEndsOf(original, html);
  return (isPre ? "" : "<!-- code -->") + html.replaceAll("\n", "&#10;");
}

export function findFences(text: string): FoundBlock[] {
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? "";
  const tokens = parser.parse(frontMatter.replace(/[^\r\n]/g, " ") + text.slice(frontMatter.length), {});
  const starts = lineStarts(text);
  const endOf = (line: number): number => {
    if (line + 1 >= starts.length) return text.length;
    return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
  };
  return tokens.flatMap(({ type, map, markup, info, content, level }): FoundBlock[] => {
    if (type !== "fence" || !map) return [];
    const start = text.indexOf(markup, starts[map[0]]);
    const end = endOf(map[1] - 1);
    const fenceInfo = parseFenceInfo(parser.utils.unescapeAll(info));
    let codeStarts: number[] | undefined;
    // A line of code is the end of a line of the document.
    const locate = (offset: number): number => {
      codeStarts ??= lineStarts(content);
      const line = indexAt(codeStarts, offset);
      const lineEnd = (codeStarts[line + 1] ?? content.length + 1) - 1;
      return endOf(map[0] + 1 + line) - (lineEnd - offset);
    };
    return [
      {
        code: content,
        info: fenceInfo,
        start,
        end,
        languageOffset: start + markup.length + Math.max(0, info.indexOf(fenceInfo.language)),
        locate,
        embed: (html) => embed(html, text.slice(start, end), level > 0),
      },
    ];
  });
}
