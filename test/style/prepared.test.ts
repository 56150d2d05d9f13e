import { expect, test } from "vitest";
import { findStyle } from "../../src/catalog/styles.js";
import { nativeHtml } from "../../src/format/native/html.js";
import { PREPARED } from "../../src/format/native/prepared.js";
import { TERMINAL_FORMATS } from "../../src/format/native/terminal.js";
import { toBatches } from "../../src/token/objects.js";
import { TOKEN_TYPES } from "../../src/token/types.js";

function render(format, settings) {
  let output = "";
  const tokens = toBatches(format.create({ options: {}, ...settings }, (piece) => (output += Buffer.from(piece))));
  for (const type of TOKEN_TYPES) tokens.write({ type, value: "<\x1b\u202e\n" });
  tokens.end();
  return output;
}

test.each(["monokai", "terminal", "default"])(
  "what is stored with %s gives the output of a style without it",
  (name) => {
    const style = findStyle(name);
    expect(PREPARED.has(style)).toBe(true);
    const darkStyle = { ...style, looks: { ...style.looks, TextWhitespace: { underline: true } } };
    const choices = [
      {},
      { inlineStyles: true },
      { showErrors: true },
      { darkStyle },
      { lineNumbers: true },
      { marked: [[2, 3]] },
      { rawControls: true },
    ];
    for (const format of [nativeHtml, ...Object.values(TERMINAL_FORMATS)]) {
      for (const choice of choices) {
        expect(render(format, { ...choice, style })).toBe(render(format, { ...choice, style: { ...style } }));
      }
    }
  },
);
