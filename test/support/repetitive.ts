// Repetitive inputs, on which a regex lexer's time tends to grow with the square of the length.

import { stepsOf } from "./lexing.js";

const SMALL = 2000;
const MOST_GROWTH = 13;
/** Steps that the kernel may take once, before its memos and budgets set in. A quadratic run takes many times more. */
const FIXED_STEPS = 2_000_000;
const UNITS = [
  "a",
  " ",
  "\n",
  "a ",
  "a\n",
  "a.",
  "1",
  "\\",
  '"',
  'a\\"',
  "(",
  "f(",
  "[a ",
  "{",
  "<a ",
  "/* a\n",
  "<<A\n",
];
const HEADS = ["", '"'];
const UNITS_FROM_SAMPLE = 12;

/** The starts of the sample's lines open most of the language's constructs without closing them. */
function unitsFrom(sample) {
  const lines = sample.split("\n").filter((line) => line.trim().length > 3);
  return Array.from({ length: UNITS_FROM_SAMPLE }, (_, i) => {
    const line = [...lines[Math.floor((i * lines.length) / UNITS_FROM_SAMPLE)].trim()];
    return line.slice(0, Math.min(line.length - 1, 4 + i)).join("") + (i % 2 ? "\n" : "");
  });
}

/** The inputs on which ten times the text takes far more than ten times the steps. */
export function superlinearInputs(lexer, sample) {
  const inputs = [
    ...HEADS.flatMap((head) => UNITS.map((unit) => [head, unit])),
    ...unitsFrom(sample).map((unit) => ["", unit]),
  ];
  return inputs.flatMap(([head, unit]) => {
    const [small, large] = [SMALL, 10 * SMALL].map((size) => stepsOf(lexer, head + unit.repeat(size / unit.length)));
    return large > MOST_GROWTH * small + FIXED_STEPS
      ? [`${JSON.stringify(head + unit)}…: ${small}, then ${large}`]
      : [];
  });
}
