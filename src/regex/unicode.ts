// Unicode tables, read off the JavaScript engine's own so that none need be shipped.

import { type CharSet, contains, EDGE, range, unionOf } from "./char-set.js";

const SURROGATES = [0xd800, 0xe000];
const FIRST_ASTRAL = 0x10000;

let allCharacters: [first: number, text: string][] | undefined;

function spell(first: number, end: number): [first: number, text: string] {
  const units = new Uint16Array((end - first) * (first < FIRST_ASTRAL ? 1 : 2));
  for (let code = first, at = 0; code < end; code++) {
    if (code >= FIRST_ASTRAL) units[at++] = 0xd7c0 + (code >> 10);
    units[at++] = code < FIRST_ASTRAL ? code : 0xdc00 + (code & 0x3ff);
  }
  return [first, new TextDecoder("utf-16le").decode(units)];
}

const measured = new Map<string, CharSet>();

/** The members of a JavaScript character class. */
export function membersOf(classBody: string): CharSet {
  let members = measured.get(classBody);
  if (members) return members;
  const runs = new RegExp(`[${classBody}]{1,4096}`, "gu");
  allCharacters ??= [spell(0, SURROGATES[0]), spell(SURROGATES[1], FIRST_ASTRAL), spell(FIRST_ASTRAL, EDGE)];
  members = unionOf(
    allCharacters.flatMap(([first, text]) => {
      const width = first < FIRST_ASTRAL ? 1 : 2;
      return Array.from(text.matchAll(runs), (run) =>
        range(first + run.index / width, first + (run.index + run[0].length) / width - 1),
      );
    }),
  );
  measured.set(classBody, members);
  return members;
}

export const wordSet = (): CharSet => membersOf("\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}\\u200c\\u200d");
export const digitSet = (): CharSet => membersOf("\\p{Nd}");
export const spaceSet = (): CharSet => membersOf("\\p{White_Space}");

/** A category, script or property by name, or undefined if there is none. */
export function propertySet(name: string, ignoreCase: boolean): CharSet | undefined {
  if (ignoreCase && /^L[ult]$/.test(name)) return membersOf("\\p{Lu}\\p{Ll}\\p{Lt}");
  if (!/^\w+$/.test(name)) return undefined;
  for (const spelling of [name, `Script=${name}`]) {
    try {
      return membersOf(`\\p{${spelling}}`);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

let caseFamilies: number[][] | undefined;

/** The groups of characters that simple case folding makes equal. */
function findCaseFamilies(): number[][] {
  const cased = membersOf("\\p{Changes_When_Casemapped}");
  const byUpperCase = new Map<string, string[]>();
  for (let i = 0; i < cased.length; i += 2) {
    for (let code = cased[i]; code < cased[i + 1]; code++) {
      const character = String.fromCodePoint(code);
      const key = character.toLowerCase().toUpperCase();
      byUpperCase.set(key, [...(byUpperCase.get(key) ?? []), character]);
    }
  }
  // Full case mapping joins more than simple folding does (dotless i, for one); the `iu` flags decide.
  const foldsAlike = /^(.)\1$/iu;
  return [...byUpperCase.values()].map((family) =>
    family.filter((member) => foldsAlike.test(family[0] + member)).map((member) => member.codePointAt(0) as number),
  );
}

/** Each character that has an earlier one of another case, with the first of its family. In rising order. */
export function caseFolds(): [code: number, folded: number][] {
  caseFamilies ??= findCaseFamilies();
  const folds = caseFamilies.flatMap(([first, ...others]) => others.map((code): [number, number] => [code, first]));
  return folds.sort((a, b) => a[0] - b[0]);
}

/** The set with every other case of its members. */
export function withAllCases(set: CharSet): CharSet {
  caseFamilies ??= findCaseFamilies();
  const last = set[set.length - 1];
  const touched = caseFamilies.filter((family) => family[0] < last && family.some((code) => contains(set, code)));
  return unionOf([set, ...touched.flat().map((code) => range(code))]);
}
