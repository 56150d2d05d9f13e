// One array of `{"type", "value"}` objects. Neighbours of one type are one token.

import type { Sink, TokenBatch, Writer } from "../../token/stream.js";
import { VISIBLE_CONTROLS } from "../controls.js";
import type { Format } from "../formatter.js";
import type { Markup } from "../markup.js";
import { createRenderer } from "../render.js";

function escapes(): Map<number, string> {
  const byNumber = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
  const table = new Map(Array.from(VISIBLE_CONTROLS.keys(), (code) => [code, byNumber(code)]));
  for (const character of '"\\\n\t') table.set(character.charCodeAt(0), JSON.stringify(character).slice(1, -1));
  return table;
}

const MARKUP: Markup = {
  wrap: (type) => [`,\n  {"type": "${type}", "value": "`, '"}'],
  escapes: escapes(),
  newline: "plain",
};

function create(_settings: unknown, sink: Sink): Writer<TokenBatch> {
  let isEmpty = true;
  const renderer = createRenderer(MARKUP, (output) => {
    // The first token has no comma before it.
    sink(isEmpty ? (output as Uint8Array).subarray(1) : output);
    isEmpty = false;
  });
  sink("[");
  return {
    write: renderer.write,
    end(): void {
      renderer.end();
      sink(isEmpty ? "]\n" : "\n]\n");
    },
  };
}

export const nativeJson: Format = { optionNames: [], create };
