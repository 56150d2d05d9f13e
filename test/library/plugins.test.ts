import { defineLexer, registerLexer } from "hl";
import markdownItHl from "hl/markdown-it";
import rehypeHl from "hl/rehype";
import markdownIt from "markdown-it";
import rehypeParse from "rehype-parse";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";

const fromHtml = () => unified().use(rehypeParse, { fragment: true }).use(rehypeStringify);
const normal = (html) => String(fromHtml().processSync(html.trim()));
const RENDERERS = {
  "markdown-it": (text, options) => normal(markdownIt().use(markdownItHl, options).render(text)),
  rehype: (text, options) =>
    normal(
      String(
        unified().use(remarkParse).use(remarkRehype).use(rehypeHl, options).use(rehypeStringify).processSync(text),
      ),
    ),
};

describe.each(Object.entries(RENDERERS))("%s", (_, render) => {
  test("code and titles stay text", () => {
    const html = render('> ```c title="<i>&amp;lt;"\n> x = "<b>&amp;";\n> ```');
    expect(html).toContain("<figcaption>&#x3C;i>&#x26;lt;</figcaption>");
    expect(html).toContain('"&#x3C;b>&#x26;amp;"');
  });

  test("lines are marked, and their ids differ between blocks", () => {
    const html = render("```c {2}\na\nb\n```\n```c\nc\n```", { lineNumbers: true });
    expect(html.match(/class="line[^"]*" id="[^"]*"/g)).toEqual([
      'class="line" id="B1-L1"',
      'class="line hl" id="B1-L2"',
      'class="line" id="B2-L1"',
    ]);
  });

  test("unknown and unnamed languages are left alone", () => {
    const warnings = [];
    const text = "```no-such\nif\n```\n```\nif\n```";
    expect(render(text, { onWarning: (message) => warnings.push(message) })).toBe(normal(markdownIt().render(text)));
    expect(warnings).toEqual(['unknown lexer "no-such"']);
    expect(render(text, { defaultLexer: "c" }).match(/class="k">if/g)).toHaveLength(1);
    expect(() => render("", { style: "monokia" })).toThrow('did you mean "monokai"?');
  });

  test("a registered lexer's actions run", () => {
    const states = {
      root: [{ pattern: /a/, type: "Name", action: ({ push }) => push("after") }],
      after: [{ pattern: /a\n/, type: "Keyword" }],
    };
    registerLexer(defineLexer({ name: "twice", states }));
    expect(render("```twice\naa\n```")).toContain('<span class="n">a</span><span class="k">a');
  });
});

test("both give the same HTML", () => {
  const text = '```js {1} title="a.js" showLineNumbers\nlet é = `<a>`;\n\n```';
  for (const options of [{}, { style: "monokai" }]) {
    expect(RENDERERS.rehype(text, options)).toBe(RENDERERS["markdown-it"](text, options));
  }
});

test("rehype keeps a block's attributes and markup, and does a block once", () => {
  const run = (html) => String(fromHtml().use(rehypeHl).processSync(html));
  const once = run('<pre id="a" class="wide">\n<code class="lang-c" data-x="1">if</code></pre>');
  expect(once).toBe(
    '<pre class="highlight chroma wide" tabindex="0" id="a"><code class="lang-c" data-x="1"><span class="k">if</span></code></pre>',
  );
  expect(run(once)).toBe(once);
  const marked = '<pre><code class="language-c"><mark>if</mark></code></pre>';
  expect(run(marked)).toBe(marked);
});

test.each(Object.entries(RENDERERS))("%s gives a diff the colours of its files", (_, render) => {
  const diff = "--- a/x.py\n+++ b/x.py\n@@ -1 +1 @@\n-pass\n+return\n";
  expect(render(`~~~diff\n${diff}~~~`)).toMatch(/class="line added">.*<span class="k">return</);
});
