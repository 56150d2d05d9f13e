import { createRequire } from "node:module";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { bmp, gif, jpeg, png, webp } from "../../src/format/image/image.js";
import { formatBytes } from "./run-format.js";

const CODE = [
  ["Keyword", "█\n"],
  ["LiteralString", "   "],
  ["Text", "abc\n"],
];

async function decode(bytes) {
  const image = await loadImage(bytes);
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  return {
    width: image.width,
    height: image.height,
    at: (x, y) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)],
  };
}

test.each([
  ["png", png, /^\x89PNG/, 0],
  ["bmp", bmp, /^BM/, 0],
  ["gif", gif, /^GIF8/, 24],
  ["jpeg", jpeg, /^\xff\xd8/, 24],
  ["webp", webp, /^RIFF.{4}WEBP/s, 24],
])("%s shows the page, a keyword, a background and a marked line", async (_name, format, magic, tolerance) => {
  const bytes = formatBytes(format, CODE, { font_size: "40", hl_lines: "2", width: "201" });
  expect(bytes.toString("latin1")).toMatch(magic);
  const { at } = await decode(bytes);
  const got = [at(150, 20), at(22, 35), at(40, 85), at(190, 85)].flat();
  const want = [250, 250, 250, 0, 0, 255, 238, 221, 204, 255, 255, 204];
  expect(Math.max(...got.map((channel, i) => Math.abs(channel - want[i])))).toBeLessThanOrEqual(tolerance);
});

test("the size fits the text unless it is given", async () => {
  const plain = await decode(formatBytes(png, CODE));
  const numbered = await decode(formatBytes(png, CODE, {}, { lineNumbers: true }));
  expect(plain.width).toBe(71);
  expect(numbered.width).toBe(100);
  expect(await decode(formatBytes(png, CODE, { width: "30", height: "300" }))).toMatchObject({
    width: 30,
    height: 300,
  });
  expect(await decode(formatBytes(png, []))).toMatchObject({ width: 20 });
});

test.each([
  ["the packaged font", {}],
  ["a font file", { font_name: createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf") }],
])("regular, bold and italic differ in %s", (_name, font) => {
  const faces = [{}, { line_number_bold: "1" }, { line_number_italic: "1" }];
  const pictures = faces.map((face) => formatBytes(png, CODE, { line_numbers: "1", ...font, ...face }).toString("hex"));
  expect(new Set(pictures).size).toBe(3);
});

test("quality and image_format reach the encoder", () => {
  expect(formatBytes(jpeg, CODE, { quality: "5" }).length).toBeLessThan(formatBytes(jpeg, CODE).length);
  expect(formatBytes(png, CODE, { image_format: "JPG" })).toEqual(formatBytes(jpeg, CODE));
});

test("refuses a picture that is too large, and a font that is none", () => {
  expect(() => formatBytes(png, [["Text", "a\n".repeat(5000)]])).toThrow(/would be at least \d+ × \d+ pixels/);
  expect(() => formatBytes(webp, [["Text", "a".repeat(2000)]])).toThrow(/16383/);
  expect(() => formatBytes(png, CODE, { font_name: "No Such Font" })).toThrow(/neither an installed font nor a file/);
  expect(() => formatBytes(png, CODE, { font_name: "package.json" })).toThrow(/not a font file/);
});
