// What holds for all the formats shared with other highlighters: streaming, and nothing injected.

import { XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { UsageError } from "../../src/errors.js";
import { chromaHtml } from "../../src/format/chroma/html.js";
import { chromaSvg } from "../../src/format/chroma/svg.js";
import * as chromaTerminals from "../../src/format/chroma/terminal.js";
import { chromaJson, chromaTokens } from "../../src/format/chroma/tokens.js";
import { highlights } from "../../src/format/highlights.js";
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
import * as styledTerminals from "../../src/format/pygments/terminal-styled.js";
import { toBatches } from "../../src/token/objects.js";
import { formatText, STYLE } from "./run-format.js";

const TERMINALS = { ...chromaTerminals, ...styledTerminals, pygmentsTerminal, pygmentsIrc };
const BY_LINE = {
  ...TERMINALS,
  plainText,
  pygmentsHtml,
  chromaHtml,
  highlights,
  pygmentsSvg,
  pygmentsRtf,
  pygmentsGroff,
};
const BY_TOKEN = { pygmentsLatex, pygmentsBbcode, pygmentsPango, pygmentsRaw, chromaJson, chromaTokens };
const ALL = { ...BY_LINE, ...BY_TOKEN, pygmentsTestcase, chromaSvg };

describe("streaming", () => {
  const code = [
    ["Keyword", "if\n"],
    ["LiteralString", "\n\ufeffé😀\t<\n\nb"],
    ["Comment", "# $a\nb$\n"],
    ["Name", "x"],
  ];

  test.each(Object.entries(ALL))("%s does not depend on batches or on knowing the line count", (_name, format) => {
    for (const settings of [{}, { lineNumbers: true, firstLine: 8, marked: [[9, 10]] }]) {
      expect(formatText(format, code, {}, { ...settings, chop: true })).toBe(
        formatText(format, code, {}, { ...settings, lineCount: 7 }),
      );
    }
  });

  function beforeTheEnd(format, tokens, settings) {
    let output = "";
    const batches = toBatches(
      format.create({ style: STYLE, options: {}, ...settings }, (part) => (output += Buffer.from(part))),
    );
    for (const [type, value] of tokens) batches.write({ type, value });
    batches.flush();
    return output;
  }

  // An odd number of units, so that some cut falls within the pair.
  const huge = `${"a".repeat(20)}<😀`.repeat(110_000);

  test.each(Object.entries({ ...BY_TOKEN, pygmentsRtf, pygmentsGroff, pygmentsSvg }))(
    "%s writes a huge token in parts, none cut within a character",
    (_name, format) => {
      const parts = [];
      const batches = toBatches(format.create({ style: STYLE, options: {} }, (part) => parts.push(part)));
      batches.write({ type: "LiteralString", value: huge });
      batches.end();
      const output = Buffer.concat(parts.map((part) => Buffer.from(part))).toString();
      expect(Math.max(...parts.map((part) => part.length))).toBeLessThan(output.length / 2);
      expect(output.match(/😀|1f600|55357\}\{\\u56832/gi).length).toBe(110_000);
    },
  );

  test("a huge token stays one token in JSON", () => {
    const tokens = JSON.parse(formatText(chromaJson, [["LiteralString", huge]]));
    expect(tokens.map(({ value }) => value === huge)).toEqual([true]);
  });

  test.each(Object.entries(BY_LINE))("%s writes a line once it is whole", (_name, format) => {
    expect(beforeTheEnd(format, [["Comment", "early\n"]])).toContain("early");
    expect(beforeTheEnd(format, [["Comment", "early\n"]], { lineNumbers: true, lineCount: 2 })).toContain("early");
  });

  test.each(Object.entries(BY_TOKEN))("%s writes a token once the next begins", (_name, format) => {
    expect(
      beforeTheEnd(format, [
        ["Comment", "early"],
        ["Text", " "],
      ]),
    ).toContain("early");
  });
});

describe("injection", () => {
  const ATTACK = `"'></style></title><evil>&`;
  const attacked = (names) => Object.fromEntries(names.split(" ").map((name) => [name, ATTACK]));

  test.each(Object.entries(TERMINALS))("%s shows controls", (_name, format) => {
    const code = [["Text", "\x1b[2J\x03\u009b\u202e"]];
    expect(formatText(format, code)).toContain("␛[2J␃<U+009B><U+202E>");
    expect(formatText(format, code, {}, { rawControls: true })).toContain("\x1b[2J␃<U+009B><U+202E>");
  });

  test.each([
    [
      "pygments",
      pygmentsHtml,
      {
        ...attacked("cssclass cssstyles prestyles lineseparator lineanchors linespans filename cssfile"),
        linenos: "table",
        anchorlinenos: "1",
      },
    ],
    ["chroma", chromaHtml, {}],
    ["highlights", highlights, {}],
  ])("%s HTML escapes source, title and options", (_name, format, options) => {
    const html = formatText(format, [["Name", ATTACK]], options, { title: ATTACK, fragment: false, saveFile() {} });
    expect(html).toContain("&lt;evil&gt;");
    expect(html).not.toMatch(/<evil|"'/);
  });

  test("a class cannot break out of a selector", () => {
    const css = pygmentsHtml.styleDefinitions({ style: STYLE, options: { cssclass: "a{}</style>" } });
    expect(css).toContain(".a\\00007b \\00007d \\00003c \\00002f style\\00003e  .k {");
    expect(() => pygmentsHtml.styleDefinitions({ style: STYLE, options: {} }, "a {} b")).toThrow(UsageError);
  });

  test.each(Object.entries({ pygmentsSvg, chromaSvg, pygmentsPango }))("%s stays well-formed XML", (_name, format) => {
    const xml = formatText(format, [["LiteralString", `${ATTACK}\0\x1b\uffff`]], attacked("fontfamily fontsize"));
    expect(XMLValidator.validate(xml)).toBe(true);
    expect(xml).toContain("␀␛\ufffd");
  });

  test("LaTeX has no command or control from the source or the title", () => {
    const latex = formatText(pygmentsLatex, [["Comment", "\\evil ^^5cevil \x1b"]], { full: "1", title: "}\\evil\n\n" });
    expect(latex).toContain("\\PYZbs{}evil \\PYZca{}\\PYZca{}5cevil \\PYZca{}[");
    expect(latex).toContain("\\PYZcb{}\\PYZbs{}evil  }");
  });

  test("RTF has no control word from the source or the font", () => {
    const rtf = formatText(pygmentsRtf, [["Name", "}\\evil"]], { fontface: ";}\\evil" });
    expect(rtf).toContain("\\fcharset0 \\'3b\\}\\\\evil;}}");
    expect(rtf).toContain(" \\}\\\\evil}");
  });

  test("groff has no request from the source, even after a wrap", () => {
    const body = formatText(pygmentsGroff, [["Text", "ab.so\n'so\\*"]], { wrap: "2" }).split(".nf\n")[1];
    expect(body.match(/^[.'].*|\\\*/gm)).toEqual([".fi"]);
  });
});

test.each([
  ["classprefix", pygmentsHtml, "a{"],
  ["linenos", pygmentsHtml, "tabel"],
  ["linenostep", pygmentsHtml, "0"],
  ["hl_lines", pygmentsHtml, "1-3"],
  ["outencoding", pygmentsSvg, '"'],
  ["tagsfile", pygmentsHtml, "tags"],
  ["cssfile", pygmentsHtml, "a.css"],
  ["html-prefix", chromaHtml, '"'],
  ["html-highlight", chromaHtml, "1:x"],
  ["html-lines-style", chromaHtml, "#red;}"],
  ["commandprefix", pygmentsLatex, "a\\b"],
  ["envname", pygmentsLatex, "a}"],
  ["docclass", pygmentsLatex, "a}"],
  ["escapeinside", pygmentsLatex, "|"],
  ["hl_color", pygmentsRtf, "red"],
  ["bg", pygmentsTerminal, "black"],
  ["compress", pygmentsRaw, "bz2"],
])("a bad %s is refused by name, before any output", (name, format, value) => {
  const create = () =>
    format.create({ style: STYLE, options: { [name]: value }, fragment: false }, () => expect.unreachable());
  expect(create).toThrow(UsageError);
  expect(create).toThrow(name);
});
