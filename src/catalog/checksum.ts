// Notices changed files. Loading node:crypto would cost more than a small file's whole highlighting.

/** 64 bits as text. It guards against accidents, not forgery. */
export function checksum(data: Uint8Array | string): string {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  const words = new Int32Array((bytes.length + 3) >> 2);
  new Uint8Array(words.buffer).set(bytes);
  let one = bytes.length;
  let other = 0x2545f491;
  for (let i = 0; i < words.length; i++) {
    one = Math.imul(one ^ (one >>> 15) ^ words[i], 0x9e3779b1);
    other = Math.imul(other ^ (other >>> 13), 0x85ebca6b) + one;
  }
  return `${(one >>> 0).toString(36)}-${(other >>> 0).toString(36)}`;
}
