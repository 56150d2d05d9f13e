// What Pygments' HTML puts around each line: spans, anchors, marks and numbers.

import type { Style } from "../../style/style.js";
import type { Sink } from "../../token/stream.js";
import { isMarked } from "../marked-lines.js";
import { nest, type Wrapping, wrap } from "../print.js";
import { markedBackground, numberStyle } from "./css.js";
import type { HtmlOptions } from "./html-options.js";

/** Gives the markup of a line's number, for the table's first column or for the line itself. */
export function numberMarkup(options: HtmlOptions, style: Style, lines: number): (number: number) => string {
  const { specialStep, numberStep, linkNumbers } = options;
  const inTable = options.numbers === "table";
  const width = String(options.firstLine + lines - 1).length;
  const [normal, special] = options.inlineStyles
    ? [false, true].map((isSpecial) => `style="${numberStyle(style, isSpecial)}"`)
    : (inTable ? ["normal", "special"] : ["linenos", "linenos special"]).map((name) => `class="${name}"`);
  return (number) => {
    const shown = number % numberStep === 0;
    const span: Wrapping = [`<span ${specialStep && number % specialStep === 0 ? special : normal}>`, "</span>"];
    const link: Wrapping = [`<a href="#${options.anchorPrefix || options.spanPrefix}-${number}">`, "</a>"];
    const layers = inTable ? nest(span, linkNumbers && shown && link) : nest(linkNumbers && link, span);
    return wrap(layers, (shown ? String(number) : "").padStart(width));
  };
}

/** A sink for rendered tokens, in which every line ends with LF and no tag spans one. */
export function decorateLines(options: HtmlOptions, style: Style, lines: number, print: Sink): Sink {
  const { spanPrefix, anchorPrefix, numbers } = options;
  const mark: Wrapping = [
    options.inlineStyles ? `<span style="${markedBackground(style)}">` : '<span class="hll">',
    "</span>",
  ];
  const numberOf = numberMarkup(options, style, lines);
  const around = (number: number): Wrapping => {
    const id = `${anchorPrefix}-${number}`;
    return nest(
      spanPrefix && [`<span id="${spanPrefix}-${number}">`, "</span>"],
      anchorPrefix && [`<a id="${id}" name="${id}"${numbers ? "" : ` href="#${id}"`}></a>`, ""],
      isMarked(options.marked, number) && mark,
      [numbers === "inline" ? numberOf(number) : "", options.lineSeparator],
    );
  };

  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let number = options.firstLine;
  let current: Wrapping | undefined;
  return (output) => {
    const text = typeof output === "string" ? output : decoder.decode(output, { stream: true });
    for (let start = 0; start < text.length; ) {
      if (!current) {
        current = around(number++);
        print(current[0]);
      }
      const lf = text.indexOf("\n", start);
      if (lf < 0) return print(text.slice(start));
      print(text.slice(start, lf) + current[1]);
      current = undefined;
      start = lf + 1;
    }
  };
}

export function decoratesLines({ spanPrefix, anchorPrefix, marked, numbers, lineSeparator }: HtmlOptions): boolean {
  return Boolean(spanPrefix || anchorPrefix) || marked.length > 0 || numbers === "inline" || lineSeparator !== "\n";
}
