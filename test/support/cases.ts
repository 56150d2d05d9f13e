// Reads and judges test/languages/*.cases. docs/writing-lexers.md describes the format.

import { tokensOf } from "./lexing.js";

export function readCases(text) {
  return text
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const title = block.slice(0, block.indexOf("\n"));
      const rule = block.lastIndexOf("\n---\n");
      const expectations = block.slice(rule + 5).split("\n");
      return { title, code: block.slice(title.length + 1, rule + 1), expectations: expectations.filter(Boolean) };
    });
}

/** What is wrong, as a list of sentences. */
export function judgeCase(lexer, { code, expectations }) {
  const tokens = tokensOf(lexer, code);
  const types = tokens.flatMap(({ type, value }) => new Array(value.length).fill(type));
  const faults = tokens
    .filter(({ type }) => type === "Error")
    .map(({ value }) => `Error token ${JSON.stringify(value)}`);
  if (expectations.length === 0) faults.push("nothing is expected");
  for (const line of expectations) {
    const [, negated, wanted, text] = /^(!?)(\w+) (.+)$/.exec(line) ?? [];
    const start = text ? code.indexOf(text) : -1;
    const found = start < 0 ? [] : types.slice(start, start + text.length).filter((_, i) => /\S/.test(text[i]));
    const fits = (type) => type.startsWith(wanted) || type.startsWith(`Literal${wanted}`);
    if (found.length === 0) faults.push(`${line}: not in the code`);
    else if (negated ? found.some(fits) : !found.every(fits)) faults.push(`${line}: is ${[...new Set(found)]}`);
  }
  return faults;
}
