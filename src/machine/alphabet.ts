// Divides all characters into classes: two characters share a class if no set of the lexer tells them apart.

import { HlError } from "../errors.js";
import { type CharSet, EDGE, ONLY_EDGE } from "../regex/char-set.js";
import { EDGE_CLASS } from "./layout.js";

const MOST_CLASSES = 8192;
const FIRST_WIDE = 0x80;

export interface Alphabet {
  classCount: number;
  asciiClasses: number[];
  rangeStarts: number[];
  rangeClasses: number[];
  /** Words in each set's bitmap. */
  setWords: number;
  bitmaps: Int32Array;
  kindOfClass: number[];
  classOfKind: number[];
}

export function buildAlphabet(sets: readonly CharSet[], setsBehind: Iterable<number>, file: string): Alphabet {
  const points = new Set([0, FIRST_WIDE, ...ONLY_EDGE]);
  for (const set of sets) for (const point of set) points.add(point);
  const starts = Int32Array.from(points).sort();
  const pieceAt = new Map(Array.from(starts, (start, piece) => [start, piece]));
  const eachPiece = (set: CharSet, visit: (piece: number) => void): void => {
    for (let i = 0; i < set.length; i += 2) {
      for (let piece = pieceAt.get(set[i]) as number; starts[piece] < set[i + 1]; piece++) visit(piece);
    }
  };

  // Each set splits every group of pieces that it touches.
  const groups = new Int32Array(starts.length - 1);
  let groupCount = 1;
  for (const set of [ONLY_EDGE, ...sets]) {
    const split = new Map<number, number>();
    eachPiece(set, (piece) => {
      if (!split.has(groups[piece])) split.set(groups[piece], groupCount++);
      groups[piece] = split.get(groups[piece]) as number;
    });
  }
  const classOfGroup = new Map([[groups[groups.length - 1], EDGE_CLASS]]);
  for (const group of groups) if (!classOfGroup.has(group)) classOfGroup.set(group, classOfGroup.size + EDGE_CLASS);
  const classes = groups.map((group) => classOfGroup.get(group) as number);
  const classCount = classOfGroup.size + EDGE_CLASS;
  if (classCount > MOST_CLASSES) {
    throw new HlError(`${file}: the patterns tell apart more than the limit of ${MOST_CLASSES} kinds of character`);
  }

  const setWords = Math.ceil(classCount / 32);
  const bitmaps = new Int32Array(sets.length * setWords);
  sets.forEach((set, number) => {
    eachPiece(set, (piece) => {
      bitmaps[number * setWords + (classes[piece] >> 5)] |= 1 << classes[piece];
    });
  });
  const holds = (set: number, member: number): number => (bitmaps[set * setWords + (member >> 5)] >> member) & 1;
  return {
    classCount,
    setWords,
    bitmaps,
    ...classTables(starts, classes),
    ...findKinds(classCount, [...setsBehind], holds),
  };
}

type ClassTables = Pick<Alphabet, "asciiClasses" | "rangeStarts" | "rangeClasses">;

function classTables(starts: Int32Array, classes: Int32Array): ClassTables {
  const tables: ClassTables = { asciiClasses: [], rangeStarts: [], rangeClasses: [] };
  for (let piece = 0; starts[piece] < EDGE; piece++) {
    if (starts[piece] < FIRST_WIDE) {
      while (tables.asciiClasses.length < starts[piece + 1]) tables.asciiClasses.push(classes[piece]);
    } else if (tables.rangeClasses.at(-1) !== classes[piece]) {
      tables.rangeStarts.push(starts[piece]);
      tables.rangeClasses.push(classes[piece]);
    }
  }
  return tables;
}

function findKinds(
  classCount: number,
  setsBehind: number[],
  holds: (set: number, member: number) => number,
): Pick<Alphabet, "kindOfClass" | "classOfKind"> {
  const kinds = new Map<string, number>();
  const classOfKind: number[] = [];
  const kindOfClass = [0];
  for (let member = EDGE_CLASS; member < classCount; member++) {
    const signature = setsBehind.map((set) => holds(set, member)).join("");
    if (!kinds.has(signature)) kinds.set(signature, classOfKind.push(member) - 1);
    kindOfClass.push(kinds.get(signature) as number);
  }
  return { kindOfClass, classOfKind };
}
