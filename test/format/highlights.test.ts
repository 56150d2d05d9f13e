import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { highlights } from "../../src/format/highlights.js";
import { formatText } from "./run-format.js";

/** Runs the page's script against a text node, and gives the text of each highlight's ranges. */
function registered(html, text) {
  const found = new Map();
  runInNewContext(/<script>(.*)<\/script>/s.exec(html)[1], {
    CSS: { highlights: found },
    Highlight: Set,
    StaticRange: Object,
    document: { currentScript: { previousElementSibling: { normalize() {}, firstChild: text } } },
  });
  const covered = (range) => range.startContainer.slice(range.startOffset, range.endOffset);
  return Object.fromEntries([...found].map(([name, ranges]) => [name, [...ranges].map(covered)]));
}

const CODE = [
  ["Text", "\n😀 "],
  ["Keyword", "if"],
  ["LiteralString", "</pre>\n&"],
  ["Keyword", "do"],
];

test("ranges count UTF-16 units of the unescaped text", () => {
  const html = formatText(highlights, CODE);
  expect(html).toContain('class="hl-highlights">\n\n😀 if&lt;/pre&gt;\n&amp;do</pre>');
  expect(registered(html, CODE.map(([, text]) => text).join(""))).toEqual({
    "hl-Keyword": ["if", "do"],
    "hl-LiteralString": ["</pre>", "&"],
  });
});

test("a document has the rules, and numbers outside the code", () => {
  const html = formatText(highlights, CODE, {}, { fragment: false, lineNumbers: true, firstLine: 9 });
  expect(html).toContain("::highlight(hl-LiteralString) { color: #aa1100; background-color: #eeddcc; }");
  expect(html).toContain('aria-hidden="true">9\n10\n11\n</pre>');
});
