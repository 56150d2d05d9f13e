// `hl/rehype`: highlights `<pre><code class="language-…">`.

import { parseFenceInfo } from "../documents/fence-info.js";
import { type HastNode, toHast } from "./hast.js";
import { blockHighlighter } from "./plugin-blocks.js";
import type { PluginOptions } from "./types.js";

function classesOf({ properties }: HastNode): string[] {
  const classes = properties?.className ?? [];
  return Array.isArray(classes) ? classes.map(String) : String(classes).split(/\s+/);
}

/** The `code` of a block that holds nothing but text. Markup within it would be lost. */
function plainCodeOf(pre: HastNode): HastNode | undefined {
  if (pre.tagName !== "pre" || classesOf(pre).includes("chroma")) return undefined;
  const [code, other] = (pre.children ?? []).filter(({ type, value }) => type !== "text" || value?.trim());
  return !other && code?.tagName === "code" && code.children?.every(({ type }) => type === "text") ? code : undefined;
}

/** Classes and styles are joined; of any other property, the document's value wins. */
function inherit(made: HastNode, old: HastNode): void {
  const classes = [...new Set([...classesOf(made), ...classesOf(old)])];
  const styles = [made.properties?.style, old.properties?.style].filter(Boolean);
  const properties = { ...made.properties, ...old.properties };
  if (classes.length > 0) properties.className = classes;
  if (styles.length > 0) properties.style = styles.join(";");
  Object.assign(made, { ...old, properties, children: made.children });
}

/** For `unified().use(plugin, options)`. A block of an unknown language is left as it is. */
export function rehypeHl(options?: PluginOptions | null): (tree: { type: string }) => undefined {
  const highlightBlock = blockHighlighter("hl/rehype", options ?? {});

  function replacement(pre: HastNode, code: HastNode, number: number): HastNode {
    const named = [...classesOf(code), ...classesOf(pre)].find((name) => /^lang(uage)?-/.test(name)) ?? "";
    const language = named.slice(named.indexOf("-") + 1);
    const meta = language && typeof code.data?.meta === "string" ? code.data.meta : "";
    const text = (code.children ?? []).map(({ value }) => value).join("");
    const html = highlightBlock({
      code: text,
      info: parseFenceInfo(`${language} ${meta}`),
      number,
      codeAttributes: {},
    });
    if (html === undefined) return pre;
    const block = toHast(html);
    const madePre = block.children?.find(({ tagName }) => tagName === "pre") ?? block;
    inherit(madePre.children?.[0] as HastNode, code);
    inherit(madePre, pre);
    return block;
  }

  return (tree) => {
    let count = 0;
    const visit = ({ children = [] }: HastNode): void => {
      children.forEach((child, i) => {
        const code = plainCodeOf(child);
        if (code) children[i] = replacement(child, code, ++count);
        else visit(child);
      });
    };
    visit(tree);
  };
}
