// The options of Pygments' HTML, checked. Text that goes into the markup is escaped here, once.

import { UsageError } from "../../errors.js";
import { escapeHtml } from "../escaper.js";
import type { FormatSettings } from "../formatter.js";
import { readMarked } from "../marked-lines.js";
import type { LineRange } from "../markup.js";
import { OptionReader, parseSwitch } from "../option-reader.js";
import { ENCODING_OPTIONS, NUMBERING_OPTIONS, readEncoding, readFirstLine, readFull } from "./common-options.js";

export const HTML_OPTIONS = [
  ...NUMBERING_OPTIONS,
  ...ENCODING_OPTIONS,
  "full",
  "title",
  "nowrap",
  "noclasses",
  "classprefix",
  "cssclass",
  "cssstyles",
  "prestyles",
  "cssfile",
  "noclobber_cssfile",
  "linenospecial",
  "hl_lines",
  "nobackground",
  "lineseparator",
  "lineanchors",
  "linespans",
  "anchorlinenos",
  "filename",
  "wrapcode",
  "tagsfile",
  "tagurlformat",
  "debug_token_types",
] as const;

export interface HtmlOptions {
  full: boolean;
  /** Not escaped, nor is `cssFile`. */
  title: string;
  cssFile: string;
  overwriteCssFile: boolean;
  encoding: string;
  bare: boolean;
  inlineStyles: boolean;
  classPrefix: string;
  divClass: string;
  divStyle: string;
  preStyle: string;
  background: boolean;
  numbers: "table" | "inline" | undefined;
  firstLine: number;
  numberStep: number;
  specialStep: number;
  linkNumbers: boolean;
  marked: readonly LineRange[];
  lineSeparator: string;
  anchorPrefix: string;
  spanPrefix: string;
  fileName: string;
  codeElement: boolean;
  typeTitles: boolean;
}

function parseNumbers(word: string): "table" | "inline" | false | undefined {
  return word === "table" || word === "inline" ? word : parseSwitch(word) && "table";
}

export function readHtmlOptions(settings: FormatSettings): HtmlOptions {
  const read = new OptionReader<(typeof HTML_OPTIONS)[number]>(settings.options);
  const escaped = (name: (typeof HTML_OPTIONS)[number], fallback = ""): string =>
    escapeHtml(read.text(name) ?? fallback);
  if (read.text("tagsfile")) throw new UsageError("option tagsfile is not supported: hl does not link names to ctags");
  const bare = read.flag("nowrap") ?? false;
  const numbers =
    read.parsed("linenos", "table, inline, true or false", parseNumbers) ?? (settings.lineNumbers && "table");
  const firstLine = readFirstLine(settings, read);
  return {
    full: readFull(settings, read) && !bare,
    title: read.text("title") ?? settings.title ?? "",
    cssFile: read.text("cssfile") ?? "",
    overwriteCssFile: !read.flag("noclobber_cssfile"),
    encoding: readEncoding(read),
    bare,
    inlineStyles: read.flag("noclasses") ?? false,
    classPrefix: read.classPrefix("classprefix") ?? "",
    divClass: escaped("cssclass", "highlight"),
    divStyle: escaped("cssstyles"),
    preStyle: escaped("prestyles"),
    background: !read.flag("nobackground"),
    numbers: (!bare && numbers) || undefined,
    firstLine,
    numberStep: read.integer("linenostep", 1) ?? 1,
    specialStep: read.integer("linenospecial") ?? 0,
    linkNumbers: read.flag("anchorlinenos") ?? false,
    marked: readMarked(settings, read, firstLine),
    lineSeparator: escaped("lineseparator", "\n"),
    anchorPrefix: bare ? "" : escaped("lineanchors"),
    spanPrefix: bare ? "" : escaped("linespans"),
    fileName: escaped("filename"),
    codeElement: read.flag("wrapcode") ?? false,
    typeTitles: read.flag("debug_token_types") ?? false,
  };
}
