// Tells from the first bytes of a file how it is encoded, and whether it is text at all.

import { isUtf8 } from "node:buffer";

const EXAMINED_BYTES = 8192;

const BYTE_ORDER_MARKS: readonly [encoding: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

export function markedEncoding(head: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, bytes]) => bytes.every((byte, i) => head[i] === byte))?.[0];
}

/** `utf-8` stands for anything that is not evidently something else. */
export function sniffEncoding(head: Buffer): string {
  return markedEncoding(head) ?? evidentUtf16(head.subarray(0, EXAMINED_BYTES)) ?? "utf-8";
}

/** Controls that text does not hold: all but bell, backspace, white space, SUB and ESC. */
function isStray(code: number): boolean {
  return code < 7 || (code > 13 && code < 32 && code !== 26 && code !== 27);
}

/** Source code is full of ASCII, which in UTF-16 puts zeros on one side of its pairs of bytes. */
function evidentUtf16(head: Buffer): string | undefined {
  if (!head.includes(0)) return undefined;
  const units = head.length >> 1;
  const reads = (unitAt: (offset: number) => number): boolean => {
    let ascii = 0;
    for (let offset = 0; offset < 2 * units; offset += 2) {
      if (isStray(unitAt(offset))) return false;
      if (unitAt(offset) < 0x80) ascii++;
    }
    return ascii > 0 && ascii * 4 > units && (head.length % 2 === 0 || ascii > 2);
  };
  if (reads((offset) => head.readUInt16LE(offset))) return "utf-16le";
  return reads((offset) => head.readUInt16BE(offset)) ? "utf-16be" : undefined;
}

/** A few stray bytes do not make a file binary. Ask only of bytes that are to be read as UTF-8. */
export function looksBinary(head: Buffer): boolean {
  const examined = head.subarray(0, EXAMINED_BYTES);
  const hasZero = examined.includes(0);
  if (!hasZero && isUtf8(examined.subarray(0, wholeCharacters(examined)))) return false;
  const strays = examined.reduce((count, byte) => count + Number(isStray(byte)), 0);
  return strays > 1 && strays > examined.length * (hasZero ? 0.005 : 0.05);
}

/** The length without a last UTF-8 sequence that is cut off. */
export function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte >= 0xc0) return Math.clz32(~(byte << 24)) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
