// Output in an encoding other than UTF-8. The tables are large, so this is loaded on demand.

import iconv from "iconv-lite";
import { HlError, UsageError } from "../../errors.js";

export function outputEncoder(name: string): (bytes: Uint8Array) => Uint8Array {
  if (/^(hex|base64|_)/i.test(name) || !iconv.encodingExists(name as string)) {
    throw new UsageError(`unknown output encoding "${name}"; names look like utf-16, latin1, cp1251 and shift_jis`);
  }
  const encoding = name as iconv.Encoding;
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const encoder = iconv.getEncoder(encoding);
  const survives = (text: string): boolean => iconv.decode(iconv.encode(text, encoding), encoding) === text;
  return (bytes) => {
    const text = decoder.decode(bytes, { stream: true });
    // The encoder would put a question mark in its place.
    const lost = survives(text) ? undefined : [...text].find((character) => !survives(character));
    if (lost) throw new HlError(`the output encoding ${name} has no "${lost}"`);
    return encoder.write(text);
  };
}
