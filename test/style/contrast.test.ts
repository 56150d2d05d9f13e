import fc from "fast-check";
import { expect, test } from "vitest";
import { toHex } from "../../src/style/colour.js";
import { AA_CONTRAST, contrast, readableOn, withMinContrast } from "../../src/style/contrast.js";
import { TOKEN_TYPES } from "../../src/token/types.js";
import { runs } from "../support/arbitraries.js";
import { BUNDLED, bundled, xmlStyle } from "./fixtures.js";

test.each([
  ["#000000", "#ffffff", 21],
  ["#123456", "#123456", 1],
  ["#767676", "#ffffff", 4.54],
  ["#ffffff", "#ff0000", 4.0],
  ["#0000FF", "#ffffff", 8.59],
])("%s against %s is %d", (one, other, ratio) => {
  expect(contrast(one, other)).toBeCloseTo(ratio, 2);
});

test("any colour can be made to meet AA on any background, and one that does is kept", () => {
  const colour = fc.array(fc.nat(255), { minLength: 3, maxLength: 3 }).map(toHex);
  const property = fc.property(colour, colour, (background, text) => {
    const readable = readableOn(background, text, AA_CONTRAST);
    expect(contrast(readable, background)).toBeGreaterThanOrEqual(AA_CONTRAST);
    expect(readable === text).toBe(contrast(text, background) >= AA_CONTRAST);
  });
  fc.assert(property, runs(500));
});

test("a colour moves little further than needed, and to the end when the ratio is out of reach", () => {
  expect(contrast(readableOn("#ffffff", "#ffcc00", AA_CONTRAST), "#ffffff")).toBeLessThan(4.8);
  expect(readableOn("#999999", "#aaaaaa", 21)).toBe("#000000");
});

test("a type is judged on its own background, and the original is left alone", () => {
  const style = xmlStyle({ Error: "#fff bg:#800", Comment: "italic #eee", LineNumbersSpecial: "#ff0 bg:#ffc" });
  const { looks, specialLineNumbers } = withMinContrast(style, 7);
  expect(looks.Error).toEqual(style.looks.Error);
  expect(looks.Comment.italic).toBe(true);
  expect(contrast(looks.Comment.color, "#ffffff")).toBeGreaterThanOrEqual(7);
  expect(contrast(specialLineNumbers.color, "#ffffcc")).toBeGreaterThanOrEqual(7);
  expect(style.looks.Comment.color).toBe("#eeeeee");
});

test.each(BUNDLED)("%s can be raised to AA", (name) => {
  const { looks } = withMinContrast(bundled(name), AA_CONTRAST);
  const page = { color: "#000000", background: "#ffffff", ...looks.Background };
  const ratio = ({ color = page.color, background = page.background }) => contrast(color, background);
  expect(TOKEN_TYPES.filter((type) => ratio(looks[type]) < AA_CONTRAST)).toEqual([]);
});
