import { describe, expect, test } from "vitest";
import { chromaHtml } from "../../src/format/chroma/html.js";
import { chromaSvg } from "../../src/format/chroma/svg.js";
import {
  chromaTerminal8,
  chromaTerminal16,
  chromaTerminal16m,
  chromaTerminal256,
} from "../../src/format/chroma/terminal.js";
import { chromaJson, chromaTokens } from "../../src/format/chroma/tokens.js";
import { formatText, STYLE } from "./run-format.js";

const CODE = [
  ["Keyword", "if"],
  ["Text", " "],
  ["LiteralString", '"\n\n'],
  ["Name", "a"],
];

describe("html", () => {
  const flags = (names, values) => ({
    ...Object.fromEntries(names.map((name) => [`html-${name}`, "true"])),
    ...values,
  });
  const fragment = (names, values, tokens = CODE) => formatText(chromaHtml, tokens, flags(["only", ...names], values));
  const css = (names, values) => chromaHtml.styleDefinitions({ style: STYLE, options: flags(names, values) });
  const ONE = [["Text", "a\n"]];

  test("each LF stays inside its token", () => {
    expect(fragment([])).toBe(
      '<pre class="chroma"><code><span class="line"><span class="cl"><span class="k">if</span> <span class="s">&#34;\n</span></span></span>' +
        '<span class="line"><span class="cl"><span class="s">\n</span></span></span>' +
        '<span class="line"><span class="cl"><span class="n">a</span></span></span></code></pre>',
    );
  });

  test("linked numbers, marks and a prefix", () => {
    expect(
      fragment(["lines", "linkable-lines"], { "html-base-line": "9", "html-highlight": "1,8:9", "html-prefix": "p-" }),
    ).toContain(
      '<span class="p-line p-hl"><span class="p-ln" id="L9"><a class="p-lnlinks" href="#L9"> 9</a></span><span class="p-cl">',
    );
  });

  test("a table", () => {
    expect(fragment(["lines", "lines-table"], { "html-highlight": "1" }, ONE)).toBe(
      '<div class="chroma">\n<table class="lntable"><tr><td class="lntd">\n' +
        '<pre class="chroma"><span class="hl"><span class="lnt">1\n</span></span></pre></td>\n<td class="lntd">\n' +
        '<pre class="chroma"><code><span class="line hl"><span class="cl">a\n</span></span></code></pre></td></tr></table>\n</div>\n',
    );
    expect(fragment(["lines-table"])).toBe(fragment([]));
  });

  test("inline styles are compact, and tokens that look alike stay apart", () => {
    const keyword = '<span style="color:#00f;font-weight:bold">';
    expect(
      fragment(["inline-styles"], { "html-highlight": "1" }, [
        ["Keyword", "a"],
        ["KeywordType", "b"],
        ["Name", "c"],
      ]),
    ).toBe(
      '<pre style="color:#111;background-color:#fafafa;-webkit-text-size-adjust:none;display:grid;"><code>' +
        `<span style="display:flex; background-color:#ffc"><span>${keyword}a</span>${keyword}b</span>c</span></span></code></pre>`,
    );
  });

  test("without the surrounding pre there are only tokens", () => {
    expect(fragment(["prevent-surrounding-pre", "lines"], {}, [["Keyword", "a\n"]])).toBe('<span class="k">a\n</span>');
  });

  test("a page", () => {
    expect(formatText(chromaHtml, ONE)).toBe(
      `<html>\n<style type="text/css">\n${css([])}body { color:#111;background-color:#fafafa;; }\n</style>` +
        `<body class="bg">\n${fragment([], {}, ONE)}\n</body>\n</html>\n`,
    );
  });

  test("CSS lists what differs from the background", () => {
    expect(css([]).split("\n").slice(0, 3)).toEqual([
      "/* Background */ .bg { color: #111111; background-color: #fafafa; }",
      "/* PreWrapper */ .chroma { color: #111111; background-color: #fafafa; -webkit-text-size-adjust: none; }",
      "/* LineLink */ .chroma .lnlinks { outline: none; text-decoration: none; color: inherit }",
    ]);
    expect(css([])).toContain(
      "/* Comment */ .chroma .c { color: #008000; font-style: italic; text-decoration: underline }\n",
    );
    expect(css([])).not.toContain("/* Name */");
    expect(css(["all-styles"])).toContain("/* Name */ .chroma .n {  }\n");
    expect(css(["all-styles"])).not.toMatch(/NameKeyword|PunctuationMarker/);
  });

  test("options shape the CSS", () => {
    const shaped = css(["lines"], {
      "html-tab-width": "4",
      "html-highlight-style": "bg:#f00",
      "html-lines-style": "bold",
    });
    expect(shaped).toContain(" tab-size: 4; }");
    expect(shaped).toContain(".chroma .ln:target { background-color: #ff0000 }");
    expect(shaped).toMatch(/\.ln \{ white-space: pre;.*;font-weight: bold \}/);
  });
});

test.each([
  ["8", chromaTerminal8, "\x1b[1m\x1b[1m\x1b[34m", "\x1b[31m\x1b[47m"],
  ["16", chromaTerminal16, "\x1b[1m\x1b[94m", "\x1b[31m\x1b[47m"],
  ["256", chromaTerminal256, "\x1b[1m\x1b[38;5;21m", "\x1b[38;5;124m\x1b[48;5;224m"],
  ["16m", chromaTerminal16m, "\x1b[1m\x1b[38;2;0;0;255m", "\x1b[38;2;170;17;0m\x1b[48;2;238;221;204m"],
])("terminal%s resets before each LF", (_name, format, keyword, string) => {
  expect(
    formatText(format, [
      ["Keyword", "a"],
      ["KeywordType", "b"],
      ["LiteralString", "c\n\n"],
    ]),
  ).toBe(`${keyword}a\x1b[0m${keyword}b\x1b[0m${string}c\x1b[0m\n${string}\x1b[0m\n`);
});

test("json escapes as Go does, and names only Chroma's types", () => {
  expect(
    formatText(chromaJson, [
      ["Keyword", "<&\u2028é\n"],
      ["PunctuationMarker", '"'],
    ]),
  ).toBe('[\n  {"type":"Keyword","value":"\\u003c\\u0026\\u2028é\\n"},\n  {"type":"Punctuation","value":"\\""}\n]\n');
  expect(JSON.parse(formatText(chromaJson, []))).toEqual([]);
});

test("tokens are quoted as in Go", () => {
  expect(formatText(chromaTokens, [["Text", "é '\"\\\x07\x1b\u00a0\n"]])).toBe(
    '&Token{Text, "é \'\\"\\\\\\a\\x1b\\u00a0\\n"}\n',
  );
});

test("svg counts tabs, wide characters and numbers when it places backgrounds", () => {
  const svg = formatText(
    chromaSvg,
    [
      ["Text", "a\t"],
      ["LiteralString", "漢b"],
    ],
    {},
    { lineNumbers: true, fragment: true },
  );
  expect(svg).toMatch(/^<svg width="127px" height="43px"/);
  expect(svg).toContain('<rect x="11ch" y="0.250000em" width="3ch" height="1.2em" fill="#eeddcc" />');
});
