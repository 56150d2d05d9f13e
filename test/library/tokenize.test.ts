import fc from "fast-check";
import { highlight, tokenize } from "hl";
import { expect, test, vi } from "vitest";

const PIECES = [
  "\r\n",
  "\r",
  "\n",
  "\ufeff",
  "😀",
  "\ud800",
  "\udc00",
  "é",
  "\0",
  " ",
  "if",
  '"',
  "/*",
  "*/",
  "#",
  "<?php ",
  "?>",
  "<script>",
  "```js",
  "x".repeat(4093),
];
const awkward = fc.array(fc.constantFrom(...PIECES), { maxLength: 25 }).map((pieces) => pieces.join(""));
const lexers = fc.constantFrom("python", "c", "php", "html", "markdown", "html+jinja", "text");

function positionAt(code, index) {
  const lines = code.slice(0, index).split(/\r\n?|\n/);
  return { index, line: lines.length, column: lines.at(-1).length + 1 };
}

test("values add up to the code, and locations point at them", () => {
  const property = fc.property(awkward, lexers, (code, lexer) => {
    let start = 0;
    for (const { value, loc } of tokenize(code, { lexer, locations: true })) {
      const end = start + value.length;
      expect(value).toBe(code.slice(start, end));
      expect(loc).toEqual({
        source: null,
        start: positionAt(code, start),
        end: positionAt(code, end),
        range: [start, end],
      });
      start = end;
    }
    expect(start).toBe(code.length);
  });
  fc.assert(property, { numRuns: 300 });
});

test("the tokens are those of the json format, whatever the line ends", () => {
  const property = fc.property(awkward, lexers, (text, lexer) => {
    const code = `a${text}`;
    const cleaned = Array.from(tokenize(code, { lexer }), ({ type, value }) => ({
      type,
      value: value.replace(/\r\n?/g, "\n").toWellFormed(),
    }));
    expect(cleaned).toEqual(JSON.parse(highlight(code, { lexer, format: "json" })));
  });
  fc.assert(property, { numRuns: 300 });
});

test("a BOM is text of its own, and a #! line after it is still one", () => {
  expect([...tokenize("\ufeff#!/bin/sh", { lexer: "python" })]).toEqual([
    { type: "Text", value: "\ufeff" },
    { type: "CommentHashbang", value: "#!/bin/sh" },
  ]);
  expect([...tokenize("", { lexer: "c" })]).toEqual([]);
});

test("iterators of one lexer do not disturb each other, nor do abandoned ones", () => {
  const codes = ['"""a\n'.repeat(3000), "x = 1 # b\n".repeat(2000)];
  const wanted = codes.map((code) => [...tokenize(code, { lexer: "python" })]);
  const iterators = codes.map((code) => tokenize(code, { lexer: "python" }));
  const got = [[], []];
  for (let i = 0; i < wanted[1].length; i++) {
    iterators.forEach((iterator, n) => {
      const { done, value } = iterator.next();
      if (!done) got[n].push(value);
    });
    if (i % 1000 === 0) tokenize(codes[0], { lexer: "python" }).next();
  }
  expect(got).toEqual(wanted);
});

test("a loop that stops early hands its kernel on", () => {
  const code = "int x;\n".repeat(5000);
  const [first] = tokenize(code, { lexer: "c" });
  const instances = vi.spyOn(WebAssembly, "Instance");
  for (let i = 0; i < 50; i++) {
    const [again] = tokenize(code, { lexer: "c" });
    expect(again).toEqual(first);
  }
  expect(instances).not.toHaveBeenCalled();
  instances.mockRestore();
});

test("strict works with a built-in lexer, and mistakes are thrown by the call", () => {
  expect(() => [...tokenize('{\n "a": @}', { filename: "a.json", strict: true })]).toThrow(
    'a.json:2:7: no rule matches "@"',
  );
  expect(() => tokenize("", { lexer: "pyhton" })).toThrow('unknown lexer "pyhton"; did you mean "python"?');
  expect(() => tokenize("", { location: true })).toThrow('did you mean "locations"?');
  expect(() => tokenize(Buffer.from("a"))).toThrow("the code must be a string, not this Buffer");
});
