// Chroma wraps every token by itself, where `createRenderer` lets neighbours that look alike share a wrapping.

import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import { escaper } from "../escaper.js";
import { isMarked } from "../marked-lines.js";
import { BARE_NUMBER, type Markup, PADDED_NUMBER } from "../markup.js";
import { byType, printing, toLines, wrap } from "../print.js";

export type InsideMarkup = Markup & { newline: "inside" };

export function startOfLine(markup: Markup, index: number): string {
  const number = (markup.firstLine ?? 1) + index;
  const template = (isMarked(markup.marked ?? [], number) && markup.markedLineStart) || (markup.lineStart ?? "");
  return template
    .replaceAll(BARE_NUMBER, String(number))
    .replaceAll(PADDED_NUMBER, String(number).padStart(markup.numberWidth ?? 0));
}

/** Marked lines have to end as the others do. */
export function renderApart(markup: InsideMarkup, sink: Sink): Writer<TokenBatch> {
  const wrappings = byType(markup.wrap);
  const escapeText = escaper(markup.escapes);
  const lineFeed = escapeText("\n");
  return printing(sink, (print) =>
    toLines({
      startLine: (index) => markup.lineStart && print(startOfLine(markup, index)),
      piece: (type, text, beforeLf) => print(wrap(wrappings[type], escapeText(text) + (beforeLf ? lineFeed : ""))),
      endLine: () => print(markup.lineEnd ?? ""),
      end: (_index, started) => started && print(markup.lastLineEnd ?? ""),
    }),
  );
}
