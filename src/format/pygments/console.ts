// What Pygments' terminal and IRC formats share: wrapped pieces, and numbers that also follow the final LF.

import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import type { TokenType } from "../../token/types.js";
import { escaper, terminalEscapes } from "../escaper.js";
import type { FormatSettings } from "../formatter.js";
import { OptionReader } from "../option-reader.js";
import { byType, printing, toLines, type Wrapping, wrap } from "../print.js";
import { readLinenos } from "./common-options.js";
import { lineage } from "./token-names.js";

export interface ConsoleMarkup {
  wrap(type: TokenType): Wrapping;
  /** Whether a token with nothing before its LF is still wrapped. */
  wrapsEmpty?: boolean;
  /** Ends numbered output. */
  afterNumbers: string;
}

export function printConsole(settings: FormatSettings, sink: Sink, markup: ConsoleMarkup): Writer<TokenBatch> {
  const numbered = readLinenos(settings, new OptionReader(settings.options));
  const wrappings = byType(markup.wrap);
  const escapeText = escaper(terminalEscapes(settings));
  const number = (index: number): string => `${String((settings.firstLine ?? 1) + index).padStart(4, "0")}: `;
  return printing(sink, (print) =>
    toLines({
      startLine: (index) => numbered && print(number(index)),
      piece: (type, text) => (text || markup.wrapsEmpty) && print(wrap(wrappings[type], escapeText(text))),
      endLine: () => print("\n"),
      end: (index, started) => numbered && print((started ? "" : number(index)) + markup.afterNumbers),
    }),
  );
}

/** A colour for light backgrounds, one for dark ones, and perhaps an emphasis. */
export type Ink<Emphasis> = readonly [light: string, dark: string, emphasis?: Emphasis];

/** For the formats that ignore the style: each type's colour and emphasis, by the `bg` option. */
export function inkReader<Emphasis>(
  settings: FormatSettings,
  scheme: Partial<Record<TokenType, Ink<Emphasis>>>,
): (type: TokenType) => readonly [colour: string, emphasis?: Emphasis] {
  const onDark = new OptionReader(settings.options).choice("bg", ["light", "dark"]) === "dark";
  return (type) => {
    const [light, dark, emphasis] = lineage(type)
      .map((at) => scheme[at])
      .findLast(Boolean) ?? ["", ""];
    return [onDark ? dark : light, emphasis];
  };
}
