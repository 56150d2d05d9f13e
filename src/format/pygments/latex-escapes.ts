// The ways in which source text may hold LaTeX of its own. Each has to be asked for.

import type { Token, Writer } from "../../token/stream.js";
import { isWithin } from "../../token/types.js";
import type { Escaper } from "../escaper.js";

export type Delimiters = readonly [left: string, right: string];

/** The comment's marker is escaped: its first character, as often as it repeats. */
export function texComment(comment: string, escapeText: Escaper): string {
  const marker = /^(.)\1*/su.exec(comment)?.[0] ?? "";
  return escapeText(marker) + comment.slice(marker.length);
}

export function mathComment(comment: string, escapeText: Escaper): string {
  return comment
    .split("$")
    .map((part, i) => (i % 2 ? part : escapeText(part)))
    .join("$");
}

export function delimitedComment(comment: string, escapeText: Escaper, [left, right]: Delimiters): string {
  let result = "";
  let start = 0;
  for (let open = comment.indexOf(left); open >= 0; open = comment.indexOf(left, start)) {
    const close = comment.indexOf(right, open + left.length);
    if (close < 0) break;
    result += escapeText(comment.slice(start, open)) + comment.slice(open + left.length, close);
    start = close + right.length;
  }
  return result + escapeText(comment.slice(start));
}

/** Beyond this, a left delimiter counts as unclosed, which keeps memory bounded. */
const LONGEST_ESCAPE = 1 << 16;

/** Turns delimited code into `Escape` tokens. A string or comment cuts one short; its delimiter is then an `Error`. */
export function findEscapes([left, right]: Delimiters, next: Writer<Token>): Writer<Token> {
  let held: Token[] | undefined;
  let length = 0;
  const emit = (token: Token): void => {
    if (token.value) next.write(token);
  };

  function abandon(): void {
    if (held) for (const token of [{ type: "Error", value: left } as const, ...held]) emit(token);
    held = undefined;
  }

  return {
    write({ type, value }: Token): void {
      const opaque = isWithin(type, "Comment") || isWithin(type, "LiteralString");
      if (opaque || length > LONGEST_ESCAPE) abandon();
      let start = 0;
      while (!opaque) {
        const delimiter = held ? right : left;
        const at = value.indexOf(delimiter, start);
        if (at < 0) break;
        const before = value.slice(start, at);
        emit(
          held
            ? { type: "Escape", value: held.map((token) => token.value).join("") + before }
            : { type, value: before },
        );
        held = held ? undefined : [];
        length = 0;
        start = at + delimiter.length;
      }
      const rest: Token = { type, value: value.slice(start) };
      if (held) {
        held.push(rest);
        length += rest.value.length;
      } else emit(rest);
    },
    end(): void {
      abandon();
      next.end();
    },
  };
}
