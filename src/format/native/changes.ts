// Renders a diff, each line by the markup for its change. A line's first token, after any margin, tells the change.

import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import { typeNumber } from "../../token/types.js";
import type { Markup } from "../markup.js";
import { createRenderer } from "../render.js";
import type { Change } from "./settings.js";

const LINE_FEED = 10;
const MARGIN = typeNumber("TextSymbol");
const CHANGES = new Map<number, Change>([
  [typeNumber("GenericInserted"), "added"],
  [typeNumber("GenericDeleted"), "removed"],
]);

/** A renderer that is given only some of the lines, and still numbers them truly. */
class Lane {
  private linesSeen = 0;
  private isMuted = false;
  private readonly renderer: Writer<TokenBatch>;

  constructor(markup: Markup, sink: Sink) {
    this.renderer = createRenderer(markup, (output) => this.isMuted || sink(output));
  }

  write(batch: TokenBatch, linesBefore: number, linesAfter: number): void {
    this.isMuted = true;
    for (let missed = linesBefore - this.linesSeen; missed > 0; missed -= Lane.EMPTY_LINES.length) {
      const text = Lane.EMPTY_LINES.subarray(0, missed);
      this.renderer.write({ text, tokens: Uint32Array.of(0, text.length) });
    }
    this.isMuted = false;
    this.renderer.write(batch);
    this.linesSeen = linesAfter;
  }

  end(): void {
    this.renderer.end();
  }

  private static readonly EMPTY_LINES = new Uint8Array(4096).fill(LINE_FEED);
}

export function createChangeRenderer(markupFor: (change?: Change) => Markup, sink: Sink): Writer<TokenBatch> {
  const lanes = new Map<Change | undefined, Lane>();
  let change: Change | undefined;
  let isDecided = false;
  let lines = 0;

  function write({ text, tokens }: TokenBatch): void {
    let run = { start: 0, token: 0, lines };
    const endRun = (end: number, token: number): void => {
      if (end === run.start) return;
      const isCut = token < tokens.length && (token === 0 || tokens[token - 1] < end);
      const own = tokens.slice(run.token, isCut ? token + 2 : token);
      for (let i = 1; i < own.length; i += 2) own[i] = Math.min(own[i], end) - run.start;
      const lane = lanes.get(change) ?? new Lane(markupFor(change), sink);
      lanes.set(change, lane);
      lane.write({ text: text.subarray(run.start, end), tokens: own }, run.lines, lines);
      run = { start: end, token, lines };
    };
    for (let at = 0, token = 0; at < text.length; ) {
      while (tokens[token + 1] <= at) token += 2;
      const found = isDecided ? change : CHANGES.get(tokens[tokens[token] === MARGIN ? token + 2 : token]);
      if (found !== change) endRun(at, token);
      change = found;
      at = text.indexOf(LINE_FEED, at) + 1;
      isDecided = at === 0;
      if (isDecided) break;
      lines++;
    }
    endRun(text.length, tokens.length);
  }

  return {
    write,
    end(): void {
      for (const lane of lanes.values()) lane.end();
    },
  };
}
