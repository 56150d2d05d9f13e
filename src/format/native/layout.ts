// Expands tabs and wraps lines in rendered terminal output.
//
// It works after the render kernel, where controls have their visible form and all that takes no room is a colour
// code. A row that is cut closes its colours and the next opens them again, as at any line's end.

import type { Sink } from "../../token/stream.js";
import { GUTTER_END } from "./settings.js";

export interface Layout {
  tabWidth: number;
  /** Lines are not wrapped without it. */
  columns?: number;
  /** The cells that a grapheme takes. */
  measure(grapheme: string): number;
  /** The gutter of a line's further rows. */
  continuation(width: number): string;
}

const ESC = "\x1b";
const RESET = `${ESC}[0m`;
const FILL_LINE = `${ESC}[K`;
const IS_RESET = new RegExp(`^${ESC}\\[0*m$`);
/** A code, a run of ASCII that no mark follows, or a run of other text with the letter that it may belong to. */
const PARTS = new RegExp(`${ESC}\\[[\\d;:]*[mK]|([ -~]+)(?![^\\0-~])|([ -~]?[^\\0-~]+)|[^]`, "g");
const LONGEST_HELD_LINE = 1 << 16;
/** Intl.Segmenter takes quadratic time on long strings. */
const SEGMENTED_AT_ONCE = 256;
const MOST_OPEN_CODES = 32;
const MOST_REMEMBERED_WIDTHS = 1 << 14;

let segmenter: Intl.Segmenter | undefined;

function* graphemes(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter();
  for (let at = 0; at < text.length; ) {
    const isCut = at + SEGMENTED_AT_ONCE < text.length;
    const end = at + SEGMENTED_AT_ONCE + Number(isCut && (text.codePointAt(at + SEGMENTED_AT_ONCE - 1) ?? 0) > 0xffff);
    const found = Array.from(segmenter.segment(text.slice(at, end)), ({ segment }) => segment);
    if (isCut && found.length > 1) found.pop();
    for (const grapheme of found) at += grapheme.length;
    yield* found;
  }
}

export class LayoutWriter {
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private readonly widths = new Map<string, number>();
  private held = "";
  private out = "";
  /** Undefined within the gutter. */
  private gutterWidth: number | undefined;
  private used = 0;
  /** From the start of the line's text, over all its rows: tab stops count in these. */
  private column = 0;
  private open: string[] = [];
  private fill = "";

  constructor(
    private readonly layout: Layout,
    private readonly sink: Sink,
  ) {}

  readonly write: Sink = (output) => {
    const text = this.held + (typeof output === "string" ? output : this.decoder.decode(output, { stream: true }));
    let end = text.lastIndexOf("\n") + 1;
    // Part of a line waits, since it may end within a code or a grapheme.
    if (text.length - end > LONGEST_HELD_LINE) {
      const tail = text.slice(-SEGMENTED_AT_ONCE);
      const last = tail.includes(ESC) ? tail.slice(tail.lastIndexOf(ESC)) : [...graphemes(tail)].at(-1);
      end = text.length - (last?.length ?? 0);
    }
    this.held = text.slice(end);
    this.arrange(text.slice(0, end));
  };

  end(): void {
    this.arrange(this.held);
  }

  private arrange(text: string): void {
    for (const [part, ascii, other] of text.matchAll(PARTS)) {
      if (ascii) this.putAscii(ascii);
      else if (other) for (const grapheme of graphemes(other)) this.put(grapheme, this.widthOf(grapheme));
      else if (part === "\t") this.putAscii(" ".repeat(this.layout.tabWidth - (this.column % this.layout.tabWidth)));
      else if (part === GUTTER_END) [this.gutterWidth, this.column] = [this.used, 0];
      else if (part === "\n") this.endLine();
      else this.putCode(part);
    }
    if (this.out) this.sink(this.out);
    this.out = "";
  }

  private widthOf(grapheme: string): number {
    let width = this.widths.get(grapheme);
    if (width === undefined) {
      if (this.widths.size >= MOST_REMEMBERED_WIDTHS) this.widths.clear();
      width = this.layout.measure(grapheme);
      this.widths.set(grapheme, width);
    }
    return width;
  }

  private get room(): number {
    return this.gutterWidth === undefined ? Infinity : (this.layout.columns ?? Infinity) - this.used;
  }

  private putAscii(text: string): void {
    for (let at = 0; at < text.length; ) {
      const part = text.slice(at, at + Math.max(1, this.room));
      this.put(part, part.length);
      at += part.length;
    }
  }

  /** A row takes at least one character, however narrow the screen. */
  private put(text: string, width: number): void {
    if (width > 0 && width > this.room && this.column > 0) {
      this.used = this.gutterWidth ?? 0;
      const reopen = this.open.join("");
      this.out += `${reopen && RESET}\n${this.layout.continuation(this.used)}${this.fill}${reopen}`;
    }
    this.out += text;
    this.used += width;
    this.column += width;
  }

  private putCode(code: string): void {
    this.out += code;
    if (code === FILL_LINE) this.fill = this.open.join("") + FILL_LINE + RESET;
    else if (IS_RESET.test(code)) this.open = [];
    else this.open = [...this.open.filter((each) => each !== code).slice(-MOST_OPEN_CODES), code];
  }

  private endLine(): void {
    this.out += "\n";
    this.gutterWidth = undefined;
    this.used = this.column = 0;
    this.fill = "";
  }
}
