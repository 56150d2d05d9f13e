// A document's bytes as text, and the way back, so that whatever is not replaced keeps its bytes.

import { isUtf8 } from "node:buffer";
import { HlError } from "../errors.js";
import { characterReference } from "../format/native/html.js";
import { isUtf8Name } from "../input/decoder.js";
import { sniffEncoding } from "../input/sniff.js";
import { indexAt } from "./found-block.js";

export interface Replacement {
  start: number;
  end: number;
  html: string;
}

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** A stretch of the document in one encoding. */
interface Piece {
  text: string;
  codec: Codec;
}

const BOM = "\ufeff";
const NOT_ASCII = /[^\0-\x7f]/gu;
const META_CHARSET = /<meta\b[^>]*\bcharset\s*=\s*["']?([\w-]+)/i;
/** How far a browser looks for it. */
const META_REACH = 1024;

function builtInCodec(encoding: "utf8" | "latin1"): Codec {
  return { decode: (bytes) => bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) };
}

const UTF_8 = builtInCodec("utf8");
/** Carries any bytes there and back, whatever they mean. */
const LATIN_1 = builtInCodec("latin1");

/** Undefined unless writing the text again gives the same bytes. */
function decodeExactly(bytes: Buffer, encoding: string): Piece | undefined {
  const iconv = require("iconv-lite") as typeof import("iconv-lite");
  if (!iconv.encodingExists(encoding)) return undefined;
  const codec: Codec = {
    decode: (some) => iconv.decode(some, encoding, { stripBOM: false }),
    encode: (text) => iconv.encode(text, encoding, { addBOM: false }),
  };
  const text = codec.decode(bytes);
  return codec.encode(text).equals(bytes) ? { text, codec } : undefined;
}

function decode(bytes: Buffer, name: string, given: string | undefined): Piece[] {
  const encoding = given === undefined || /^utf-?(16|32)$/i.test(given) ? sniffEncoding(bytes) : given;
  if (!isUtf8Name(encoding)) {
    const piece = decodeExactly(bytes, encoding);
    if (!piece) throw new HlError(`${name}: cannot be read as ${encoding} and written back unchanged`);
    return [piece];
  }
  if (isUtf8(bytes)) return [{ text: UTF_8.decode(bytes), codec: UTF_8 }];
  const declared = META_CHARSET.exec(bytes.toString("latin1", 0, META_REACH))?.[1];
  const whole = declared && !/^utf/i.test(declared) && decodeExactly(bytes, declared);
  if (whole) return [whole];
  return LATIN_1.decode(bytes)
    .split(/(?<=\n)/)
    .map((line) => {
      const codec = isUtf8(LATIN_1.encode(line)) && line.search(NOT_ASCII) >= 0 ? UTF_8 : LATIN_1;
      return { text: codec.decode(LATIN_1.encode(line)), codec };
    });
}

export class DocumentText {
  /** Without the BOM. */
  readonly text: string;
  private readonly pieces: Piece[];
  /** Where each piece starts in `text`: before it, for one with a BOM. */
  private readonly starts: number[] = [];

  constructor(bytes: Buffer, name: string, encoding?: string) {
    this.pieces = decode(bytes, name, encoding);
    const whole = this.pieces.map(({ text }) => text).join("");
    this.text = whole.startsWith(BOM) ? whole.slice(1) : whole;
    let start = this.text.length - whole.length;
    for (const { text } of this.pieces) {
      this.starts.push(start);
      start += text.length;
    }
  }

  /** The document's bytes, with these replacements, which come in order. */
  *replace(replacements: Iterable<Replacement>): Generator<Buffer> {
    let done = this.starts[0];
    for (const replacement of replacements) {
      yield* this.slice(done, replacement.start).map(({ text, codec }) => codec.encode(text));
      yield this.encode(replacement);
      done = replacement.end;
    }
    yield* this.slice(done, this.text.length).map(({ text, codec }) => codec.encode(text));
  }

  private slice(start: number, end: number): Piece[] {
    const first = indexAt(this.starts, start);
    return this.pieces.slice(first, indexAt(this.starts, end) + 1).map(({ text, codec }, i) => {
      const offset = this.starts[first + i];
      return { text: text.slice(Math.max(0, start - offset), end - offset), codec };
    });
  }

  /** Only what the block held as it is stays so: a reference is right in every encoding. */
  private encode({ start, end, html }: Replacement): Buffer {
    const pieces = this.slice(start, end);
    const { codec } = pieces.find(({ text }) => text.search(NOT_ASCII) >= 0) ?? pieces[0];
    const held = new Set(pieces.flatMap((piece) => (piece.codec === codec && piece.text.match(NOT_ASCII)) || []));
    return codec.encode(html.replace(NOT_ASCII, (each) => (held.has(each) ? each : characterReference(each))));
  }
}
