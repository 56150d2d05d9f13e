// Turns a file as it was saved into what the scanner takes: UTF-8 in whole characters, without a BOM, with LF line ends.

import { isUtf8 } from "node:buffer";
import type { Writer } from "../token/stream.js";
import { markedEncoding, sniffEncoding, wholeCharacters } from "./sniff.js";

const CARRIAGE_RETURN = 13;
const LINE_FEED = 10;
const NOTHING = Buffer.alloc(0);
/** Windows-1252 from 0x80 to 0x9F. Its other bytes are their own code points. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function isUtf8Name(encoding: string): boolean {
  return encoding === "utf-8" || /^utf[-_]?8(-sig)?$/i.test(encoding);
}

/** A chunk is valid only during the call. */
export function createDecoder(encoding: string, next: Writer<Uint8Array>): Writer<Buffer> {
  const cleaner = createCleaner(next);
  return isUtf8Name(encoding) ? fromUtf8(cleaner) : fromOther(encoding, cleaner);
}

/** Decodes the whole of a small file, or the start of one. */
export function decodeText(bytes: Buffer, encoding: string = sniffEncoding(bytes)): string {
  let text = "";
  const write = (piece: Uint8Array): void => {
    text += Buffer.from(piece.buffer, piece.byteOffset, piece.length).toString();
  };
  const decoder = createDecoder(encoding, { write, end: () => {} });
  decoder.write(bytes);
  decoder.end();
  return text;
}

function fromUtf8(next: Writer<Buffer>): Writer<Buffer> {
  let cutOff = NOTHING;
  return {
    write(chunk: Buffer): void {
      const bytes = cutOff.length > 0 ? Buffer.concat([cutOff, chunk]) : chunk;
      const whole = bytes.subarray(0, wholeCharacters(bytes));
      cutOff = whole.length < bytes.length ? Buffer.from(bytes.subarray(whole.length)) : NOTHING;
      next.write(isUtf8(whole) ? whole : mend(whole));
    },
    end(): void {
      if (cutOff.length > 0) next.write(mend(cutOff));
      next.end();
    },
  };
}

/** The length of the valid UTF-8 sequence at `at`, or 0. */
function sequenceLength(bytes: Buffer, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (lead < 0xc2 || lead > 0xf4 || !(bytes[at + 1] >= lowest && bytes[at + 1] <= highest)) return 0;
  const length = Math.clz32(~(lead << 24));
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

/** Reads each byte that is not part of a UTF-8 sequence as Windows-1252, so that it spoils only itself. */
function mend(bytes: Buffer): Buffer {
  const mended = Buffer.allocUnsafe(bytes.length * 3);
  let end = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    for (let i = 0; i < length; i++) mended[end++] = bytes[at++];
    if (length > 0) continue;
    const byte = bytes[at++];
    const code = byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
    if (code >= 0x800) mended[end++] = 0xe0 | (code >> 12);
    mended[end++] = code >= 0x800 ? 0x80 | ((code >> 6) & 0x3f) : 0xc0 | (code >> 6);
    mended[end++] = 0x80 | (code & 0x3f);
  }
  return mended.subarray(0, end);
}

function fromOther(encoding: string, next: Writer<Buffer>): Writer<Buffer> {
  const { chunkDecoder } = require("./other-encodings.js") as typeof import("./other-encodings.js");
  const decoder = chunkDecoder(encoding);
  let halfPair = "";
  return {
    write(chunk: Buffer): void {
      const text = halfPair + decoder.write(chunk);
      halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      next.write(Buffer.from(halfPair ? text.slice(0, -1) : text));
    },
    end(): void {
      next.write(Buffer.from(halfPair + (decoder.end() ?? "")));
      next.end();
    },
  };
}

/** Drops a BOM, and turns CRLF and CR into LF. */
function createCleaner(next: Writer<Uint8Array>): Writer<Buffer> {
  let isFirst = true;
  let afterReturn = false;
  return {
    write(chunk: Buffer): void {
      if (chunk.length === 0) return;
      let bytes = isFirst && markedEncoding(chunk) ? chunk.subarray(3) : chunk;
      if (afterReturn && bytes[0] === LINE_FEED) bytes = bytes.subarray(1);
      isFirst = false;
      afterReturn = chunk[chunk.length - 1] === CARRIAGE_RETURN;
      if (bytes.includes(CARRIAGE_RETURN))
        bytes = Buffer.from(bytes.toString("latin1").replace(/\r\n?/g, "\n"), "latin1");
      if (bytes.length > 0) next.write(bytes);
    },
    end: () => next.end(),
  };
}
