// An input as source code: its encoding, its language, and its way through the lexer.

import { DETECTION_PREFIX, type Detection, detectLexer } from "../catalog/detect/detect.js";
import type { NativeSettings } from "../format/native/settings.js";
import { createDecoder, isUtf8Name } from "../input/decoder.js";
import { looksBinary, sniffEncoding } from "../input/sniff.js";
import { withEarlyLineEnds } from "../lexer/early-line-ends.js";
import type { Lexer } from "../lexer/lexer.js";
import { createScanner } from "../lexer/scanner.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import type { Input } from "./input.js";
import type { Job } from "./job.js";
import { warn } from "./messages.js";

export interface Display {
  /** What the format must be told about the tokens. */
  settings: Partial<NativeSettings>;
  scan(next: Writer<TokenBatch>): Writer<Uint8Array>;
}

function both<Item>(first: Writer<Item>, second: Writer<Item>): Writer<Item> {
  return {
    write(item: Item): void {
      first.write(item);
      second.write(item);
    },
    end(): void {
      first.end();
      second.end();
    },
  };
}

export class Source {
  readonly encoding: string;
  /** What it is called in output and for detection. Standard input has a path only by --filename. */
  readonly path: string | undefined;

  constructor(
    readonly input: Input,
    private readonly job: Job,
  ) {
    this.path = input.path === "-" ? job.options.filename : input.path;
    // Someone may be watching a terminal for each line. Otherwise the result must not depend on the writer's pace.
    const wanted = job.format.depth === undefined && job.lexer === undefined ? DETECTION_PREFIX : 0;
    this.encoding = job.options.encoding ?? sniffEncoding(input.head(wanted));
    input.head(wanted);
  }

  get isBinary(): boolean {
    return !this.job.options.binary && isUtf8Name(this.encoding) && looksBinary(this.input.head());
  }

  detect(): Detection {
    let text: string | undefined;
    const head = (): string => {
      text ??= this.input.headText(DETECTION_PREFIX, this.encoding);
      return text;
    };
    return detectLexer(this.job.catalog, {
      path: this.path,
      head,
      isCut: this.input.head().length >= DETECTION_PREFIX,
    });
  }

  lexer(): Lexer {
    const { catalog, adjustments } = this.job;
    const lexer = this.job.lexer ?? catalog.load(this.detect().entry);
    const isInlinePhp = adjustments.startsInline && lexer.machine === catalog.findLexer("php")?.machine;
    return isInlinePhp ? { ...lexer, startState: "php" } : lexer;
  }

  /** Reads the input to its end, or until `afterChunk` says to stop, and ends `next`. */
  lex(lexer: Lexer, next: Writer<TokenBatch>, afterChunk?: () => "stop" | undefined): void {
    this.read(this.scanner(lexer, next), afterChunk);
  }

  /** As `lex` would scan it, except that a diff gets the colours of its files where the format can show both. */
  forDisplay(): Display {
    const { isNative, options, adjustments, format, settings } = this.job;
    const lexer = this.lexer();
    const scan = (next: Writer<TokenBatch>): Writer<Uint8Array> => this.scanner(lexer, next);
    if (!isNative || adjustments.filterTokens) return { settings: {}, scan };
    if (lexer.machine.name !== "Diff" || options.compat) {
      const mayBeLive = format.depth && !this.input.stats.isFile() && !settings.rawControls;
      return { settings: {}, scan: mayBeLive ? (next) => withEarlyLineEnds(scan, next) : scan };
    }
    const { displayDiff } = require("./terminal/diffs.js") as typeof import("./terminal/diffs.js");
    return displayDiff(lexer, this.input.headText(DETECTION_PREFIX, this.encoding), this.job, this.warn);
  }

  read(scanner: Writer<Uint8Array>, afterChunk?: () => "stop" | undefined): void {
    const decoder = createDecoder(this.encoding, this.job.adjustments.prepareText?.(scanner) ?? scanner);
    for (const chunk of this.input.chunks()) {
      decoder.write(chunk);
      if (afterChunk?.() === "stop") break;
    }
    decoder.end();
  }

  private readonly warn = (message: string): void => warn(`${this.input.name}: ${message}`);

  private scanner(lexer: Lexer, next: Writer<TokenBatch>): Writer<Uint8Array> {
    const filtered = this.job.adjustments.filterTokens?.(next) ?? next;
    const scan = (tokens: Writer<TokenBatch>): Writer<Uint8Array> => createScanner(lexer, tokens, { warn: this.warn });
    const watcher = this.job.adjustments.watchText?.(lexer);
    if (watcher) return both(watcher, scan(filtered));
    if (!this.job.settings.rawControls) return scan(filtered);
    const { passColourCodes } = require("../lexer/colour-codes.js") as typeof import("../lexer/colour-codes.js");
    return passColourCodes(scan, filtered);
  }
}
