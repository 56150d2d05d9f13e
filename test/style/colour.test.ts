import { expect, test } from "vitest";
import { mix, nearestOf16, nearestOf256, toHex } from "../../src/style/colour.js";

test("mixing is by channel", () => {
  expect(mix("#00ff10", "#FF0010", 0.2)).toBe("#33cc10");
});

test("each of the 240 fixed terminal colours is its own nearest", () => {
  const level = (step) => (step % 6 === 0 ? 0 : 55 + 40 * (step % 6));
  for (let i = 0; i < 216; i++) {
    expect(nearestOf256(toHex([Math.floor(i / 36), Math.floor(i / 6), i].map(level)))).toBe(16 + i);
  }
  for (let i = 0; i < 24; i++) expect(nearestOf256(toHex(Array(3).fill(8 + 10 * i)))).toBe(232 + i);
});

test.each([
  ["#000000", 0],
  ["#75715e", 8],
  ["#c0c0c0", 7],
  ["#f8f8f2", 15],
  ["#ba2121", 1],
  ["#008000", 2],
  ["#b58900", 3],
  ["#19177c", 4],
  ["#800080", 5],
  ["#2aa198", 6],
  ["#f38ba8", 9],
  ["#89b4fa", 12],
])("%s is number %d of sixteen", (hex, number) => {
  expect(nearestOf16(hex)).toBe(number);
});
