// Reads and checks a configuration file: JSON, with comments and trailing commas allowed.

import { basename, dirname, resolve, sep } from "node:path";
import type { ParseError } from "jsonc-parser";
import type { Catalog, LexerEntry } from "../../catalog/catalog.js";
import { readDefinitionFile } from "../../catalog/files.js";
import { requireStyle } from "../../catalog/styles.js";
import { HlError, UsageError } from "../../errors.js";
import { decodeText } from "../../input/decoder.js";
import { didYouMean } from "../../suggest.js";
import type { Config, StyleKey } from "./config.js";

const VERSION = 1;
const STYLE_KEYS: readonly StyleKey[] = ["style", "lightStyle", "darkStyle"];
const KEYS = ["version", ...STYLE_KEYS, "lexers"];
const SYNTAX = { allowTrailingComma: true, allowEmptyContent: true };

type Content = Partial<Record<StyleKey, string>> & { version?: number; lexers?: Record<string, string> };

/** Loaded only for comments and for errors: it takes longer than a small file takes to highlight. */
function jsonc(): typeof import("jsonc-parser") {
  return require("jsonc-parser") as typeof import("jsonc-parser");
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A pattern without a slash is for the file's name; one with a slash, for the end of its whole path. */
function matches(pattern: string, path: string): boolean {
  const name = basename(path);
  const [, star, literal] = /^(\*?)([\w.-]*)$/.exec(pattern) ?? [];
  if (literal !== undefined) return star ? name.endsWith(literal) : name === literal;
  const { isMatch } = require("picomatch") as typeof import("picomatch");
  if (!pattern.includes("/")) return isMatch(name, pattern, { dot: true });
  return isMatch(resolve(path).split(sep).join("/"), pattern[0] === "/" ? pattern : `**/${pattern}`, { dot: true });
}

class ConfigFile implements Config {
  private readonly text: string;
  private readonly content: Content;

  constructor(private readonly file: string) {
    this.text = decodeText(readDefinitionFile(file));
    this.content = this.checked(this.parsed());
  }

  style(key: StyleKey): ReturnType<Config["style"]> {
    const name = this.content[key];
    return name === undefined ? undefined : this.blaming([key], () => requireStyle(this.nameOrPath(name)));
  }

  lexerFor(path: string, catalog: Catalog): ReturnType<Config["lexerFor"]> {
    const found = Object.entries(this.content.lexers ?? {}).find(([pattern]) => matches(withHome(pattern), path));
    if (!found) return undefined;
    const [pattern, name] = found;
    const entry = this.blaming(["lexers", pattern], () => this.lexerEntry(name, catalog));
    return { entry, reason: `the pattern ${pattern} in ${this.file}` };
  }

  private lexerEntry(name: string, catalog: Catalog): LexerEntry {
    const isFile = /\.xml$/i.test(name);
    const entry = isFile ? { key: basename(name, ".xml"), file: this.nameOrPath(name) } : catalog.findEntry(name);
    catalog.requireLexer(isFile ? this.nameOrPath(name) : name);
    if (!entry) throw new HlError(`a pattern takes one lexer, not the pair "${name}"`);
    return entry;
  }

  /** Paths start from the file's own folder, wherever hl is run. */
  private nameOrPath(name: string): string {
    return /[\\/.]/.test(name) ? resolve(dirname(this.file), withHome(name)) : name;
  }

  private parsed(): unknown {
    try {
      return JSON.parse(this.text);
    } catch {
      const errors: ParseError[] = [];
      const value = jsonc().parse(this.text, errors, SYNTAX);
      if (errors.length === 0) return value ?? {};
      const words = jsonc()
        .printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, " $&");
      throw this.errorAt(errors[0].offset, `not valid JSON: ${words.toLowerCase()}`);
    }
  }

  private checked(content: unknown): Content {
    if (!isObject(content)) throw this.error([], 'expected an object, such as { "style": "monokai" }');
    const { version = VERSION, lexers = {} } = content;
    if (version !== VERSION) {
      throw this.error(["version"], `this hl reads version ${VERSION}, not ${JSON.stringify(version)}`);
    }
    for (const key of Object.keys(content).filter((each) => !KEYS.includes(each))) {
      throw this.error([key], `unknown key "${key}"${didYouMean(key, KEYS) || `; the keys are ${KEYS.join(", ")}`}`);
    }
    const isName = (value: unknown): boolean => typeof value === "string" && value !== "";
    for (const key of STYLE_KEYS) {
      if (key in content && !isName(content[key])) throw this.error([key], `"${key}" takes a style's name or file`);
    }
    if (!isObject(lexers)) throw this.error(["lexers"], '"lexers" takes an object, such as { "*.inc": "php" }');
    for (const [pattern, name] of Object.entries(lexers)) {
      if (!pattern || !isName(name)) throw this.error(["lexers", pattern], "expected a pattern and a lexer's name");
    }
    return content;
  }

  private blaming<Result>(keys: string[], use: () => Result): Result {
    try {
      return use();
    } catch (error) {
      throw error instanceof HlError ? this.error(keys, error.message) : error;
    }
  }

  private error(keys: string[], problem: string): UsageError {
    const tree = jsonc().parseTree(this.text, [], SYNTAX);
    return this.errorAt((tree && jsonc().findNodeAtLocation(tree, keys)?.offset) ?? 0, problem);
  }

  private errorAt(offset: number, problem: string): UsageError {
    return new UsageError(`${this.file}:${this.text.slice(0, offset).split("\n").length}: ${problem}`);
  }
}

function withHome(path: string): string {
  return path.startsWith("~/") && process.env.HOME ? process.env.HOME + path.slice(1) : path;
}

export function readConfig(file: string): Config {
  return new ConfigFile(file);
}
