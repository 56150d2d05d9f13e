// Tells JSON from what only starts like it: a log's "[12:00] ...", an INI section, a block of code.

const TOKEN = /\s*(?:([[\]{}:,])|("(?:[^"\\\n]|\\.)*")|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)/y;
/** What is left where the prefix ends within a token. */
const UNFINISHED = /^(?:"[^\n]*|[\w.+-]{0,5})$/;

type Expected = "value" | "key" | ":" | ",";

/** True for an object or array that is valid as far as it goes, and for the first record of JSON Lines. */
export function startsAsJson(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) return false;
  const closers: string[] = [];
  let expected: Expected = "value";
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [, mark, string] = match;
    end = TOKEN.lastIndex;
    if (mark === "]" || mark === "}") {
      if (closers.pop() !== mark || expected === ":") return false;
      if (closers.length === 0) return /^[ \t]*(?:\n|$|\{")/.test(text.slice(end));
      expected = ",";
    } else if (mark === ":" || mark === ",") {
      if (expected !== mark) return false;
      expected = mark === "," && closers.at(-1) === "}" ? "key" : "value";
    } else if (expected === "key" && string) {
      expected = ":";
    } else if (expected === "value") {
      if (mark) closers.push(mark === "{" ? "}" : "]");
      expected = mark === "{" ? "key" : mark ? "value" : ",";
    } else {
      return false;
    }
  }
  return UNFINISHED.test(text.slice(end).trimStart());
}
