import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { createDecoder, decodeText } from "../../src/input/decoder.js";
import { looksBinary } from "../../src/input/sniff.js";
import { cuts, cutUp, runs } from "../support/arbitraries.js";

const CLEAN = '\n\nprint("café € 😀")\n\tx = 1\n\n';

function decodeChunks(encoding, chunks) {
  const pieces = [];
  const decoder = createDecoder(encoding, { write: (piece) => pieces.push(Buffer.from(piece)), end() {} });
  for (const chunk of chunks) decoder.write(Buffer.from(chunk));
  decoder.end();
  expect(pieces.every((piece) => isUtf8(piece))).toBe(true);
  return Buffer.concat(pieces).toString();
}

test.each([
  ...["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"].map((name) => [
    `${name} with a BOM`,
    iconv.encode(`\ufeff${CLEAN}`, name),
  ]),
  ...["utf-8", "utf-16le", "utf-16be"].map((name) => [`${name} without one`, iconv.encode(CLEAN, name)]),
  ["CRLF", Buffer.from(CLEAN.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
])("%s gives the clean text", (_, bytes) => {
  expect(decodeText(bytes)).toBe(CLEAN);
});

test("bytes that are not UTF-8 are Windows-1252, and spoil nothing else", () => {
  expect(decodeText(iconv.encode("“café” 5 €", "windows-1252"))).toBe("“café” 5 €");
  expect(decodeText(Buffer.concat([Buffer.from("é"), Buffer.of(0xe9), Buffer.from("é€"), Buffer.of(0xe2)]))).toBe(
    "ééé€â",
  );
});

test("other encodings go by name", () => {
  expect(decodeText(iconv.encode("日本語\r\n", "shift_jis"), "shift_jis")).toBe("日本語\n");
  expect(() => decodeText(Buffer.of(), "klingon")).toThrow('unknown encoding "klingon"');
});

test("any bytes give valid UTF-8 without CR, however they are cut", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 13, 0xef, 0xbb, 0xbf, 0xf0, 0x9f, 0x80, 0xd8, 0xdc));
  const encoding = fc.constantFrom("utf-8", "utf-8", "utf-16le", "utf-16be", "utf-32le", "cp1251");
  const property = fc.property(fc.array(byte, { maxLength: 40 }), cuts, encoding, (bytes, lengths, name) => {
    const whole = decodeChunks(name, [bytes]);
    expect(whole).not.toContain("\r");
    expect(
      decodeChunks(
        name,
        cutUp(
          bytes,
          lengths.map((length) => 1 + (length % 4)),
        ),
      ),
    ).toBe(whole);
  });
  fc.assert(property, runs(1000));
});

test("a stray control character does not make a file binary", () => {
  expect(looksBinary(Buffer.from("a = 1\0\nb = 2\n"))).toBe(false);
  expect(looksBinary(Buffer.from("\x1b[31mred\x1b[0m\f\b\n"))).toBe(false);
  expect(looksBinary(Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"))).toBe(true);
});
