// Compares converted lexers with the Pygments that they came from.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { nearestType } from "../../src/convert/write-states.js";
import { tokensOf } from "../support/lexing.js";

function coalesce(tokens) {
  const joined = [];
  for (const { type, value } of tokens.filter((token) => token.value !== "")) {
    if (joined.at(-1)?.type === type) joined.at(-1).value += value;
    else joined.push({ type, value });
  }
  return joined;
}

/** `runs` are pairs of a lexer's name and a text. Runs in which Pygments fails, drops or repeats text are `unfit`. */
export function compareWithPygments(catalog, runs) {
  const script = join(import.meta.dirname, "pygments_tokens.py");
  const answers = JSON.parse(execFileSync("python3", [script], { input: JSON.stringify(runs), maxBuffer: 1 << 29 }));
  const result = { same: 0, unfit: 0, different: [] };
  runs.forEach(([name, text], i) => {
    const theirs = coalesce((answers[i] ?? []).map(([path, value]) => ({ type: nearestType(path), value })));
    if (theirs.map(({ value }) => value).join("") !== text) {
      result.unfit++;
      return;
    }
    const ours = coalesce(tokensOf(catalog.requireLexer(name), text));
    const at = theirs.findIndex(({ type, value }, n) => ours[n]?.type !== type || ours[n].value !== value);
    if (at < 0) result.same++;
    else result.different.push({ name, run: i, after: theirs[at - 1], ours: ours[at], theirs: theirs[at] });
  });
  return result;
}
