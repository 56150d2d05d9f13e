// Page templates in Liquid.
//
// Liquid never sees the code or the CSS, only a placeholder for each. So no filter or capture can get them escaped,
// and the code streams. Escaping uses placeholders too, so that nothing is escaped twice.

import { dirname, extname, resolve } from "node:path";
import { defaultOptions, Liquid, type Template, toValue } from "liquidjs";
import { checksum } from "../catalog/checksum.js";
import { readDefinitionFile } from "../catalog/files.js";
import { HlError } from "../errors.js";
import { escapeHtml } from "../format/escaper.js";
import { decodeText } from "../input/decoder.js";
import type { Sink } from "../token/stream.js";

/** HTML or CSS that hl made, and that goes into the page as it is. */
export type Rendered = (sink: Sink) => void;
export type Variables = { [name: string]: string | number | boolean | undefined | Rendered | Variables[] };

/** Placeholders are Unicode's noncharacters, which are meant for such use. */
const SPECIALS = "&<>\"'";
const FIRST_SPECIAL = 0xfdd0;
const SPECIAL_PLACEHOLDER = /[\ufdd0-\ufdd4]/g;
const RENDERED_MARK = "\ufdef";
const RENDERED_PLACEHOLDER = /\ufdef(\d+)\ufdef/;
const RESERVED = /[\ufdd0-\ufdef]/g;

function markSpecials(value: unknown): string {
  const plain = toValue(value);
  const text = Array.isArray(plain) ? plain.map(markSpecials).join("") : String(plain ?? "");
  return text.replace(/[&<>"']/g, (special) => String.fromCharCode(FIRST_SPECIAL + SPECIALS.indexOf(special)));
}

function escapeMarked(text: string): string {
  return text.replace(SPECIAL_PLACEHOLDER, (mark) => escapeHtml(SPECIALS[mark.charCodeAt(0) - FIRST_SPECIAL]));
}

function withPlaceholders(variables: Variables, parts: Rendered[]): object {
  const convert = (value: Variables[string]): unknown => {
    if (typeof value === "string") return value.replace(RESERVED, "\ufffd");
    if (Array.isArray(value)) return value.map((each) => withPlaceholders(each, parts));
    if (typeof value !== "function") return value;
    if (!parts.includes(value)) parts.push(value);
    return RENDERED_MARK + parts.indexOf(value) + RENDERED_MARK;
  };
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, convert(value)]));
}

/** Runs `part` now, and keeps what it wrote. */
export function recorded(part: Rendered): Rendered {
  const chunks: Buffer[] = [];
  part((output) => void chunks.push(Buffer.from(output)));
  return (sink) => {
    for (const chunk of chunks) sink(chunk);
  };
}

export class PageTemplate {
  /** The checksum of each file that has been read: the template, its layouts and its includes. */
  readonly sources = new Map<string, string>();
  private readonly liquid: Liquid;
  private readonly parsed: Template[];

  constructor(private readonly file: string) {
    this.liquid = new Liquid({
      root: dirname(resolve(file)),
      extname: extname(file),
      cache: true,
      strictFilters: true,
      outputEscape: markSpecials,
      fs: { ...defaultOptions.fs, readFileSync: (path) => this.read(path) },
    });
    for (const name of ["escape", "escape_once", "xml_escape"]) this.liquid.registerFilter(name, markSpecials);
    const text = this.read(file);
    this.parsed = this.guarded(() => this.liquid.parse(text, resolve(file)));
  }

  /** Each `Rendered` is called at most once, and only after Liquid has found no fault. */
  render(variables: Variables, sink: Sink): void {
    const parts: Rendered[] = [];
    const globals = withPlaceholders(variables, parts);
    const page: string = this.guarded(() => this.liquid.renderSync(this.parsed, {}, { globals }));
    // Text and the numbers of parts take turns.
    const pieces = escapeMarked(page).split(RENDERED_PLACEHOLDER);
    const numbers = pieces.filter((_, i) => i % 2 === 1).map(Number);
    const ready = parts.map((part, n) => (numbers.indexOf(n) === numbers.lastIndexOf(n) ? part : recorded(part)));
    for (const [i, piece] of pieces.entries()) {
      if (i % 2 === 0) sink(piece);
      else ready[Number(piece)]?.(sink);
    }
  }

  private read(path: string): string {
    const bytes = readDefinitionFile(path);
    this.sources.set(resolve(path), checksum(bytes));
    return decodeText(bytes);
  }

  private guarded<Result>(useLiquid: () => Result): Result {
    try {
      return useLiquid();
    } catch (error) {
      const { message, token } = error as Error & { token?: { file?: string; getPosition(): number[] } };
      const file = token?.file === undefined || token.file === resolve(this.file) ? this.file : token.file;
      const cause = message.replace(/, (file:|line:\d).*/s, "").replace("ENOENT: ", "");
      throw new HlError(`${[file, ...(token?.getPosition() ?? [])].join(":")}: ${cause}`);
    }
  }
}
