// Pygments' LaTeX: a fancyvrb environment in which every token is a command.

import { toTokens } from "../../token/objects.js";
import type { Sink, Token, TokenBatch, Writer } from "../../token/stream.js";
import { isWithin, type TokenType } from "../../token/types.js";
import type { Escaper } from "../escaper.js";
import type { Format, FormatSettings } from "../formatter.js";
import { OptionReader } from "../option-reader.js";
import { byType, forEachSlice, nest, printing, type Wrapping } from "../print.js";
import {
  ENCODING_OPTIONS,
  NUMBERING_OPTIONS,
  readEncoding,
  readFirstLine,
  readFull,
  readLinenos,
} from "./common-options.js";
import { type Delimiters, delimitedComment, findEscapes, mathComment, texComment } from "./latex-escapes.js";
import { latexDocument, latexEscaper, macros, showControlsInAscii, tokenKey } from "./latex-macros.js";

const OPTIONS = [
  ...NUMBERING_OPTIONS,
  ...ENCODING_OPTIONS,
  "full",
  "title",
  "nowrap",
  "docclass",
  "preamble",
  "verboptions",
  "nobackground",
  "commandprefix",
  "texcomments",
  "mathescape",
  "escapeinside",
  "envname",
] as const;

/** A longer token becomes several commands, which keeps memory bounded. */
const LONGEST_WHOLE_TOKEN = 1 << 20;
const SLICE = 1 << 16;

type Reader = OptionReader<(typeof OPTIONS)[number]>;

function readPrefix(read: Reader): string {
  return read.matching("commandprefix", /^[A-Za-z]+$/, "letters only") ?? "PY";
}

function readDelimiters(read: Reader): Delimiters | undefined {
  const [left, right] = read.matching("escapeinside", /^(..)?$/u, "two characters") ?? "";
  return left ? [left, right] : undefined;
}

/** How comments are escaped, if they may hold LaTeX. */
function commentEscaper(read: Reader, escapeText: Escaper, delimiters?: Delimiters): Escaper | undefined {
  const math = read.flag("mathescape");
  if (read.flag("texcomments")) return (comment) => texComment(comment, escapeText);
  if (math) return (comment) => mathComment(comment, escapeText);
  return delimiters && ((comment) => delimitedComment(comment, escapeText, delimiters));
}

function environment(settings: FormatSettings, read: Reader, holdsLatex: boolean): Wrapping {
  const name = read.matching("envname", /^[A-Za-z][A-Za-z\d]*\*?$/, "the name of an environment") ?? "Verbatim";
  const first = readFirstLine(settings, read);
  const step = read.integer("linenostep") ?? 1;
  const keys = [
    "commandchars=\\\\\\{\\}",
    ...(readLinenos(settings, read)
      ? ["numbers=left", first && `firstnumber=${first}`, step && `stepnumber=${step}`]
      : []),
    holdsLatex && "codes={\\catcode`\\$=3\\catcode`\\^=7\\catcode`\\_=8\\relax}",
    read.text("verboptions"),
  ];
  return [`\\begin{${name}}[${keys.filter(Boolean).join(",")}]\n`, `\\end{${name}}\n`];
}

function document(settings: FormatSettings, read: Reader): Wrapping {
  return latexDocument(settings.style, readPrefix(read), {
    documentClass: read.matching("docclass", /^[\w./-]+$/, "the name of a document class") ?? "article",
    preamble: read.text("preamble") ?? "",
    title: read.text("title") ?? settings.title ?? "",
    encoding: readEncoding(read),
    background: !read.flag("nobackground"),
  });
}

function create(settings: FormatSettings, sink: Sink): Writer<TokenBatch> {
  const read: Reader = new OptionReader(settings.options);
  const prefix = readPrefix(read);
  const delimiters = readDelimiters(read);
  const escapeText = latexEscaper(prefix);
  const escapeComment = commentEscaper(read, escapeText, delimiters);
  const [head, tail] = read.flag("nowrap")
    ? nest()
    : nest(
        readFull(settings, read) && document(settings, read),
        environment(settings, read, escapeComment !== undefined),
      );
  const commands = byType((type) => tokenKey(type) && `\\${prefix}{${tokenKey(type)}}{`);
  const escapers = byType((type): Escaper => {
    if (type === "Escape" && delimiters) return String;
    return (isWithin(type, "Comment") && escapeComment) || escapeText;
  });

  return printing(sink, (print) => {
    let midLine = false;
    const printToken = (type: TokenType, value: string): void => {
      const text = escapers[type](showControlsInAscii(value));
      // fancyvrb reads line by line, so no command may span two.
      print(commands[type] ? text.replace(/[^\n]+/g, (line) => `${commands[type]}${line}}`) : text);
    };
    const writer: Writer<Token> = {
      write({ type, value }: Token): void {
        if (value.length <= LONGEST_WHOLE_TOKEN || escapers[type] !== escapeText) printToken(type, value);
        else forEachSlice(value, SLICE, (slice) => printToken(type, slice));
        midLine = !value.endsWith("\n");
      },
      // fancyvrb also wants `\end` at the start of a line.
      end: () => print(midLine && tail ? `\n${tail}` : tail),
    };
    print(head);
    return toTokens(delimiters ? findEscapes(delimiters, writer) : writer);
  });
}

export const pygmentsLatex: Format = {
  optionNames: OPTIONS,
  create,
  styleDefinitions: ({ style, options }) => macros(style, readPrefix(new OptionReader(options))),
};
