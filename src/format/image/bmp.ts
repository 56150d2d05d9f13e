// Writes 24-bit BMP, the one image format that the drawing library lacks.

const FILE_HEADER = 14;
const INFO_HEADER = 40;

export function encodeBmp(rgba: Uint8ClampedArray, width: number, height: number): Uint8Array {
  const stride = (width * 3 + 3) & ~3;
  const start = FILE_HEADER + INFO_HEADER;
  const file = Buffer.alloc(start + stride * height);
  file.write("BM");
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(start, 10);
  file.writeUInt32LE(INFO_HEADER, 14);
  file.writeInt32LE(width, 18);
  file.writeInt32LE(height, 22);
  file.writeUInt16LE(1, 26); // planes
  file.writeUInt16LE(24, 28); // bits per pixel
  // Rows run from the bottom up, and pixels are blue, green, red.
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = start + (height - 1 - y) * stride; x < width; x++, from += 4) {
      file[to++] = rgba[from + 2];
      file[to++] = rgba[from + 1];
      file[to++] = rgba[from];
    }
  }
  return file;
}
