import { describe, expect, test } from "vitest";
import { AA_CONTRAST, contrast } from "../../src/style/contrast.js";
import { TOKEN_TYPES } from "../../src/token/types.js";
import { BUNDLED, bundled, bundledSource } from "./fixtures.js";

const STYLES = new Map(BUNDLED.map((name) => [name, bundled(name)]));

test.each(BUNDLED)("%s has its file's name, a credit and legible plain text", (name) => {
  const style = STYLES.get(name);
  expect(style.name).toBe(name);
  expect(bundledSource(name)).toMatch(/^<!-- (hl's own|[^>]*\bby\s+\S)/);
  const { color = "#000000", background = "#ffffff" } = style.looks.Background;
  expect(contrast(color, background)).toBeGreaterThan(4);
});

describe("twins", () => {
  // These share a light twin with their family's main dark style, which that twin points back at.
  const VARIANTS = {
    "catppuccin-mocha": ["catppuccin-frappe", "catppuccin-macchiato"],
    "gruvbox-dark": ["gruvbox"],
    "kanagawa-wave": ["kanagawa-dragon"],
    "rose-pine": ["rose-pine-moon"],
    "solarized-dark": ["solarized-dark256"],
    "tokyonight-night": ["tokyonight-moon", "tokyonight-storm"],
    "tomorrow-night": ["tomorrow-night-blue", "tomorrow-night-bright", "tomorrow-night-eighties"],
  };

  test.each(BUNDLED.filter((name) => STYLES.get(name).counterpart))("%s and its twin point at each other", (name) => {
    const style = STYLES.get(name);
    const twin = STYLES.get(style.counterpart);
    expect(twin.dark).toBe(!style.dark);
    expect(twin.counterpart).toBe(Object.keys(VARIANTS).find((main) => VARIANTS[main].includes(name)) ?? name);
  });

  test("every NAME-light has one", () => {
    expect(BUNDLED.filter((name) => name.endsWith("-light") && !STYLES.get(name).counterpart)).toEqual([]);
  });
});

test.each(["hl-light", "hl-dark"])("every type of %s meets AA on the page and on a marked line", (name) => {
  const { looks } = STYLES.get(name);
  for (const type of TOKEN_TYPES) {
    const { color, background = looks.Background.background } = looks[type];
    for (const behind of [background, looks.Background.background, looks.LineHighlight.background]) {
      expect(contrast(color, behind), `${type} on ${behind}`).toBeGreaterThanOrEqual(AA_CONTRAST);
    }
  }
});

describe("terminal", () => {
  const { looks } = STYLES.get("terminal");
  const [RED, GREEN, YELLOW, MAGENTA, CYAN, BRIGHT_BLUE] = [1, 2, 3, 5, 6, 12];

  test("uses only palette colours that show on light and dark, and paints no background or box", () => {
    for (const type of TOKEN_TYPES) {
      const { color, ansiColor, background, border } = looks[type];
      if (color) expect([RED, GREEN, YELLOW, MAGENTA, CYAN, BRIGHT_BLUE], type).toContain(ansiColor);
      expect(background ?? border, type).toBeUndefined();
    }
  });

  test("leaves plain text alone and shows diffs in red and green", () => {
    expect([looks.Text, looks.Name, looks.Punctuation]).toEqual([{}, {}, {}]);
    expect([looks.GenericDeleted.ansiColor, looks.GenericInserted.ansiColor]).toEqual([RED, GREEN]);
  });
});
