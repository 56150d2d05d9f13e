import fc from "fast-check";
import { expect, test } from "vitest";
import { BARE_NUMBER, PADDED_NUMBER } from "../../src/format/markup.js";
import { createRenderer } from "../../src/format/render.js";
import { toBatches } from "../../src/token/objects.js";
import { runs } from "../support/arbitraries.js";

/** The render kernel's plain twin: one character at a time. */
function renderPlainly(markup, tokens) {
  let output = "";
  let open = ["", ""];
  let number = markup.firstLine;
  let isInLine = markup.newline === "plain";
  const pick = (plain, marked) => (markup.marked.some(([a, b]) => a <= number && number <= b) ? marked : plain);
  const wrapIn = (wrapping) => {
    if (wrapping.join("|") !== open.join("|")) output += open[1] + wrapping[0];
    open = wrapping;
  };
  for (const { type, value } of tokens) {
    for (const character of value) {
      if (!isInLine) {
        const start = pick(markup.lineStart, markup.markedLineStart);
        output += start
          .replaceAll(BARE_NUMBER, number)
          .replaceAll(PADDED_NUMBER, `${number}`.padStart(markup.numberWidth));
      }
      isInLine = character !== "\n" || markup.newline === "plain";
      if (isInLine || markup.newline === "inside") {
        wrapIn(markup.wrap(type));
        output += markup.escapes.get(character.codePointAt(0)) ?? character;
      }
      if (isInLine) continue;
      wrapIn(["", ""]);
      output += pick(markup.lineEnd, markup.markedLineEnd);
      number++;
    }
  }
  wrapIn(["", ""]);
  return isInLine && markup.newline !== "plain" ? output + markup.lastLineEnd : output;
}

const WRAPPINGS = {
  Text: ["", ""],
  Name: ["<n>", "</n>"],
  NameTag: ["<n>", "</n>"],
  Keyword: [`<${"é".repeat(40)}>`, "!"],
};
const token = fc.record({
  type: fc.constantFrom(...Object.keys(WRAPPINGS)),
  value: fc
    .tuple(fc.string({ unit: fc.constantFrom(..."aaa <\n\u0085é\u202e€😀") }), fc.constantFrom(1, 1, 1, 1, 1, 9, 3000))
    .map(([part, count]) => part.repeat(count)),
});
const markup = fc
  .record({
    newline: fc.constantFrom("plain", "inside", "outside"),
    firstLine: fc.constantFrom(1, 98, 0, -2),
    numberWidth: fc.nat(4),
    marked: fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 3 }),
  })
  .map((chosen) => ({
    ...chosen,
    wrap: (type) => WRAPPINGS[type] ?? ["", ""],
    escapes: new Map(
      Object.entries({ "<": "&lt;", "\u0085": "?", "\u202e": "" }).map(([c, text]) => [c.charCodeAt(0), text]),
    ),
    lineStart: `<a line that starts with ${BARE_NUMBER}>${PADDED_NUMBER} `,
    markedLineStart: PADDED_NUMBER,
    lineEnd: "$\n",
    markedLineEnd: "*\n",
    lastLineEnd: "%",
  }));

test("the render kernel gives the plain twin's output, in any batches", () => {
  const property = fc.property(markup, fc.array(fc.tuple(token, fc.boolean())), (tables, items) => {
    let output = "";
    const batches = toBatches(createRenderer(tables, (bytes) => (output += Buffer.from(bytes))));
    for (const [item, endsBatch] of items) {
      batches.write(item);
      if (endsBatch) batches.flush();
    }
    batches.end();
    const tokens = items.map(([item]) => item);
    expect(output === renderPlainly(tables, tokens)).toBe(true);
  });
  fc.assert(property, runs(200));
});

test("output is handed on in whole characters", () => {
  const pieces = [];
  const tables = { wrap: () => ["", ""], escapes: new Map(), newline: "plain" };
  const batches = toBatches(createRenderer(tables, (bytes) => pieces.push(Buffer.from(bytes).toString())));
  batches.write({ type: "Text", value: "€".repeat(100_000) });
  batches.end();
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.filter((piece) => piece.includes("\ufffd"))).toHaveLength(0);
});
