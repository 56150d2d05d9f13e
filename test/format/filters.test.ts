import { expect, test } from "vitest";
import { UsageError } from "../../src/errors.js";
import { FILTER_NAMES } from "../../src/format/filters/filters.js";
import { filtered } from "./run-format.js";

/** `Type:text|Type:text` */
const parse = (list) => list.split("|").map((token) => /(\w+):(.*)/s.exec(token).slice(1));

test.each([
  [
    "codetagify",
    {},
    "Comment:TODO: éBUG|LiteralString:TODO|CommentPreproc:TODO",
    "CommentSpecial:TODO|Comment:: éBUG|LiteralString:TODO|CommentPreproc:TODO",
  ],
  [
    "codetagify",
    { codetags: "a.b @x" },
    "LiteralStringDoc:axb a.b @x",
    "LiteralStringDoc:axb |CommentSpecial:a.b|LiteralStringDoc: |CommentSpecial:@x",
  ],
  ["codetagify", { codetags: "" }, "Comment:TODO a", "Comment:TODO a"],
  ["keywordcase", {}, "KeywordType:INT|Name:INT", "KeywordType:int|Name:INT"],
  ["keywordcase", { case: "capitalize" }, "Keyword:eND", "Keyword:End"],
  ["highlight", { names: "a b" }, "NameClass:a|Keyword:a|Name:ab", "NameFunction:a|Keyword:a|Name:ab"],
  ["highlight", { names: "a", tokentype: "Token.String.Doc" }, "Name:a", "LiteralStringDoc:a"],
  [
    "whitespace",
    { spaces: "True", tabs: ">", tabsize: "2" },
    "Comment:a \tb\n",
    "Comment:a|TextWhitespace:·> |Comment:b|TextWhitespace:\n",
  ],
  ["whitespace", { spaces: "False", newlines: "True", wstokentype: "no" }, "Comment:a b\n", "Comment:a b¶\n"],
  ["gobble", { n: "2" }, "Text:😀|Name:bc\nd\n\nefg", "Name:c\n\n\ng"],
  ["symbols", {}, "Name:\\<forall>\\<AA>\\<nope>|Comment:a \\<in>", "Name:∀𝔄\\<nope>|Comment:a \\<in>"],
  ["symbols", { lang: "latex" }, "Name:\\alpha\\to|Text:\\\\alpha", "Name:α→|Text:\\\\alpha"],
  ["tokenmerge", {}, "Name:a|Name:b|Text:c", "Name:ab|Text:c"],
  ["raiseonerror", {}, "Name:a", "Name:a"],
])("%s %o", (name, options, before, after) => {
  expect(filtered(name, options, parse(before))).toEqual(parse(after));
});

test("raiseonerror names the line and quotes the text", () => {
  expect(() => filtered("raiseonerror", {}, parse("Text:\n\n|Error:\x1b"))).toThrow(
    'line 3: the lexer does not recognise "\\x1b"',
  );
});

test.each([
  ["goble", {}, 'did you mean "gobble"?'],
  ["constructor", {}, "unknown filter"],
  ["whitespace", { space: "1" }, 'did you mean "spaces"?'],
  ["tokenmerge", { n: "1" }, "it takes none"],
  ["keywordcase", { case: "uper" }, 'did you mean "upper"?'],
  ["highlight", { tokentype: "Name.Clas" }, 'did you mean "Name.Class"?'],
  ["gobble", { n: "two" }, "a whole number"],
])("refuses %s %o", (name, options, message) => {
  expect(() => filtered(name, options, [])).toThrow(UsageError);
  expect(() => filtered(name, options, [])).toThrow(message);
});

test("every listed filter can be made without options", () => {
  expect(Object.keys(FILTER_NAMES).map((name) => filtered(name, {}, [["Name", "a"]]))).toEqual(
    Array(8).fill([["Name", "a"]]),
  );
});
