// UTF-8 on any platform. Node loads TextEncoder and TextDecoder on first use, which would show in start-up.

const HAS_BUFFER = typeof Buffer === "function";

export function toUtf8(text: string): Uint8Array {
  return HAS_BUFFER ? Buffer.from(text) : new TextEncoder().encode(text);
}

export function utf8Length(text: string): number {
  return HAS_BUFFER ? Buffer.byteLength(text) : toUtf8(text).length;
}

export function fromUtf8(bytes: Uint8Array): string {
  if (HAS_BUFFER) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}
