// Lexes a unified diff in the languages of its files.
//
// A line in a hunk becomes a token for its sign (GenericInserted, GenericDeleted or Text) and then its language's
// tokens. The old and the new text of each hunk go through lexers of their own, so a quote that only one of them
// opens does not colour the other. All else is left to the plain diff lexer.

import type { Lexer, RunOptions } from "../lexer/lexer.js";
import type { TokenBatch, Writer } from "../token/stream.js";
import { typeNumber } from "../token/types.js";
import { hasColours, isReset, splitAtCodes, withoutCodes, withoutOuterCodes } from "./git-colours.js";
import { graphMargin, readHunkHeader, readPath } from "./headers.js";
import { type Change, Hunk } from "./hunk.js";
import { Rows } from "./rows.js";
import { Side } from "./side.js";

export interface DiffOptions extends RunOptions {
  /** `firstLine` is the file's own, if the hunk begins with it. */
  lexerFor(path: string, firstLine: string | undefined): Lexer | undefined;
  /** Git has coloured it, so the codes around its lines are no part of the files. */
  isColoured?: boolean;
  /** Git's codes outside hunks become Escape tokens, and any other ESC its picture. */
  keepsColours?: boolean;
}

const TEXT = typeNumber("Text");
const SIGNS: Record<Change, number> = {
  added: typeNumber("GenericInserted"),
  removed: typeNumber("GenericDeleted"),
  kept: TEXT,
};
const MARGIN = typeNumber("TextSymbol");
const ESCAPE = typeNumber("Escape");
const HEADING = typeNumber("GenericHeading");
const SUBHEADING = typeNumber("GenericSubheading");
const REMARK = typeNumber("CommentSpecial");
const ESC = "\x1b";
const ESC_PICTURE = "\xe2\x90\x9b";
/** A longer line is taken in parts. */
const LONGEST_LINE = 1 << 18;

interface Line {
  /** As it came. */
  raw: string;
  /** What `git log --graph` drew before it, and the rest, both without git's colours. */
  margin: string;
  text: string;
}

export class DiffScanner implements Writer<Uint8Array> {
  private readonly rows: Rows;
  private readonly prose: Side;
  private unfinished = "";
  /** Takes the rest of the latest line, if that was too long to wait for. */
  private addRest: (bytes: string) => void = () => {};
  private isInLine = false;
  private marginWidth = 0;
  /** A `---` line, which is a header only if `+++` follows. */
  private undecided: Line | undefined;
  private paths: (string | undefined)[] = [];
  private sides: [before: Side, after: Side] | "unknown" | undefined;
  private hunk: Hunk | undefined;

  constructor(
    plainLexer: Lexer,
    private readonly next: Writer<TokenBatch>,
    private readonly options: DiffOptions,
  ) {
    this.rows = new Rows(next);
    this.prose = new Side(plainLexer, options);
  }

  write(chunk: Uint8Array): void {
    const text = this.unfinished + Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString("latin1");
    let start = 0;
    for (let end = text.indexOf("\n") + 1; end > 0; start = end, end = text.indexOf("\n", end) + 1) {
      this.takePart(text.slice(start, end));
    }
    this.unfinished = text.slice(start);
    if (this.unfinished.length > LONGEST_LINE) this.takeUnfinished();
    this.rows.flush();
  }

  end(): void {
    this.takeUnfinished();
    this.decide(undefined);
    this.finishSides();
    this.prose.finish();
    this.rows.flush();
    this.next.end();
  }

  private takeUnfinished(): void {
    if (this.unfinished !== "") this.takePart(this.unfinished);
    this.unfinished = "";
  }

  private takePart(raw: string): void {
    if (this.isInLine) this.addRest(this.options.isColoured ? withoutCodes(raw) : raw);
    else this.takeLine(this.readLine(raw));
    this.isInLine = !raw.endsWith("\n");
  }

  private readLine(raw: string): Line {
    const text = this.options.isColoured ? withoutOuterCodes(raw) : raw;
    if (!this.hunk?.expectsMore) {
      const width = graphMargin(text);
      if (width !== undefined && (width === 0 || this.marginWidth > 0 || /^(\|| {2}\S)/.test(text)))
        this.marginWidth = width;
    }
    const margin = this.marginWidth > 0 ? (/^[| ]*/.exec(text.slice(0, this.marginWidth))?.[0] ?? "") : "";
    if (margin.length < this.marginWidth) return { raw, margin: "", text };
    return { raw, margin, text: text.slice(margin.length) };
  }

  private takeLine(line: Line): void {
    if (this.decide(line)) return;
    const { text } = line;
    const header = text[0] === "@" && readHunkHeader(text);
    if (header) {
      this.finishSides();
      this.prose.finish();
      this.hunk = new Hunk(header);
      this.sides = undefined;
      this.addWhole(line, SUBHEADING);
    } else if (text.startsWith("--- ") && text.endsWith("\n") && !this.hunk?.expectsMore) {
      this.undecided = line;
    } else if (this.hunk && text[0] === "\\") {
      this.addWhole(line, REMARK);
    } else {
      this.addBody(line);
    }
  }

  /** Settles what a waiting `---` line is. True if `following` went with it. */
  private decide(following: Line | undefined): boolean {
    const line = this.undecided;
    if (!line) return false;
    this.undecided = undefined;
    if (!following?.text.startsWith("+++ ")) {
      this.addBody(line);
      return false;
    }
    this.startFile([line, following].map(({ text }) => readPath(text)));
    this.addWhole(line, HEADING);
    this.addWhole(following, HEADING);
    return true;
  }

  private startFile(paths: (string | undefined)[]): void {
    this.finishSides();
    this.prose.finish();
    this.hunk = this.sides = undefined;
    this.paths = paths;
  }

  private addBody(line: Line): void {
    const { hunk } = this;
    const wasExpected = hunk?.expectsMore;
    const change = line.margin.length === this.marginWidth ? hunk?.take(line.text) : undefined;
    if (hunk && change) {
      // The colours of `git diff --color-words` are all that tells its changes.
      const isWordDiff = change === "kept" && hasColours(line.raw);
      if (!(isWordDiff && !line.margin && this.addColoured(line))) this.addCode(line, change, hunk);
      if (wasExpected && !hunk.expectsMore) this.finishSides();
      return;
    }
    this.finishSides();
    this.hunk = undefined;
    if (/^(?:diff|Index:) /.test(line.text)) this.startFile([]);
    if (this.addColoured(line)) return;
    this.rows.addToken(line.margin, MARGIN);
    this.addText(this.options.isColoured ? withoutCodes(line.text) : line.text, (bytes) =>
      this.rows.addLexed(bytes, this.prose),
    );
  }

  private addCode({ margin, text }: Line, change: Change, { header }: Hunk): void {
    const signs = text === "\n" ? "" : text.slice(0, header.columns);
    const code = text.slice(signs.length);
    this.rows.addToken(margin, MARGIN);
    this.rows.addToken(signs, SIGNS[change]);
    this.sides ??= this.findSides(header.isAtTop ? code : undefined);
    const { sides } = this;
    this.addText(code, (bytes) => {
      if (sides === "unknown") return this.rows.addToken(bytes, TEXT);
      if (change !== "removed") this.rows.addLexed(bytes, sides[1]);
      if (change !== "added") this.rows.addLexed(bytes, sides[0], change === "kept");
    });
  }

  /** A name such as `main.c.orig` takes its language from the other side. */
  private findSides(firstLine: string | undefined): [Side, Side] | "unknown" {
    const [before, after] = this.paths.map((path) => (path ? this.options.lexerFor(path, firstLine) : undefined));
    const either = after ?? before;
    return either ? [new Side(before ?? either, this.options), new Side(either, this.options)] : "unknown";
  }

  private finishSides(): void {
    if (Array.isArray(this.sides)) for (const side of this.sides) side.finish();
  }

  private addWhole({ margin, text }: Line, type: number): void {
    this.rows.addToken(margin, MARGIN);
    this.addText(this.options.isColoured ? withoutCodes(text) : text, (bytes) => this.rows.addToken(bytes, type));
  }

  /** Leaves a line in git's colours, if it has some and they are wanted. */
  private addColoured({ raw }: Line): boolean {
    const parts = this.options.keepsColours ? splitAtCodes(raw.replace(/\n$/, "")) : [];
    if (parts.length < 2) return false;
    const addPlain = (bytes: string): void => this.rows.addToken(bytes, TEXT);
    if (!isReset(parts[parts.length - 2])) parts.push(`${ESC}[0m`, "");
    for (const [i, part] of parts.entries()) {
      if (i % 2 === 1) this.rows.addToken(part, ESCAPE);
      else this.addText(part, addPlain);
    }
    if (raw.endsWith("\n")) addPlain("\n");
    return true;
  }

  private addText(text: string, add: (bytes: string) => void): void {
    this.addRest = this.options.keepsColours ? (bytes) => add(bytes.replaceAll(ESC, ESC_PICTURE)) : add;
    this.addRest(text);
  }
}
