// What a file's content says of its language.
//
// Patterns read an outline of the text, whose lines are short. No repetition in a clue crosses a line, and signatures
// see only the first lines, so the work is linear in the length of the text, whatever it holds.

import { CLUES, DIALECT_OF, UNMISTAKABLE } from "./clues.js";
import { startsAsJson } from "./json.js";
import { SIGNATURES } from "./signatures.js";

export interface Verdict {
  key: string;
  reason: string;
}

const LONGEST_LINE = 160;
const SIGNATURE_LINES = 12;
const LONGEST_QUOTE = 30;
const COMMENT = /^(?:\/[/*]|\*|# |#$|-- )/;
const COLOUR_CODE = /[^\n -\uffff]\[[\d;:]{0,100}[mK]/g;
const SELF_EVIDENT = ["xml", "json", "html", "php"];
/** Without a name to go by: how many different clues must be met, on what share of the lines that are no comments. */
const ENOUGH_EVIDENCE = [
  { clues: 2, share: 0.3 },
  { clues: 3, share: 0.1 },
  { clues: 4, share: 0.04 },
];

/** Without colour codes, indentation and empty lines, with single spaces between words. */
export function outline(text: string): string[] {
  return text
    .replace(COLOUR_CODE, "")
    .split("\n")
    .map((line) => line.trim().slice(0, LONGEST_LINE).replace(/\s+/g, " "))
    .filter(Boolean);
}

/** A licence in a comment may stand before the first tag. */
function afterMarkupComments(text: string): string {
  let rest = text.trimStart();
  while (rest.startsWith("<!--") && rest.includes("-->")) rest = rest.slice(rest.indexOf("-->") + 3).trimStart();
  return rest;
}

/** Formats that announce themselves in their first lines. */
export function recognise(text: string): Verdict | undefined {
  if (startsAsJson(text.replace(COLOUR_CODE, ""))) return { key: "json", reason: "starts as JSON" };
  const start = `${outline(afterMarkupComments(text)).slice(0, SIGNATURE_LINES).join("\n")}\n`;
  const signature = SIGNATURES.find(([, , pattern]) => pattern.test(start));
  return signature && { key: signature[0], reason: `starts as ${signature[1]}` };
}

/** The clues of a language that the text meets. */
function cluesMet(key: string, rivals: string[], text: string): RegExp[] {
  const own = (CLUES[key]?.() ?? [])
    .map((clue) => new RegExp(clue, `${clue.flags}m`))
    .filter((clue) => clue.test(text));
  const parent = DIALECT_OF[key];
  const inherits = parent && (own.length > 0 || !rivals.includes(parent));
  return inherits ? [...own, ...cluesMet(parent, rivals, text)] : own;
}

/** The best first; the earlier on a tie. */
function rank(keys: string[], text: string): { key: string; clues: RegExp[] }[] {
  return keys.map((key) => ({ key, clues: cluesMet(key, keys, text) })).sort((a, b) => b.clues.length - a.clues.length);
}

function verdictOf({ key, clues }: { key: string; clues: RegExp[] }, text: string): Verdict {
  return { key, reason: `content such as ${JSON.stringify(clues[0].exec(text)?.[0].slice(0, LONGEST_QUOTE))}` };
}

/** Among languages that share a term. Undefined if nothing speaks for any of them. */
export function choose(keys: string[], text: string): Verdict | undefined {
  if (keys.length < 2) return undefined;
  const recognised = keys.some((key) => SELF_EVIDENT.includes(key)) ? recognise(text) : undefined;
  // A fragment of TSX may start with a tag.
  const mayBeCode = keys.includes("tsx") && !text.startsWith("<?xml");
  if (recognised && keys.includes(recognised.key) && !mayBeCode) return recognised;
  const lines = outline(text).join("\n");
  const [best] = rank(keys, lines);
  return best.clues.length > 0 ? verdictOf(best, lines) : undefined;
}

/** Among all languages, so with caution: prose that quotes some code stays prose. */
export function guess(text: string): Verdict | undefined {
  const lines = outline(text);
  const joined = lines.join("\n");
  const ranking = rank(UNMISTAKABLE, joined);
  // A document's fenced code may hold more clues than the document itself.
  const document = ranking.find(({ key, clues }) => key === "markdown" && clues.length > 1 && /^```/m.test(joined));
  if (document) return verdictOf(document, joined);
  const code = lines.filter((line) => !COMMENT.test(line));
  const [best, second] = ranking.map(({ key, clues }, place) => {
    const isContender = place < 2 && clues.length > 1;
    const share = isContender
      ? code.filter((line) => clues.some((clue) => clue.test(line))).length / (code.length || 1)
      : 0;
    return { key, clues, share };
  });
  if (best.clues.length === second.clues.length && best.share <= second.share) return undefined;
  const isEvident = ENOUGH_EVIDENCE.some(({ clues, share }) => best.clues.length >= clues && best.share >= share);
  return isEvident ? verdictOf(best, joined) : undefined;
}
