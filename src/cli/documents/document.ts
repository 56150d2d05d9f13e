// A Markdown or HTML file: its code blocks, their faults, and the file with the blocks highlighted.

import { lexersByPath } from "../../diff/file-lexers.js";
import { DiffScanner } from "../../diff/scanner.js";
import { type BlockOptions, lexBlock, renderCodeBlock } from "../../documents/code-block.js";
import { DocumentText, type Replacement } from "../../documents/document-text.js";
import { type FoundBlock, indexAt, lineStarts } from "../../documents/found-block.js";
import { HlError, UsageError } from "../../errors.js";
import type { Lexer } from "../../lexer/lexer.js";
import { toTokens } from "../../token/objects.js";
import type { Sink } from "../../token/stream.js";
import type { Input } from "../input.js";
import type { Job } from "../job.js";
import { warn } from "../messages.js";
import { quoted } from "./findings.js";

export type DocumentKind = "markdown" | "html";

/** The parsers need a whole document in memory. */
const LARGEST_DOCUMENT = 128 << 20;
const STARTS_AS_HTML = /^\s*<(!doctype|html|\?xml)/i;

export function kindByName(path: string): DocumentKind | undefined {
  if (/\.(md|markdown|mdown|mkdn?)$/i.test(path)) return "markdown";
  return /\.x?html?$/i.test(path) ? "html" : undefined;
}

/** What -l says of the documents. */
export function chosenKind({ options, lexer }: Job): DocumentKind | undefined {
  const kind = lexer?.machine.name.toLowerCase();
  if (kind === undefined || kind === "markdown" || kind === "html") return kind;
  throw new UsageError(`with --code-blocks, -l takes markdown or html, not "${options.lexer}"`);
}

function readWhole(input: Input): Buffer {
  const chunks: Buffer[] = [];
  let length = 0;
  for (const chunk of input.chunks()) {
    length += chunk.length;
    if (length > LARGEST_DOCUMENT) throw new HlError(`${input.name}: larger than ${LARGEST_DOCUMENT >> 20} MB`);
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

/** Loads the parsers. One of them is an ES module, which `require` cannot load. */
export async function documentReader(job: Job): Promise<(input: Input, kind?: DocumentKind) => Document> {
  const { findPreBlocks } = await import("../../documents/html-blocks.js");
  const findBlocks = (text: string, kind: DocumentKind | undefined): FoundBlock[] => {
    if (kind === "html" || (kind === undefined && STARTS_AS_HTML.test(text))) return findPreBlocks(text);
    const { findFences } =
      require("../../documents/markdown-blocks.js") as typeof import("../../documents/markdown-blocks.js");
    const fences = findFences(text);
    return kind === undefined && fences.length === 0 && /^\s*</.test(text) ? findPreBlocks(text) : fences;
  };
  return (input, kind) => {
    const content = new DocumentText(readWhole(input), input.name, job.options.encoding);
    return new Document(input.name, content, findBlocks(content.text, kind), job);
  };
}

export class Document {
  constructor(
    private readonly name: string,
    private readonly content: DocumentText,
    private readonly blocks: FoundBlock[],
    private readonly job: Job,
  ) {}

  write(sink: Sink): void {
    for (const bytes of this.content.replace(this.replacements())) sink(bytes);
  }

  /** Each is `line:column: problem`, in the document as it was read. Columns count code points. */
  findings(): string[] {
    const { text } = this.content;
    const starts = lineStarts(text);
    const findings: string[] = [];
    let last = { offset: 0, column: 1 };
    const found = (offset: number, problem: string): void => {
      const line = indexAt(starts, offset);
      if (last.offset < starts[line] || last.offset > offset) last = { offset: starts[line], column: 1 };
      last = { offset, column: last.column + [...text.slice(last.offset, offset)].length };
      findings.push(`${line + 1}:${last.column}: ${problem}`);
    };
    for (const block of this.blocks) {
      const lexer = this.lexerOf(block);
      if (!lexer && block.info.language) found(block.languageOffset, `unknown language ${quoted(block.info.language)}`);
      let offset = 0;
      const finder = toTokens({
        write({ type, value }): void {
          if (type === "Error") found(block.locate(offset), `unexpected ${quoted(value)}`);
          offset += value.length;
        },
        end(): void {},
      });
      lexBlock(block.code, lexer, finder);
    }
    return findings;
  }

  private lexerOf({ info }: FoundBlock): Lexer | undefined {
    return info.language ? this.job.catalog.findLexer(info.language) : undefined;
  }

  private *replacements(): Generator<Replacement> {
    const options: BlockOptions = {
      warn: (message) => warn(`${this.name}: ${message}`),
      scanDiff: (lexer, next, run) =>
        new DiffScanner(lexer, next, { ...run, lexerFor: lexersByPath(this.job.catalog) }),
    };
    for (const [index, block] of this.blocks.entries()) {
      const html = renderCodeBlock({ ...block, number: index + 1 }, this.lexerOf(block), this.job.settings, options);
      yield { start: block.start, end: block.end, html: block.embed(html) };
    }
  }
}
