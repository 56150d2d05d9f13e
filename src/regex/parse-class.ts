// The parts of a pattern that stand for one character: escapes, shorthands and [classes].

import { ANY_CHARACTER, type CharSet, complement, EDGE, NOTHING, range, subtract, unionOf } from "./char-set.js";
import type { Cursor } from "./cursor.js";
import { digitSet, propertySet, spaceSet, withAllCases, wordSet } from "./unicode.js";

const DEEPEST_SUBTRACTION = 100;
const CONTROL_ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const SHORTHANDS: Record<string, () => CharSet> = { w: wordSet, d: digitSet, s: spaceSet };

export interface Shorthand {
  set: CharSet;
  negated: boolean;
}

export function membersOf({ set, negated }: Shorthand): CharSet {
  return negated ? complement(set) : set;
}

/** Reads `\w`, `\P{Lu}` and the like, if the cursor is at one. */
export function parseShorthand(cursor: Cursor, ignoreCase: boolean): Shorthand | undefined {
  const found = cursor.match(/\\(?:([wds])|(p)(?:\{([^}]*)\}|([a-z])))/iy);
  if (!found) return undefined;
  const letter = found[1] ?? found[2];
  const name = found[3] ?? found[4];
  const set = found[1] ? SHORTHANDS[letter.toLowerCase()]() : propertySet(name, ignoreCase);
  return { set: set ?? cursor.fail(`unknown Unicode property "${name}"`), negated: letter < "a" };
}

/** Reads a character, escaped or not. */
export function parseCharacter(cursor: Cursor): number {
  if (!cursor.takes("\\")) return cursor.nextCode();
  const found = cursor.match(/([0-7]{1,3})|x\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})|c([@-_a-z])/y);
  if (found?.[1]) return Number.parseInt(found[1], 8) % 256;
  if (found?.[5]) return found[5].charCodeAt(0) % 32;
  if (found) {
    const code = Number.parseInt(found[2] ?? found[3] ?? found[4], 16);
    return code < EDGE ? code : cursor.fail("no such character");
  }
  const code = cursor.nextCode();
  const character = String.fromCodePoint(code);
  if (character in CONTROL_ESCAPES) return CONTROL_ESCAPES[character];
  return /[\p{L}\p{Mn}\p{Nd}\p{Pc}]/u.test(character) ? cursor.fail(`unknown escape \\${character}`) : code;
}

/** Reads a class from just after its `[`. */
export function parseClass(cursor: Cursor, ignoreCase: boolean, depth: number = 0): CharSet {
  if (depth > DEEPEST_SUBTRACTION) cursor.fail(`classes nest deeper than the limit of ${DEEPEST_SUBTRACTION}`);
  const negated = cursor.takes("^");
  const ranges: CharSet[] = [];
  const shorthands: Shorthand[] = [];
  let removed = NOTHING;
  for (let first = true; first || !cursor.takes("]"); first = false) {
    if (cursor.done) cursor.fail("missing ]");
    const shorthand = parseShorthand(cursor, ignoreCase);
    if (shorthand) {
      shorthands.push(shorthand);
    } else if (!first && cursor.takes("-[")) {
      removed = parseClass(cursor, ignoreCase, depth + 1);
      if (!cursor.sees("]")) cursor.fail("a subtraction must come last in its class");
    } else {
      ranges.push(parseRange(cursor));
    }
  }
  const listed = ignoreCase ? withAllCases(unionOf(ranges)) : unionOf(ranges);
  const members = unionOf([listed, ...countedShorthands(shorthands)]);
  const set = negated ? complement(members) : members;
  return removed === NOTHING ? set : subtract(set, removed);
}

function parseRange(cursor: Cursor): CharSet {
  if (cursor.takes("\\-")) return range(0x2d);
  // A POSIX class is not supported: only its bracket counts.
  if (cursor.match(/\[:\w*:\]/y)) return range(0x5b);
  const first = parseCharacter(cursor);
  if (!cursor.match(/-(?![[\]]|\\-|$)/y)) return range(first);
  if (parseShorthand(cursor, false)) cursor.fail("a range cannot end in a shorthand");
  const last = parseCharacter(cursor);
  return last >= first ? range(first, last) : cursor.fail("the range is reversed");
}

/** Chroma's engine stops at the first negated shorthand, so `[^\W\d]` matches digits. Its lexers rely on that. */
function countedShorthands(shorthands: Shorthand[]): CharSet[] {
  const negatedSets = new Set(shorthands.filter(({ negated }) => negated).map(({ set }) => set));
  if (shorthands.some(({ set, negated }) => !negated && negatedSets.has(set))) return [ANY_CHARACTER];
  const firstNegated = shorthands.findIndex(({ negated }) => negated);
  return (firstNegated < 0 ? shorthands : shorthands.slice(0, firstNegated + 1)).map(membersOf);
}
