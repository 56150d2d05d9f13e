// What a command line asks for, once other tools' flags have been put into hl's terms.

import { HlError } from "../errors.js";
import type { FormatEntry } from "../format/formats.js";
import type { NativeSettings } from "../format/native/settings.js";
import type { Lexer } from "../lexer/lexer.js";
import type { FoundError } from "../token/find-errors.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import type { Options } from "./options.js";

/** What other tools can ask for and hl's own options cannot say. */
export interface Adjustments {
  format?: FormatEntry;
  settings?: Partial<NativeSettings>;
  /** For the stylesheet. */
  selector?: string;
  /** PHP starts in code, without `<?php`. */
  startsInline?: boolean;
  /** Goes between the decoder and the lexer. */
  prepareText?(next: Writer<Uint8Array>): Writer<Uint8Array>;
  /** Is given the text that the lexer is given. */
  watchText?(lexer: Lexer): Writer<Uint8Array>;
  /** Goes between the lexer and the format. */
  filterTokens?(next: Writer<TokenBatch>): Writer<TokenBatch>;
  /** Converts the output from UTF-8. */
  encodeOutput?(bytes: Uint8Array): Uint8Array;
  /** Several files are printed as if each were the only one. */
  keepsFilesApart?: boolean;
  /** A line of --check. */
  describeError?(path: string, error: FoundError): string;
}

export interface Request {
  options: Options;
  files: string[];
  adjustments?: Adjustments;
  /** Set if there is only this to print. */
  answer?: string;
  /** The exit status for a wrong name or value, if not 2. */
  usageStatus?: number;
  /** Puts a message in terms of the flags that this command line has. */
  reword?(message: string): string;
}

/** A failure for which another tool has an exit status of its own. */
export class StatusError extends HlError {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}
