// Compares formats and filters with Pygments 2.20, and hands the output to pdflatex and groff.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { plainText } from "../../src/format/plain.js";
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
import { CODE_TYPES, dottedName, isStandard } from "../../src/format/pygments/token-names.js";
import { builtInStyle, filtered, formatText } from "../format/run-format.js";

const FORMATS = {
  html: pygmentsHtml,
  terminal: pygmentsTerminal,
  terminal256: pygmentsTerminal256,
  terminal16m: pygmentsTerminal16m,
  latex: pygmentsLatex,
  svg: pygmentsSvg,
  rtf: pygmentsRtf,
  bbcode: pygmentsBbcode,
  irc: pygmentsIrc,
  groff: pygmentsGroff,
  pango: pygmentsPango,
  raw: pygmentsRaw,
  testcase: pygmentsTestcase,
  text: plainText,
};

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
const SAMPLE = [
  ["TextWhitespace", "\n"],
  ["Keyword", "if"],
  ["KeywordConstant", "None"],
  ["Text", " "],
  ["NameFunction", "greet"],
  ["LiteralStringDoc", `'''${ASCII}\n\n\tcafé Ж\u00a0TODO\n`],
  ["Error", "$"],
  ["LiteralStringAtom", "it's"],
  ["CommentSingle", "## a_b $x_1^2$ |\\bf y_| FIXME: éBUG |z"],
  ["Text", "\n\n"],
  ["CommentMultiline", "/* $a\nb$ */"],
  ["TextWhitespace", "\n\t  \n"],
  ["Name", "x"],
  ["Text", "\n\n\n"],
];
const everyType = (types) => [...types.map((type) => [type, "x"]), ["Text", "\n"]];

const OPTIONS = `html; html nowrap=1 hl_lines=2+5 linenos=inline lineanchors=L; html debug_token_types=1 classprefix=p-;
  html debug_token_types=1 noclasses=1; html cssclass= cssstyles=a:b prestyles=c:d; html lineseparator=<br>;
  html lineanchors=L linespans=S hl_lines=1+3 filename=a<b; html noclasses=1 nobackground=1 cssstyles=a:b prestyles=c:d;
  html linenos=table linenostart=95 linenostep=2 linenospecial=5 lineanchors=L anchorlinenos=1 filename=f wrapcode=1;
  html linenos=inline linenostart=95 linenostep=2 linenospecial=5 linespans=S anchorlinenos=1 hl_lines=2 filename=f;
  html linenos=1 noclasses=1 linenospecial=2 hl_lines=4 cssclass=c; html linenos=inline noclasses=1 linenospecial=2;
  terminal; terminal linenos=1 bg=dark; irc; irc linenos=1 bg=dark; terminal256 linenos=1;
  terminal256 nobold=1 noitalic=1 nounderline=1; terminal16m linenos=1 nobold=1;
  latex; latex linenos=1 linenostart=3 linenostep=2 verboptions=frame=single envname=BVerbatim commandprefix=X;
  latex linenos=1 linenostart=0 linenostep=0; latex texcomments=1; latex mathescape=1; latex escapeinside=||;
  svg; svg nowrap=1 spacehack=0 linenos=1 linenowidth=10 yoffset=3 ystep=4; svg fontsize=2em xoffset=-4;
  svg linenos=1 linenostart=3 linenostep=2 fontsize=20px xoffset=5 fontfamily=Menlo;
  rtf; rtf fontface=Courier+New fontsize=20 linenos=1; rtf hl_lines=1+3 hl_color=445566;
  rtf linenos=1 linenostart=2 linenostep=3 lineno_fontsize=8 lineno_padding=3 lineno_color=112233 hl_lines=2;
  rtf linenos=1 linenostart=7 linenostep=4; rtf linenos=1 linenostart=95 hl_lines=96 hl_linenostart=1;
  bbcode; bbcode codetag=1 monofont=1; groff; groff linenos=1 monospaced=0; pango; raw; testcase; text`;

const FILTERS = `codetagify; codetagify codetags=a_b+z; keywordcase; keywordcase case=capitalize; keywordcase case=upper;
  highlight names=greet+x+if; highlight names=x tokentype=String.Doc; whitespace; whitespace newlines=True;
  whitespace spaces=_ tabs=> tabsize=3 newlines=$ wstokentype=False; gobble n=3; gobble; tokenmerge`;

/** `name key=value…; …`, with + for a space in a value. */
function parseJobs(list) {
  return list.split(";").map((spec) => {
    const [name, ...pairs] = spec.trim().split(" ");
    const options = pairs.map((pair) => /(\w+)=(.*)/.exec(pair.replaceAll("+", " ")).slice(1));
    return { title: spec.trim(), name, options: Object.fromEntries(options) };
  });
}

const dotted = (tokens) => tokens.map(([type, text]) => [dottedName(type), text]);

function askPygments(jobs) {
  const script = fileURLToPath(new URL("pygments_oracle.py", import.meta.url));
  const input = JSON.stringify(jobs.map((job) => ({ ...job, tokens: job.tokens && dotted(job.tokens) })));
  const answers = JSON.parse(execFileSync("python3", [script], { input, maxBuffer: 1 << 28 }));
  return jobs.map((job, i) => ({ ...job, want: answers[i] }));
}

/** The order of RTF's colour table follows the style's file, so indexes are compared by what they point at. */
function withoutColourTable(rtf) {
  const colours = rtf.match(/\\red.*;/g);
  return rtf
    .replace(/\\red.*;\n/g, "")
    .replace(/(\\cf|\\cb|\\chcfpat)(\d+)/g, (_, word, index) => word + colours[index - 1]);
}

describe("options", () => {
  // Kept apart, since Pygments' BBCode and Pango join a type that it lacks with its parent beside it.
  const types = CODE_TYPES.filter((type) => type !== "Escape" && type !== "Other").flatMap((type) => [type, "Other"]);
  const inputs = { sample: SAMPLE, "every type": everyType(types), empty: [] };
  const jobs = parseJobs(OPTIONS).flatMap((job) =>
    Object.entries(inputs).map(([input, tokens]) => ({
      ...job,
      kind: "format",
      title: `${job.title}, ${input}`,
      tokens,
    })),
  );
  for (const { title, name, options, tokens, want } of askPygments(jobs)) {
    test(title, () =>
      expect(formatText(FORMATS[name], tokens, options, { style: builtInStyle("default") })).toBe(want),
    );
  }
});

// These styles colour token types that only Pygments has, and so define more than ours.
const WITH_FOREIGN_TYPES = ["gruvbox-dark", "gruvbox-light", "lilypond"];
const withoutDefinedColours = (groff) => groff.replace(/^\.defcolor.*\n/gm, "");

describe("styles", () => {
  const [{ want: styles }] = askPygments([{ kind: "styles" }]);
  const tokens = everyType(CODE_TYPES.filter(isStandard));
  const formats = parseJobs(
    "html noclasses=1 linenos=inline linenospecial=1 hl_lines=1; terminal256; terminal16m; svg; rtf; bbcode; groff",
  );
  const jobs = styles.flatMap((style) =>
    formats.map((job) => ({ ...job, kind: "format", tokens, options: { ...job.options, style } })),
  );
  for (const { name, options, want } of askPygments(jobs)) {
    test(`${name} in ${options.style}`, () => {
      const foreign = WITH_FOREIGN_TYPES.includes(options.style);
      const comparable = { rtf: withoutColourTable, groff: foreign && withoutDefinedColours }[name] || String;
      expect(comparable(formatText(FORMATS[name], tokens, options, { style: builtInStyle(options.style) }))).toBe(
        comparable(want),
      );
    });
  }

  const sheets = [
    ...styles.map((style) => ({ options: { style }, selector: ".highlight" })),
    { options: { style: "default" } },
    { options: { style: "default", cssclass: "code", classprefix: "p-" } },
    { options: { style: "default", nobackground: "1" }, selector: "div.a > pre" },
  ];
  for (const { options, selector, want } of askPygments(
    sheets.map((job) => ({ ...job, kind: "definitions", name: "html" })),
  )) {
    test(`stylesheet ${JSON.stringify(options)} for ${selector}`, () => {
      const shared = WITH_FOREIGN_TYPES.includes(options.style) ? want.replace(/^\.highlight \.\w*-.*\n/gm, "") : want;
      expect(pygmentsHtml.styleDefinitions({ style: builtInStyle(options.style), options }, selector)).toBe(shared);
    });
  }
});

describe("filters", () => {
  const byCharacter = (tokens) =>
    tokens.flatMap(([type, text]) => [...text].map((character) => `${type} ${character}`));
  for (const { title, name, options, want } of askPygments(
    parseJobs(FILTERS).map((job) => ({ ...job, kind: "filter", tokens: SAMPLE })),
  )) {
    test(title, () => expect(byCharacter(dotted(filtered(name, options, SAMPLE)))).toEqual(byCharacter(want)));
  }

  // LaTeX has no commands by the first two names, and its \mid is not a broken bar.
  const corrected = { isabelle: [], latex: ["\\Bigsqcap", "\\bigplus", "\\mid"] };
  for (const { options, want } of askPygments(
    Object.keys(corrected).map((lang) => ({ kind: "symbols", name: "symbols", options: { lang } })),
  )) {
    test(`symbols of ${options.lang}`, () => {
      const differing = Object.keys(want).filter(
        (command) => filtered("symbols", options, [["Text", command]])[0][1] !== want[command],
      );
      expect(differing).toEqual(corrected[options.lang]);
    });
  }
});

const HOSTILE = [["Text", "\\end{Verbatim}\n\\undefined ^^5cundefined \0\x1b\x7f 漢😀\n.ab stop\n'ab stop"]];

describe("pdflatex", { timeout: 60_000 }, () => {
  function typeset(source) {
    const folder = mkdtempSync(join(tmpdir(), "hl-latex-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "code.tex"), source);
    const run = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "code.tex"], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(run.status, run.stdout).toBe(0);
    return execFileSync("pdftotext", ["code.pdf", "-"], { cwd: folder, encoding: "utf8" });
  }

  test.each(["default", "monokai", "colorful", "algol"])("compiles a whole document in %s", (name) => {
    const options = { full: "1", linenos: "1", title: "a_b & \\undefined{ 100%" };
    const text = typeset(
      formatText(pygmentsLatex, [...SAMPLE, ...everyType(CODE_TYPES), ...HOSTILE], options, {
        style: builtInStyle(name),
      }),
    );
    expect(text).toContain("\\end{Verbatim}");
    expect(text).toContain("a_b & \\undefined{ 100%");
  });

  test.each([
    [{ mathescape: "1" }, [["Comment", "# a_b $\\mathrm{ma}\\mathrm{th}$\n"]]],
    [{ texcomments: "1" }, [["Comment", "# \\textrm{ma}\\textrm{th}\n"]]],
    [{ escapeinside: "||" }, [["Text", "a_b |\\textrm{ma}\\textrm{th}|\n"]]],
  ])("runs the LaTeX that %o lets through", (options, tokens) => {
    expect(typeset(formatText(pygmentsLatex, tokens, { ...options, full: "1" }))).toMatch(/math$/m);
  });

  test("our definitions and fragments mix with those of Pygments", () => {
    const style = builtInStyle("default");
    const tokens = everyType(CODE_TYPES.filter(isStandard)).concat([["Name", `${ASCII.slice(0, 60)}\\{}~^_\n`]]);
    const [definitions, fragment] = askPygments([
      { kind: "definitions", name: "latex", options: {}, selector: "" },
      { kind: "format", name: "latex", options: {}, tokens },
    ]).map(({ want }) => want);
    const page = (macros, body) =>
      `\\documentclass{article}\\usepackage{fancyvrb,xcolor}\n${macros}\\begin{document}\n${body}\\end{document}\n`;
    expect(typeset(page(pygmentsLatex.styleDefinitions({ style, options: {} }), fragment))).toContain("\\{}~^_");
    expect(typeset(page(definitions, formatText(pygmentsLatex, tokens, {}, { style })))).toContain("\\{}~^_");
  });
});

test("groff prints the source and obeys none of it", () => {
  const input = formatText(pygmentsGroff, [...SAMPLE, ...HOSTILE], {}, { style: builtInStyle("default") });
  const run = spawnSync("groff", ["-c", "-Tutf8", "-P-cbou"], { input, encoding: "utf8" });
  expect([run.status, run.stderr]).toEqual([0, ""]);
  expect(run.stdout).toContain("\\undefined ^^5cundefined ␀␛␡ 漢😀\n.ab stop\n'ab stop");
});
