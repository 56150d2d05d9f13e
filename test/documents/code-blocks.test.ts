import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import iconv from "iconv-lite";
import MarkdownIt from "markdown-it";
import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { documentReader } from "../../src/cli/documents/document.js";
import { planJob } from "../../src/cli/job.js";
import { parseFenceInfo } from "../../src/documents/fence-info.js";
import { folderWith, hl } from "../support/command.js";

const read = await documentReader(planJob({ format: "html" }, false));
const open = (content, kind) => read({ name: "document", chunks: () => [Buffer.from(content)] }, kind);

function convert(content, kind) {
  const chunks = [];
  open(content, kind).write((bytes) => chunks.push(bytes));
  return Buffer.concat(chunks);
}

/** The elements and text that a reader gets, without those that only highlight. */
function outline(node) {
  if (node.nodeName === "#text") return node.value;
  if (node.nodeName === "#comment" || node.nodeName === "figcaption") return "";
  const inside = (node.childNodes ?? []).map(outline).join("");
  if (node.nodeName === "pre") return `<pre>${JSON.stringify(inside)}</pre>`;
  return /^(span|code|figure)$/.test(node.nodeName) ? inside : `<${node.nodeName}>${inside}</>`;
}
const rendered = (markdown) =>
  outline(parse(new MarkdownIt("commonmark").render(markdown))).replace(/\s*\n\s*|(?<=>)\s+(?=<)/g, "");

test.each([
  ["js", { language: "js", marked: [] }],
  ["js{1}", { language: "js", marked: [[1, 1]] }],
  [
    'c++ {3, 5-7} title="a {2}.cc"',
    {
      language: "c++",
      marked: [
        [3, 3],
        [5, 7],
      ],
      title: "a {2}.cc",
    },
  ],
  ["title='a b' {0,9-2}", { language: "", marked: [], title: "a b" }],
  ["rust,ignore title=a.rs showLineNumbers", { language: "rust", marked: [], title: "a.rs", lineNumbers: true }],
  [
    '{.python #id hl_lines="2 4"}',
    {
      language: "python",
      marked: [
        [2, 2],
        [4, 4],
      ],
    },
  ],
])("the fence info %s", (text, info) => expect(parseFenceInfo(text)).toEqual(info));

describe("Markdown", () => {
  test("renders as before, whatever the nesting, and a second run changes nothing", () => {
    const marks = fc.array(fc.constantFrom("> ", ">", "- ", "1. ", "  ", "   ", "\t"), { maxLength: 3 });
    const text = fc.constantFrom(
      "```",
      "```py",
      "````js {1} title=a",
      "~~~ nope",
      "~~~",
      "",
      "",
      "*a*",
      "\tif a < b: c",
    );
    const line = fc.tuple(marks, text).map(([before, rest]) => before.join("") + rest);
    const property = fc.property(fc.array(line, { maxLength: 12 }), fc.constantFrom("\n", "\r\n"), (lines, end) => {
      const before = [...lines, "", "end", ""].join(end);
      const after = convert(before, "markdown").toString();
      expect(rendered(after)).toBe(rendered(before));
      expect(convert(after, "markdown").toString()).toBe(after);
      if (end === "\r\n") expect(after).not.toMatch(/[^\r]\n/);
    });
    fc.assert(property, { numRuns: 400, seed: Number(process.env.FUZZ_SEED ?? 1) });
  });

  test("marks lines, escapes the title, and wraps an unknown language uncoloured", () => {
    const after = convert('```py {2} title="<b>"\na\nif\n```\n```nope\nif <\n```\n', "markdown").toString();
    expect(after).toContain("<figcaption>&#60;b&#62;</figcaption>");
    expect(after.match(/<span class="line hl">.*?&#10;/g)).toEqual([expect.stringContaining('class="k">if')]);
    expect(after).toContain(
      '<pre class="highlight chroma" tabindex="0"><code class="language-nope">if &lt;\n</code></pre>\n',
    );
  });

  test.each([
    "    ```py\n    a\n    ```\n",
    "<!--\n```py\na\n```\n-->\n",
    "a ```py b``` c\n",
    "---\nexample: |\n  ```py\n  a\n  ```\n---\ntext\n",
  ])("leaves what is no fence alone: %j", (text) => expect(convert(text, "markdown").toString()).toBe(text));

  test("rules across the page are no front matter", () => {
    expect(convert("---\n\n```py\na\n```\n\n---\n", "markdown").toString()).toContain("<pre");
  });

  test("findings have their places in the original", () => {
    const text = "\ufeff> - ```py\r\n>   '😀' $\r\n>   ```\r\n\r\n~~~  nope\r\n~~~\r\n```\r\n$\r\n```\r\n";
    expect(open(text, "markdown").findings()).toEqual(['2:9: unexpected "$"', '5:6: unknown language "nope"']);
  });
});

describe("HTML", () => {
  test("keeps attributes, text and every other byte, and a second run changes nothing", () => {
    const around = (block) => `<!doctype html>\r\n<P CLASS=a>&copy <br/>${block}<td>\r\n`;
    const before = around(
      "<PRE id=x class=wide><code class='a language-py' data-b='\"'>if a &lt; b<br>c\r\n</code></PRE>",
    );
    const after = convert(before, "html").toString();
    expect(after.replace(/<pre.*<\/pre>/s, "")).toBe(around(""));
    expect(after).toContain(
      '<pre class="highlight chroma wide" tabindex="0" id="x"><code class="a language-py" data-b="&#34;"><span class="k">if',
    );
    expect(outline(parse(after))).toContain('<pre>"if a < b\\nc\\n"</pre>');
    expect(convert(after, "html").toString()).toBe(after);
  });

  const block = '<pre><code class="language-py">a</code></pre>';
  test.each([
    `<!-- ${block} -->`,
    `<script>'${block}'</script>`,
    `<textarea>${block}</textarea>`,
    `<p title='${block}'>`,
    "<pre><code>a</code></pre>",
    '<code class="language-py">a</code>',
    '<pre><code class="language-py"><a href="#a">a</a></code></pre>',
  ])("leaves alone %s", (text) => expect(convert(text, "html").toString()).toBe(text));

  test("findings have their places in the original", () => {
    const text =
      '<pre><code class="language-py">a\r\nb &lt; &quot;&#x1F600;&quot; $</code></pre>\n<pre><code class="x lang-nope"></code></pre>';
    expect(open(text, "html").findings()).toEqual(['2:30: unexpected "$"', '3:26: unknown language "nope"']);
  });
});

describe("encodings", () => {
  const page = (charset, word) =>
    `<meta charset="${charset}">${word}<pre><code class="language-py">"${word}&euro;"</code></pre>${word}`;
  test.each([
    ["utf-8", "\ufeff", "é😀"],
    ["utf-16le", "\ufeff", "é😀"],
    ["utf-16be", "", "é"],
    ["windows-1252", "", "é“"],
    ["shift_jis", "", "表ソ"],
  ])("%s stays as it is", (encoding, mark, word) => {
    const after = convert(iconv.encode(mark + page(encoding, word), encoding), "html");
    const expected = mark + convert(page(encoding, word), "html").toString();
    expect(expected).toContain(`${word}&#8364;"</span>`);
    expect(after).toEqual(iconv.encode(expected, encoding));
  });

  test("bytes that are not UTF-8 pass through, beside those that are", () => {
    const stray = Buffer.from("\xcf\xf0\x81\n", "latin1");
    const fence = Buffer.from("```py\né = 1\n```\n");
    expect(convert(Buffer.concat([stray, fence, stray]), "markdown")).toEqual(
      Buffer.concat([stray, convert(fence, "markdown"), stray]),
    );
    expect(convert(Buffer.concat([Buffer.from("```\n"), stray, Buffer.from("```")]), "markdown").includes(stray)).toBe(
      true,
    );
  });
});

describe("the command", () => {
  test("reads standard input, and replaces a file in place", () => {
    const cwd = folderWith({ "a.md": "```py\nif\n```\n" });
    expect(hl(["--code-blocks", "a.md", "-o", "a.md"], "", { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "a.md"), "utf8")).toContain('<span class="k">if');
    expect(hl(["--code-blocks"], '<p><pre><code class="language-py">if</code></pre>').out).toContain(
      '<span class="k">if',
    );
  });

  test("a path that leads nowhere is named", () => {
    const cwd = folderWith({ a: "" });
    expect(hl(["--code-blocks", "a/b.md"], "", { cwd })).toMatchObject({
      status: 1,
      err: "hl: a/b.md: not a folder\n",
    });
  });

  test("--check takes folders, and leaves a faulty document as it was", () => {
    const cwd = folderWith({
      "docs/a.md": "```nope\n```\n",
      "docs/b.md": "```py\nif\n```\n",
      "docs/c.txt": "```nope\n",
    });
    const failure = { status: 1, out: 'docs/a.md:1:4: unknown language "nope"\n' };
    expect(hl(["--code-blocks", "--check", "docs"], "", { cwd })).toMatchObject(failure);
    expect(hl(["--code-blocks", "--check", "docs/a.md", "-o", "docs/a.md"], "", { cwd })).toMatchObject(failure);
    expect(readFileSync(join(cwd, "docs/a.md"), "utf8")).toBe("```nope\n```\n");
  });
});

test("a diff that names its files gets their colours, and one of loose lines keeps the diff lexer's", () => {
  const diff = "--- a/x.py\n+++ b/x.py\n@@ -1 +1 @@\n-pass\n+return\n";
  const html = convert(`~~~diff\n${diff}~~~\n`, "markdown").toString();
  expect(html).toMatch(/class="line added">.*<span class="k">return</);
  expect(rendered(html)).toBe(rendered(`~~~\n${diff}~~~\n`));
  expect(convert(`<pre><code class="language-diff">${diff}</code></pre>`, "html").toString()).toMatch(
    /class="line added">.*<span class="k">return</,
  );
  expect(convert("~~~diff\n+return\n~~~\n", "markdown").toString()).toContain('<span class="gi">+return</span>');
});
