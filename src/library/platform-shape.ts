// What differs between Node and a browser. The build of the browser entry puts platform-browser.ts in place of platform.ts.

import type { ScanDiff } from "../documents/code-block.js";
import type { Lexer as EngineLexer } from "../lexer/lexer.js";
import type { Style } from "../style/style.js";
import type { PackedLexer } from "./packed.js";
import type { LexerInfo, LexerQuery } from "./types.js";

export interface Platform {
  findLexer(name: string): EngineLexer | PackedLexer | undefined;
  findLexerByMimeType(type: string): EngineLexer | undefined;
  detectLexer(query: LexerQuery): EngineLexer | undefined;
  listLexers(): LexerInfo[];
  /** `key` is in lower case. */
  findStyle(key: string): Style | undefined;
  styleNames(): string[];
  /** Absent where only the plain diff lexer is used. */
  scanDiff?: ScanDiff;
  /** Ends the message about a name that is unknown. */
  advice(kind: "lexer" | "style"): string;
  /** Takes UTF-8 in whole characters, and keeps a BOM. */
  decode(bytes: Uint8Array): string;
}
