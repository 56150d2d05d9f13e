// Renders a diff, each line by the markup for its change. A line's first token, after any margin, tells the change.

import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import { TokenList } from "../../token/token-list.js";
import { typeNumber } from "../../token/types.js";
import type { Markup } from "../markup.js";
import { createRenderer } from "../render.js";
import type { Change } from "./settings.js";

const LINE_FEED = 10;
const SIGNS = Array.from("+- ", (sign) => sign.charCodeAt(0));
/** A merge has a column for each parent. */
const MOST_SIGNS = 8;
const EMPTY_LINES = new Uint8Array(4096).fill(LINE_FEED);
const MARGIN = typeNumber("TextSymbol");
const CHANGES = new Map<number, Change>([
  [typeNumber("GenericInserted"), "added"],
  [typeNumber("GenericDeleted"), "removed"],
]);

/** The plain diff lexer gives the same types to whole lines, which are no signs. */
function changeOf({ text, tokens }: TokenBatch, start: number, token: number): Change | undefined {
  const [from, sign] = tokens[token] === MARGIN ? [tokens[token + 1], token + 2] : [start, token];
  const change = CHANGES.get(tokens[sign]);
  if (!change || tokens[sign + 1] - from > MOST_SIGNS) return undefined;
  for (let at = from; at < tokens[sign + 1]; at++) if (!SIGNS.includes(text[at])) return undefined;
  return change;
}

/** A renderer that is given only some of the lines, and still numbers them truly. */
class Lane {
  private linesSeen = 0;
  private isMuted = false;
  private readonly renderer: Writer<TokenBatch>;
  private readonly countsLines: boolean;

  constructor(markup: Markup, sink: Sink) {
    this.renderer = createRenderer(markup, (output) => this.isMuted || sink(output));
    this.countsLines = Boolean(markup.numberWidth || markup.marked?.length);
  }

  write(batch: TokenBatch, linesBefore: number, linesAfter: number): void {
    this.isMuted = true;
    for (let missed = this.countsLines ? linesBefore - this.linesSeen : 0; missed > 0; missed -= EMPTY_LINES.length) {
      const text = EMPTY_LINES.subarray(0, missed);
      this.renderer.write({ text, tokens: Uint32Array.of(0, text.length) });
    }
    this.isMuted = false;
    this.renderer.write(batch);
    this.linesSeen = linesAfter;
  }

  end(): void {
    this.renderer.end();
  }
}

export function createChangeRenderer(markupFor: (change?: Change) => Markup, sink: Sink): Writer<TokenBatch> {
  const lanes = new Map<Change | undefined, Lane>();
  let change: Change | undefined;
  let isDecided = false;
  let lines = 0;
  const own = new TokenList();

  function write(batch: TokenBatch): void {
    const { text, tokens } = batch;
    // A string is searched without a call into Node for each line.
    const bytes = Buffer.from(text.buffer, text.byteOffset, text.length).toString("latin1");
    let run = { start: 0, token: 0, lines };
    const endRun = (end: number, token: number): void => {
      if (end === run.start) return;
      const isCut = token < tokens.length && (token === 0 || tokens[token - 1] < end);
      const last = isCut ? token + 2 : token;
      for (let i = run.token; i < last; i += 2) own.push(tokens[i], Math.min(tokens[i + 1], end) - run.start);
      const lane = lanes.get(change) ?? new Lane(markupFor(change), sink);
      lanes.set(change, lane);
      lane.write({ text: text.subarray(run.start, end), tokens: own.take() }, run.lines, lines);
      run = { start: end, token, lines };
    };
    for (let at = 0, token = 0; at < text.length; ) {
      while (tokens[token + 1] <= at) token += 2;
      const found = isDecided ? change : changeOf(batch, at, token);
      if (found !== change) endRun(at, token);
      change = found;
      at = bytes.indexOf("\n", at) + 1;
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
