// Measures how far hl and the acorn parser agree about comments, strings and numbers.
//
//   npx tsx bench/agreement/javascript.ts [FOLDER]
//
// Reads every .js, .mjs and .cjs file under FOLDER (default: node_modules) that acorn can parse.
// Regular expressions and the text of templates count as strings. HL names another hl to run.
// Exits with 1 when the two agree on less than 99.9% of the characters.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type Options, parse, type TokenType, tokTypes } from "acorn";

const TARGET = 0.999;
const BATCH_CHARACTERS = 4_000_000;
const BATCH_FILES = 500;
const WORST_SHOWN = 10;

const CODE = 0;
const COMMENT = 1;
const STRING = 2;
const NUMBER = 3;
const KIND_NAMES = ["code", "comment", "string", "number"];

const ACORN_KINDS = new Map<TokenType, number>([
  [tokTypes.string, STRING],
  [tokTypes.regexp, STRING],
  [tokTypes.backQuote, STRING],
  [tokTypes.template, STRING],
  [tokTypes.invalidTemplate, STRING],
  [tokTypes.num, NUMBER],
]);

interface Source {
  path: string;
  text: string;
  /** Acorn's kind for each UTF-16 unit of the text. */
  kinds: Uint8Array;
}

interface Token {
  type: string;
  value: string;
}

interface Comparison {
  path: string;
  characters: number;
  differing: number;
  /** Where the first difference is, and what each side says there. */
  first?: string;
}

function scriptsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return scriptsUnder(path);
    return entry.isFile() && /\.[mc]?js$/.test(entry.name) ? [path] : [];
  });
}

/** hl drops a byte order mark and turns every line ending into a line feed. */
function readAsHl(path: string): string {
  return readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
}

function acornKinds(text: string, sourceType: Options["sourceType"]): Uint8Array | undefined {
  const kinds = new Uint8Array(text.length);
  try {
    parse(text, {
      ecmaVersion: "latest",
      sourceType,
      onToken: ({ type, start, end }) => kinds.fill(ACORN_KINDS.get(type) ?? CODE, start, end),
      onComment: (_block, _text, start, end) => kinds.fill(COMMENT, start, end),
    });
    return kinds;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function hlKind(type: string): number {
  if (type.startsWith("Comment")) return COMMENT;
  if (type.startsWith("LiteralNumber")) return NUMBER;
  // The ${ and } around a substitution are punctuation to a parser.
  if (type.startsWith("LiteralString") && type !== "LiteralStringInterpol") return STRING;
  return CODE;
}

/** Gives one list of tokens for each path. */
function tokenize(hl: string, paths: string[]): Token[][] {
  const output = execFileSync(hl, ["-l", "javascript", "-f", "json", ...paths], {
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  // JSON strings hold no raw newline, so this can only be the gap between two arrays.
  const lists: Token[][] = JSON.parse(`[${output.replaceAll("]\n[", "],[")}]`);
  if (lists.length !== paths.length) {
    throw new Error(`hl printed ${lists.length} arrays for ${paths.length} files`);
  }
  return lists;
}

function compare({ path, text, kinds }: Source, tokens: Token[]): Comparison {
  if (tokens.map((token) => token.value).join("") !== text) {
    throw new Error(`${path}: the tokens do not add up to the text`);
  }
  const result: Comparison = { path, characters: text.length, differing: 0 };
  let offset = 0;
  for (const { type, value } of tokens) {
    const kind = hlKind(type);
    for (const end = offset + value.length; offset < end; offset++) {
      if (kinds[offset] === kind) continue;
      result.differing++;
      if (result.first) continue;
      const line = text.slice(0, offset).split("\n").length;
      const excerpt = JSON.stringify(text.slice(offset, offset + 30));
      result.first = `line ${line}: acorn ${KIND_NAMES[kinds[offset]]}, hl ${type}, at ${excerpt}`;
    }
  }
  return result;
}

function main(): number {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const hl = process.env.HL ?? join(root, "bin", "hl");
  const folder = process.argv[2] ?? join(root, "node_modules");

  const results: Comparison[] = [];
  let skipped = 0;
  let batch: Source[] = [];
  let batchCharacters = 0;
  const flush = () => {
    if (batch.length === 0) return;
    const paths = batch.map((source) => source.path);
    const lists = tokenize(hl, paths);
    results.push(...batch.map((source, index) => compare(source, lists[index])));
    batch = [];
    batchCharacters = 0;
  };

  for (const path of scriptsUnder(folder).sort()) {
    const text = readAsHl(path);
    const kinds = acornKinds(text, "module") ?? acornKinds(text, "commonjs");
    if (!kinds) {
      skipped++;
      continue;
    }
    batch.push({ path, text, kinds });
    batchCharacters += text.length;
    if (batchCharacters >= BATCH_CHARACTERS || batch.length >= BATCH_FILES) flush();
  }
  flush();

  const characters = results.reduce((sum, result) => sum + result.characters, 0);
  const differing = results.reduce((sum, result) => sum + result.differing, 0);
  if (characters === 0) {
    console.error(`No JavaScript to compare under ${folder}`);
    return 1;
  }
  const worst = results.filter((result) => result.first).sort((a, b) => b.differing - a.differing);
  for (const result of worst.slice(0, WORST_SHOWN)) {
    console.log(`${relative(folder, result.path)}: ${result.differing} differ; ${result.first}`);
  }
  const share = 1 - differing / characters;
  console.log(
    `JavaScript agreement with acorn: ${(share * 100).toFixed(4)}% ` +
      `(${differing} of ${characters} characters differ; ${results.length} files, ${skipped} skipped)`,
  );
  return share >= TARGET ? 0 : 1;
}

process.exitCode = main();
