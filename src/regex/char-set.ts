// Sets of code points, as the sorted list of the points where membership flips: [first, past last, first, ...].

export type CharSet = readonly number[];

/** Stands for "no character": what comes before the start of the text and after its end. */
export const EDGE = 0x110000;

export const NOTHING: CharSet = [];
export const ANY_CHARACTER: CharSet = [0, EDGE];
export const ONLY_EDGE: CharSet = [EDGE, EDGE + 1];

export function range(first: number, last: number = first): CharSet {
  return [first, last + 1];
}

function combine(a: CharSet, b: CharSet, keeps: (inA: boolean, inB: boolean) => boolean): CharSet {
  const flips: number[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length || j < b.length) {
    const point = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    if (a[i] === point) i++;
    if (b[j] === point) j++;
    if (keeps(i % 2 === 1, j % 2 === 1) !== (flips.length % 2 === 1)) flips.push(point);
  }
  return flips;
}

export function union(a: CharSet, b: CharSet): CharSet {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  return combine(a, b, (inA, inB) => inA || inB);
}

export function unionOf(sets: readonly CharSet[]): CharSet {
  if (sets.length <= 1) return sets[0] ?? NOTHING;
  const half = sets.length >> 1;
  return union(unionOf(sets.slice(0, half)), unionOf(sets.slice(half)));
}

export function subtract(a: CharSet, b: CharSet): CharSet {
  return combine(a, b, (inA, inB) => inA && !inB);
}

/** The other characters; EDGE is not one. */
export function complement(set: CharSet): CharSet {
  return subtract(ANY_CHARACTER, set);
}

export function overlaps(a: CharSet, b: CharSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i + 1] <= b[j]) i += 2;
    else if (b[j + 1] <= a[i]) j += 2;
    else return true;
  }
  return false;
}

export function sameSet(a: CharSet, b: CharSet): boolean {
  return a === b || (a.length === b.length && a.every((point, i) => point === b[i]));
}

export function contains(set: CharSet, code: number): boolean {
  let low = 0;
  for (let high = set.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (set[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}
