import { readFileSync } from "node:fs";
import { createFilter } from "../../src/format/filters/filters.js";
import { readStyle } from "../../src/style/read-style.js";
import { toBatches } from "../../src/token/objects.js";

export function builtInStyle(name) {
  return readStyle(readFileSync(new URL(`../../styles/${name}.xml`, import.meta.url), "utf8"), `${name}.xml`);
}

/** Small enough to work expected output out from. */
export const STYLE = readStyle(
  `<style name="test">
    <entry type="Background" style="#111111 bg:#fafafa"/>
    <entry type="LineHighlight" style="bg:#ffffcc"/>
    <entry type="LineNumbers" style="#888888"/>
    <entry type="LineNumbersTable" style="#888888"/>
    <entry type="Keyword" style="bold #0000ff"/>
    <entry type="LiteralString" style="#aa1100 bg:#eeddcc"/>
    <entry type="Comment" style="italic underline #008000"/>
  </style>`,
  "test.xml",
);

/** Tokens are given as [type, text]. With `chop`, every character is a batch of its own. */
export function formatBytes(format, tokens, options = {}, { chop = false, ...settings } = {}) {
  const output = [];
  const batches = toBatches(
    format.create({ style: STYLE, options, ...settings }, (part) => output.push(Buffer.from(part))),
  );
  for (const [type, text] of tokens) {
    for (const value of chop ? text : [text]) {
      batches.write({ type, value });
      if (chop) batches.flush();
    }
  }
  batches.end();
  return Buffer.concat(output);
}

export function formatText(...args) {
  return formatBytes(...args).toString();
}

export function filtered(name, options, tokens) {
  const result = [];
  const filter = createFilter(name, options, { write: ({ type, value }) => result.push([type, value]), end() {} });
  for (const [type, value] of tokens) filter.write({ type, value });
  filter.end();
  return result;
}
