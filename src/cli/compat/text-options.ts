// Pygments' lexer options that change the text before it is lexed. Only white space is ever held back.

import type { Writer } from "../../token/stream.js";

export interface TextOptions {
  /** What is dropped from both ends of the text. */
  strip: "space" | "newlines" | undefined;
  endsWithNewline: boolean;
  /** 0 leaves tabs alone. */
  tabSize: number;
}

const STRIPPED = { space: /[^\S\ufeff]|\x85/, newlines: /\n/ };

function stripper({ strip, endsWithNewline }: TextOptions, emit: (text: string) => void): (text: string) => void {
  if (!strip) return emit;
  const stripped = STRIPPED[strip];
  let hasStarted = false;
  let held: string[] = [];
  return (text) => {
    let start = 0;
    let end = text.length;
    while (end > 0 && stripped.test(text[end - 1])) end--;
    while (!hasStarted && start < end && stripped.test(text[start])) start++;
    if (end > 0) {
      for (const piece of held) emit(piece);
      emit(text.slice(start, end));
      [held, hasStarted] = [[], true];
    }
    if (!hasStarted || end === text.length) return;
    // The newline after the last word stays whatever follows, so the reader of a pipe need not wait for it.
    if (endsWithNewline && held.length === 0 && text[end] === "\n") emit(text[end++]);
    held.push(text.slice(end));
  };
}

function tabExpander(tabSize: number): (text: string) => string {
  let column = 0;
  return (text) =>
    text.replace(/\t|\n|[^\t\n]+/g, (piece) => {
      const expanded = piece === "\t" ? " ".repeat(tabSize - (column % tabSize)) : piece;
      column = piece === "\n" ? 0 : column + [...expanded].length;
      return expanded;
    });
}

export function prepareText(options: TextOptions, next: Writer<Uint8Array>): Writer<Uint8Array> {
  const expandTabs = options.tabSize > 0 ? tabExpander(options.tabSize) : undefined;
  let endsLine = false;
  const emit = (text: string): void => {
    if (text === "") return;
    endsLine = text.endsWith("\n");
    next.write(Buffer.from(expandTabs?.(text) ?? text));
  };
  const take = stripper(options, emit);
  return {
    write: (bytes) => take(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()),
    end(): void {
      if (options.endsWithNewline && !endsLine) emit("\n");
      next.end();
    },
  };
}
