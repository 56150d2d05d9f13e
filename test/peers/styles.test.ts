// Compares every style and type with Pygments 2.20. Needs python3 with Pygments installed.

import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { parentType, TOKEN_TYPES } from "../../src/token/types.js";
import { bundled } from "../style/fixtures.js";

const DUMP = `
import json, pygments
from pygments.styles import get_all_styles, get_style_by_name

def describe(style):
    settings = {key: getattr(style, key) for key in dir(style) if key.endswith("_color")}
    return {**settings, "types": {"".join(token): look for token, look in style}}

styles = {name: describe(get_style_by_name(name)) for name in get_all_styles()}
print(json.dumps({"version": pygments.__version__, "styles": styles}))
`;

const pygments = JSON.parse(execFileSync("python3", ["-c", DUMP], { encoding: "utf8", maxBuffer: 16 << 20 }));

/** The types from None on are Chroma's for page layout; Pygments has settings in their place. */
const TEXT_TYPES = TOKEN_TYPES.slice(0, TOKEN_TYPES.indexOf("None"));

const hex = (digits) => (digits ? `#${digits}` : undefined);

test("the peer is Pygments 2.20, with its 49 styles", () => {
  expect(pygments.version).toMatch(/^2\.20\./);
  expect(Object.keys(pygments.styles)).toHaveLength(49);
});

describe.each(Object.keys(pygments.styles))("%s", (name) => {
  const theirs = pygments.styles[name];
  const ours = bundled(name);

  test("every type looks the same", () => {
    // Pygments draws a type that it does not know as its parent.
    const nearest = (type) => theirs.types[type] ?? nearest(parentType(type));
    for (const type of TEXT_TYPES) {
      const look = nearest(type);
      expect(ours.looks[type], type).toEqual({
        color: hex(look.color),
        background: hex(look.bgcolor),
        border: hex(look.border),
        bold: look.bold || undefined,
        italic: look.italic || undefined,
        underline: look.underline || undefined,
      });
    }
  });

  test("the page, marked lines and line numbers look the same", () => {
    expect(ours.looks.Background).toEqual({ color: hex(theirs.types.Text.color), background: theirs.background_color });
    expect(ours.looks.LineHighlight.background).toBe(theirs.highlight_color);
    // A style's file leaves these out where Pygments has its defaults.
    for (const type of ["LineNumbers", "LineNumbersTable"]) {
      const { color = "inherit", background = "transparent" } = ours.declared.includes(type) ? ours.looks[type] : {};
      expect([color, background]).toEqual([theirs.line_number_color, theirs.line_number_background_color]);
    }
    expect(ours.specialLineNumbers ?? { color: "#000000", background: "#ffffc0" }).toEqual({
      color: theirs.line_number_special_color,
      background: theirs.line_number_special_background_color,
    });
  });
});
