// The filters that look at the stream of tokens and not at their text.

import { HlError } from "../../errors.js";
import type { Token } from "../../token/stream.js";
import { quoteGo } from "../quote.js";
import { eachToken, type Filter } from "./filter.js";

const LONGEST_QUOTE = 40;
const LONGEST_MERGED_TOKEN = 1 << 20;

export const raiseonerror: Filter = {
  description: "Fail at the first text that the lexer does not recognise",
  optionNames: [],
  create(_read, next) {
    let line = 1;
    return eachToken(next, (token, emit) => {
      const { type, value } = token;
      if (type === "Error")
        throw new HlError(`line ${line}: the lexer does not recognise ${quoteGo(value.slice(0, LONGEST_QUOTE))}`);
      for (let at = value.indexOf("\n"); at >= 0; at = value.indexOf("\n", at + 1)) line++;
      emit(token);
    });
  },
};

export const tokenmerge: Filter = {
  description: "Join neighbouring tokens of one type",
  optionNames: [],
  create(_read, next) {
    let held: Token | undefined;
    return {
      write({ type, value }: Token): void {
        if (held?.type === type && held.value.length < LONGEST_MERGED_TOKEN) held.value += value;
        else {
          if (held) next.write(held);
          held = { type, value };
        }
      },
      end(): void {
        if (held) next.write(held);
        next.end();
      },
    };
  },
};
