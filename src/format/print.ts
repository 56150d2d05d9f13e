// Loops for the formats that are not a `Markup` table: they keep equal neighbours apart, or compute per line.

import { forEachToken, toTokens } from "../token/objects.js";
import type { Sink, Token, TokenBatch, Writer } from "../token/stream.js";
import { TOKEN_TYPES, type TokenType } from "../token/types.js";
import type { Escaper } from "./escaper.js";

export type Wrapping = readonly [open: string, close: string];

const LONGEST_HELD_OUTPUT = 1 << 16;
const LONGEST_HELD_PIECE = 1 << 20;

/** Resolves something once for every type. */
export function byType<Value>(resolve: (type: TokenType) => Value): Record<TokenType, Value> {
  return Object.fromEntries(TOKEN_TYPES.map((type) => [type, resolve(type)])) as Record<TokenType, Value>;
}

/** Nests wrappings, the first outermost. */
export function nest(...layers: (Wrapping | false | undefined | "")[]): Wrapping {
  return layers.reduce<Wrapping>(
    (outer, layer) => (layer ? [outer[0] + layer[0], layer[1] + outer[1]] : outer),
    ["", ""],
  );
}

export function wrap([open, close]: Wrapping, text: string): string {
  return open + text + close;
}

/** Cuts text into parts of about `length` units, never within a character. */
export function forEachSlice(text: string, length: number, visit: (slice: string) => void): void {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + length;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    visit(text.slice(start, end));
  }
}

/** Escaping a token of many megabytes at once takes dozens of times its size. */
export function printEscaped(print: Sink, [open, close]: Wrapping, text: string, escapeText: Escaper): void {
  if (text.length <= LONGEST_HELD_OUTPUT) {
    print(open + escapeText(text) + close);
    return;
  }
  print(open);
  forEachSlice(text, LONGEST_HELD_OUTPUT, (slice) => print(escapeText(slice)));
  print(close);
}

/** Gathers the text that is printed, and hands it to the sink after each batch. */
export function printing(sink: Sink, create: (print: Sink) => Writer<TokenBatch>): Writer<TokenBatch> {
  let held = "";
  const flush = (): void => {
    const text = held;
    held = "";
    if (text) sink(text);
  };
  const writer = create((output) => {
    if (typeof output === "string") {
      held += output;
      if (held.length >= LONGEST_HELD_OUTPUT) flush();
    } else {
      flush();
      sink(output);
    }
  });
  return {
    write(batch: TokenBatch): void {
      writer.write(batch);
      flush();
    },
    end(): void {
      writer.end();
      flush();
    },
  };
}

export function followedBy(writer: Writer<TokenBatch>, finish: () => void): Writer<TokenBatch> {
  return {
    write: (batch) => writer.write(batch),
    end(): void {
      writer.end();
      finish();
    },
  };
}

export function printTokens(
  sink: Sink,
  head: string,
  each: (token: Token, print: Sink) => void,
  tail: string,
): Writer<TokenBatch> {
  return printing(sink, (print) => {
    print(head);
    return toTokens({ write: (token) => each(token, print), end: () => print(tail) });
  });
}

/** Lines are counted from 0. A piece is what a token has on one line, without the LF; only before an LF is it empty. */
export interface LineVisitor {
  startLine?(index: number): void;
  piece(type: TokenType, text: string, beforeLf: boolean): void;
  /** Called for each LF. */
  endLine?(index: number): void;
  /** `index` is that of the line after the last LF, and `started` tells whether that line has any text. */
  end?(index: number, started: boolean): void;
}

/** A line is handed on as soon as its LF arrives, which `toTokens` could not do. */
export function toLines(visitor: LineVisitor): Writer<TokenBatch> {
  let index = 0;
  let started = false;
  let heldType = 0;
  let held = "";

  function release(beforeLf: boolean): void {
    if (!started) visitor.startLine?.(index);
    visitor.piece(TOKEN_TYPES[heldType], held, beforeLf);
    held = "";
    started = !beforeLf;
    if (beforeLf) visitor.endLine?.(index++);
  }

  function take(type: number, value: string): void {
    if (held && (type !== heldType || held.length >= LONGEST_HELD_PIECE)) release(false);
    heldType = type;
    let start = 0;
    for (let lf = value.indexOf("\n"); lf >= 0; lf = value.indexOf("\n", start)) {
      held += value.slice(start, lf);
      release(true);
      start = lf + 1;
    }
    held += value.slice(start);
  }

  function takeInSlices(type: number, value: string): void {
    if (value.length <= LONGEST_HELD_PIECE) take(type, value);
    else forEachSlice(value, LONGEST_HELD_OUTPUT, (slice) => take(type, slice));
  }

  return {
    write: (batch) => forEachToken(batch, takeInSlices),
    end(): void {
      if (held) release(false);
      visitor.end?.(index, started);
    },
  };
}

/** Creates its writer once the number of lines is known: at once if it is given, else when the input ends. */
export function withLineCount(
  known: number | undefined,
  create: (lines: number) => Writer<TokenBatch>,
): Writer<TokenBatch> {
  if (known !== undefined) return create(known);
  const held: TokenBatch[] = [];
  let lineFeeds = 0;
  let unfinished = false;
  return {
    write({ text, tokens }: TokenBatch): void {
      if (text.length === 0) return;
      // Not `slice`, which shares memory if the bytes are a Node Buffer.
      held.push({ text: new Uint8Array(text), tokens: tokens.slice() });
      for (let at = text.indexOf(0x0a); at >= 0; at = text.indexOf(0x0a, at + 1)) lineFeeds++;
      unfinished = text.at(-1) !== 0x0a;
    },
    end(): void {
      const writer = create(lineFeeds + Number(unfinished));
      for (const batch of held) writer.write(batch);
      writer.end();
    },
  };
}
