// Tokens as objects. The scanner pushes, so it is fed a chunk whenever the caller has used up the last one's tokens.
//
// Only types and lengths are taken from the scanner. Values are cut from the caller's string, so they add up to it
// whatever its line ends, and even if it is not valid Unicode.

import { ERROR_TYPE, TEXT_TYPE } from "../kernel/protocol.js";
import { createScanner } from "../lexer/scanner.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { TOKEN_TYPES, type TokenType } from "../token/types.js";
import { BOOLEAN, checkOptions, checkValue, LEXING_CHECKS, STRING } from "./checks.js";
import { UnmatchedTextError } from "./errors.js";
import { chooseLexer } from "./lexers.js";
import { Positions } from "./positions.js";
import type { Runnable } from "./runnable.js";
import { BOM, TextInput } from "./text-input.js";
import type { LocatedToken, Token, TokenizeOptions } from "./types.js";

const CHECKS = { ...LEXING_CHECKS, locations: BOOLEAN, source: STRING, strict: BOOLEAN };
const CHUNK = 4096;
const LONGEST_QUOTE = 20;

type Options = TokenizeOptions<string>;

/** The types and ends of the tokens that have been lexed but not yet given out. */
class Spans implements Writer<TokenBatch> {
  /** Pairs of type number and end in the caller's string. */
  readonly pairs: number[] = [];
  isEnded = false;
  private index = 0;
  /** The next CRLF, which the lexer reads as one character. */
  private crlf: number;

  constructor(
    private readonly code: string,
    /** A standard lexer reads cleaned text, and its neighbours of one type are one token. */
    private readonly isStandard: boolean,
  ) {
    this.crlf = isStandard ? this.findCrlf(0) : code.length;
    if (isStandard && code[0] === BOM) this.add(TEXT_TYPE, 1);
  }

  /** The pairs before this place can no longer grow. */
  get settled(): number {
    const { length } = this.pairs;
    return !this.isEnded && length > 0 && this.joins(this.pairs[length - 2]) ? length - 2 : length;
  }

  write({ text, tokens }: TokenBatch): void {
    for (let i = 0, byte = 0; i < tokens.length; i += 2) {
      let units = tokens[i + 1] - byte;
      for (const end = tokens[i + 1]; byte < end; byte++) {
        if (text[byte] >= 0x80) units += text[byte] < 0xc0 ? -1 : text[byte] >= 0xf0 ? 1 : 0;
      }
      this.add(tokens[i], units);
    }
  }

  end(): void {
    this.isEnded = true;
  }

  private joins(type: number): boolean {
    return this.isStandard || type === ERROR_TYPE;
  }

  private add(type: number, units: number): void {
    const { pairs } = this;
    for (this.index += units; this.crlf < this.index; this.index++) this.crlf = this.findCrlf(this.crlf + 2);
    if (pairs.length > 0 && pairs[pairs.length - 2] === type && this.joins(type)) pairs[pairs.length - 1] = this.index;
    else pairs.push(type, this.index);
  }

  private findCrlf(from: number): number {
    const found = this.code.indexOf("\r\n", from);
    return found < 0 ? this.code.length : found;
  }
}

function* iterate(code: string, { engine, own }: Runnable, options: Options): Generator<Token<string>, void> {
  const { locations, strict = own?.strict, source = options.filename ?? null } = options;
  const typeNames = own?.typeNames ?? TOKEN_TYPES;
  const spans = new Spans(code, !own);
  const { pairs } = spans;
  let positions: Positions | undefined;
  let isWanted = true;
  let hasFailed = false;
  const next: Writer<TokenBatch> = {
    write(batch: TokenBatch): void {
      spans.write(batch);
      if (strict) for (let i = 0; i < batch.tokens.length; i += 2) hasFailed ||= batch.tokens[i] === ERROR_TYPE;
    },
    end: () => spans.end(),
  };
  const scanner =
    own?.start(next, options, () => isWanted && !hasFailed) ??
    createScanner(engine(), next, { warn: options.onWarning });
  const input = new TextInput(scanner, !own);
  let thrown: { error: unknown } | undefined;
  try {
    for (let fed = 0, start = 0; !spans.isEnded; fed += CHUNK) {
      try {
        input.write(code.slice(fed, fed + CHUNK));
        if (fed + CHUNK >= code.length) input.end();
      } catch (error) {
        // An action threw. The tokens up to its match come first.
        thrown = { error };
        spans.end();
      }
      const { settled } = spans;
      for (let i = 0; i < settled; start = pairs[i + 1], i += 2) {
        const type = typeNames[pairs[i]];
        if (type === null) continue;
        const end = pairs[i + 1];
        const value = code.slice(start, end);
        if (strict && pairs[i] === ERROR_TYPE) {
          throw new UnmatchedTextError(source, new Positions(code).at(start), value.slice(0, LONGEST_QUOTE));
        }
        if (locations) {
          positions ??= new Positions(code);
          const loc = { source, start: positions.at(start), end: positions.at(end), range: [start, end] };
          yield { type, value, loc } as LocatedToken<string>;
        } else {
          yield { type, value };
        }
      }
      pairs.splice(0, settled);
    }
    if (thrown) throw thrown.error;
  } finally {
    // A caller who stops early hands the kernel back for the next text.
    isWanted = false;
    if (!spans.isEnded) input.end();
  }
}

/** The tokens of `code`, lexed as they are asked for. Skipped rules apart, their values add up to `code` exactly. */
export function tokenize<Type extends string = TokenType, Context = unknown>(
  code: string,
  options: TokenizeOptions<Type, Context> & { locations: true },
): IterableIterator<LocatedToken<Type>>;
export function tokenize<Type extends string = TokenType, Context = unknown>(
  code: string,
  options?: TokenizeOptions<Type, Context>,
): IterableIterator<Token<Type>>;
export function tokenize(code: string, options: Options = {}): IterableIterator<Token<string>> {
  checkValue("tokenize: the code", code, STRING);
  checkOptions("tokenize", options, CHECKS);
  return iterate(code, chooseLexer(options, code), { ...options });
}
