import fc from "fast-check";
import { expect, test } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { requireStyle } from "../../src/catalog/styles.js";
import { TERMINAL_FORMATS } from "../../src/format/native/terminal.js";
import { withEarlyLineEnds } from "../../src/lexer/early-line-ends.js";
import { createScanner } from "../../src/lexer/scanner.js";

const catalog = new Catalog();
const settings = { style: requireStyle("monokai"), options: {}, lineNumbers: true };

function render(language, chunks, start) {
  let out = "";
  const formatter = TERMINAL_FORMATS[24].create(settings, (bytes) => (out += Buffer.from(bytes)));
  const scanner = start((next) => createScanner(catalog.requireLexer(language), next), formatter);
  for (const chunk of chunks) scanner.write(Buffer.from(chunk));
  const beforeEnd = out;
  scanner.end();
  return { out, beforeEnd };
}

test.for(["python", "json", "c"])(
  "a line of %s ends before the next arrives, and the output is the same",
  (language) => {
    const { out, beforeEnd } = render(language, ["[1]\n", "\n"], withEarlyLineEnds);
    expect(beforeEnd).toBe(out);
    const chunks = fc.array(fc.constantFrom("\n", "\n\n", "a\n", " ", '"', "/*", "*/\n", "1"));
    const usual = (scan, next) => scan(next);
    const isSame = (each) => render(language, each, withEarlyLineEnds).out === render(language, each, usual).out;
    fc.assert(fc.property(chunks, isSame));
  },
);
