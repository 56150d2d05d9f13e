// Encodings other than UTF-8. The tables are large, so this is loaded on demand.

import iconv from "iconv-lite";
import { UsageError } from "../errors.js";

export interface ChunkDecoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

function unknown(encoding: string): UsageError {
  return new UsageError(`unknown encoding "${encoding}"; names look like utf-16, latin1, cp1251 and shift_jis`);
}

function isTextEncoding(encoding: string): boolean {
  return iconv.encodingExists(encoding) && !/^(hex|base64|_)/i.test(encoding);
}

export function chunkDecoder(encoding: string): ChunkDecoder {
  if (isTextEncoding(encoding)) return iconv.getDecoder(encoding as iconv.Encoding, { stripBOM: false });
  try {
    // The platform knows the stateful ISO-2022-JP, which iconv-lite does not.
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  } catch {
    throw unknown(encoding);
  }
}
