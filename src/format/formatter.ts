// The one shape that every output format has.

import type { Style } from "../style/style.js";
import type { Sink, TokenBatch, Writer } from "../token/stream.js";
import type { LineRange } from "./markup.js";

export interface FormatSettings {
  style: Style;
  /** From `-O` and `-P`, as Pygments names them. An option outranks the setting below that means the same. */
  options: Record<string, string>;
  title?: string;
  lineNumbers?: boolean;
  firstLine?: number;
  /** In displayed numbers, which start at `firstLine`. */
  marked?: readonly LineRange[];
  /** Known for files, not for pipes. Formats that pad numbers hold their output back without it. */
  lineCount?: number;
  /** True asks for a fragment, false for a whole document; unset leaves it to the format and its options. */
  fragment?: boolean;
  /** Terminal formats leave ESC as it is, for input whose only escape sequences are colours. */
  rawControls?: boolean;
  /** Saves the stylesheet that HTML's `cssfile` names. Without it, that option is refused. */
  saveFile?(path: string, text: string, overwrite: boolean): void;
  /** For `compress=gz` of the raw format, which is refused without it. */
  gzip?(bytes: Uint8Array): Uint8Array;
}

export interface Format {
  /** The keys of `options` that it reads. */
  optionNames: readonly string[];
  /** Throws `UsageError` for a bad option value, before it writes anything. */
  create(settings: FormatSettings, sink: Sink): Writer<TokenBatch>;
  /** What goes before and after fragments to make one document of several. */
  page?(settings: FormatSettings): [head: string, tail: string];
  /** The stylesheet or macros that its fragments need. */
  styleDefinitions?(settings: FormatSettings, selector?: string): string;
}
