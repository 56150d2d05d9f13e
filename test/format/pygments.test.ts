import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { pygmentsGroff } from "../../src/format/pygments/groff.js";
import { pygmentsHtml } from "../../src/format/pygments/html.js";
import { pygmentsIrc } from "../../src/format/pygments/irc.js";
import { pygmentsLatex } from "../../src/format/pygments/latex.js";
import { pygmentsRaw, pygmentsTestcase } from "../../src/format/pygments/raw.js";
import { pygmentsRtf } from "../../src/format/pygments/rtf.js";
import { pygmentsSvg } from "../../src/format/pygments/svg.js";
import { pygmentsBbcode, pygmentsPango } from "../../src/format/pygments/tags.js";
import { pygmentsTerminal } from "../../src/format/pygments/terminal.js";
import { pygmentsTerminal16m, pygmentsTerminal256 } from "../../src/format/pygments/terminal-styled.js";
import { formatBytes, formatText, STYLE } from "./run-format.js";

const CODE = [
  ["Keyword", "if"],
  ["Text", " "],
  ["LiteralString", "<\né"],
  ["Text", "\n"],
];

describe("html", () => {
  const lines = '<span class="k">if</span> <span class="s">&lt;</span>\n<span class="s">é</span>\n';

  test("a fragment closes its spans at each line end", () => {
    expect(formatText(pygmentsHtml, CODE)).toBe(`<div class="highlight"><pre><span></span>${lines}</pre></div>\n`);
  });

  test("hl_lines counts from the input's first line, and the setting in displayed numbers", () => {
    const want = lines.replace(/<span class="s">é.*\n/, '<span class="hll">$&</span>');
    expect(formatText(pygmentsHtml, CODE, { nowrap: "1", hl_lines: "2", linenostart: "9" })).toBe(want);
    expect(formatText(pygmentsHtml, CODE, { nowrap: "1" }, { firstLine: 9, marked: [[10, 10]] })).toBe(want);
  });

  test("numbers are padded to the last one, also without a final LF", () => {
    const html = formatText(pygmentsHtml, [["Text", "a\nb"]], { linenos: "inline", linenostart: "9" });
    expect(html).toContain('<span class="linenos"> 9</span>a\n<span class="linenos">10</span>b\n');
  });

  test("an option outranks its setting", () => {
    expect(formatText(pygmentsHtml, CODE, {}, { lineNumbers: true })).toContain("<table");
    expect(formatText(pygmentsHtml, CODE, { linenos: "False" }, { lineNumbers: true })).not.toContain("<table");
  });

  test("cssfile saves the stylesheet and links it", () => {
    const saved = [];
    const options = { full: "1", cssfile: "a.css", noclobber_cssfile: "1" };
    const html = formatText(pygmentsHtml, CODE, options, { saveFile: (...call) => saved.push(call) });
    expect(html).toContain('<link rel="stylesheet" href="a.css">');
    expect(saved).toEqual([["a.css", expect.stringContaining("body .k { color: #00F; font-weight: bold }"), false]]);
  });

  test("definitions are scoped by the selector", () => {
    const css = pygmentsHtml.styleDefinitions({ style: STYLE, options: { classprefix: "p-" } }, "#a > pre");
    expect(css).toContain("#a > pre { background: #fafafa; color: #111 }\n");
    expect(css).toContain("#a > pre .p-il { color: #111 } /* Literal.Number.Integer.Long */\n");
  });
});

describe("latex", () => {
  const bare = (tokens, options) => formatText(pygmentsLatex, tokens, { nowrap: "1", ...options });

  test("the environment ends on a line of its own", () => {
    expect(formatText(pygmentsLatex, [["LiteralStringDoc", "a_\n\nb"]])).toBe(
      "\\begin{Verbatim}[commandchars=\\\\\\{\\}]\n\\PY{l+s+sd}{a\\PYZus{}}\n\n\\PY{l+s+sd}{b}\n\\end{Verbatim}\n",
    );
  });

  test.each([
    [{}, "\\PYZsh{} \\PYZdl{}a\\PYZus{}\\PYZdl{} |\\PYZus{}|"],
    [{ texcomments: "1" }, "\\PYZsh{} $a_$ |_|"],
    [{ mathescape: "1" }, "\\PYZsh{} $a_$ |\\PYZus{}|"],
    [{ escapeinside: "||" }, "\\PYZsh{} \\PYZdl{}a\\PYZus{}\\PYZdl{} _"],
  ])("a comment with %o", (options, want) => {
    expect(bare([["Comment", "# $a_$ |_|"]], options)).toBe(`\\PY{c}{${want}}`);
  });

  test("escapeinside spans tokens, but not strings", () => {
    const tokens = [
      ["Operator", "=|"],
      ["Name", "a_"],
      ["Operator", "|+|"],
      ["Name", "b_"],
      ["LiteralString", "|"],
    ];
    expect(bare(tokens, { escapeinside: "||" })).toBe(
      "\\PY{o}{=}\\PY{esc}{a_}\\PY{o}{+}\\PY{err}{|}\\PY{n}{b\\PYZus{}}\\PY{l+s}{|}",
    );
  });

  test("an Escape token is LaTeX only with escapeinside", () => {
    expect(bare([["Escape", "\\a"]])).toBe("\\PY{esc}{\\PYZbs{}a}");
  });

  test("definitions follow the prefix", () => {
    const macros = pygmentsLatex.styleDefinitions({ style: STYLE, options: { commandprefix: "X" } });
    expect(macros).toContain("\\@namedef{X@look@k+kt}#1{\\textcolor[rgb]{0.000,0.000,1.000}{\\textbf{#1}}}");
    expect(macros).toContain("\\def\\XZbs{\\symbol{92}}");
  });
});

const KEYWORD = [["Keyword", "a\nb"]];

test.each([
  ["terminal", pygmentsTerminal, { bg: "dark" }, "\x1b[94ma\x1b[39;49;00m\n\x1b[94mb\x1b[39;49;00m"],
  ["terminal256", pygmentsTerminal256, { nobold: "1" }, "\x1b[38;5;21ma\x1b[39m\n\x1b[38;5;21mb\x1b[39m"],
  ["terminal16m", pygmentsTerminal16m, {}, "\x1b[38;2;0;0;255;01ma\x1b[39;00m\n\x1b[38;2;0;0;255;01mb\x1b[39;00m"],
  ["irc", pygmentsIrc, { linenos: "1" }, "0001: \x0302a\x03\n0002: \x0302b\x03"],
  ["bbcode", pygmentsBbcode, { codetag: "1" }, "[code][color=#0000ff][b]a\nb[/b][/color][/code]\n"],
  ["pango", pygmentsPango, {}, '<tt><span fgcolor="#0000ff"><b>a\nb</b></span></tt>'],
  ["raw", pygmentsRaw, {}, "Token.Keyword\t'a\\nb'\n"],
])("%s", (_name, format, options, want) => {
  expect(formatText(format, KEYWORD, options)).toBe(want);
});

test("svg places each line", () => {
  expect(formatText(pygmentsSvg, [["Name", "a b\nc"]], { nowrap: "1", fontsize: "10px" })).toBe(
    '<text x="0" y="10" xml:space="preserve"><tspan fill="#111111">a&#160;b</tspan></text>\n' +
      '<text x="0" y="25" xml:space="preserve"><tspan fill="#111111">c</tspan></text>',
  );
});

test("rtf is ASCII, and closes a marked last line that has no LF", () => {
  const rtf = formatText(pygmentsRtf, [["Text", "{😀"]], { hl_lines: "1" });
  expect(rtf.split("\\dntblnsbdb\n")[1]).toBe("{\\highlight1 {\\cf2 \\{{\\u55357}{\\u56832}}}}\n");
});

test("groff wraps across tokens, and names astral characters without leading zeros", () => {
  const groff = formatText(
    pygmentsGroff,
    [
      ["Name", "ab"],
      ["Text", "cdefg😀\nhij\n"],
    ],
    { wrap: "3" },
  );
  expect(groff.split(".nf\n\\f[CR]\n")[1].replace(/\\m\[\w*\]/g, "")).toBe("abc\ndef\ng\\[u1F600]\nhij\n\n.fi");
});

test("raw compresses and colours errors", () => {
  const bytes = formatBytes(
    pygmentsRaw,
    [
      ["Error", "é'"],
      ["Text", "a"],
    ],
    { compress: "gz", error_color: "red" },
    { gzip: gzipSync, chop: true },
  );
  expect(gunzipSync(bytes).toString()).toBe("\x1b[31mToken.Error\t\"\\xe9'\"\x1b[0m\nToken.Text\t'a'\n");
});

test("testcase gives the text, then its tokens", () => {
  expect(formatText(pygmentsTestcase, CODE)).toContain(
    "fragment = 'if <\\né\\n'\n        tokens = [\n            (Token.Keyword, 'if'),\n",
  );
});
