// Reads a VS Code colour theme: JSON with comments, whose rules select TextMate scopes.

import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { HlError } from "../errors.js";
import type { TokenType } from "../token/types.js";
import { isDark, mix } from "./colour.js";
import { type Entry, parseHex } from "./entry.js";
import { type Entries, resolveStyle } from "./inherit.js";
import { quoted } from "./safe-text.js";
import { SCOPES } from "./scopes.js";
import type { Style } from "./style.js";

interface Rule {
  selector: string;
  /** Read on demand: the editor forgives a bad colour, so one in a rule that we never use must not stop us. */
  entry: () => Entry;
}

type Fail = (offset: number, problem: string) => never;

/** What the editor shows where a theme says nothing. */
const LIGHT_PAGE = { color: "#333333", background: "#ffffff" };
const DARK_PAGE = { color: "#bbbbbb", background: "#1e1e1e" };

/** Of two equal keys the later counts, as in the editor. */
function child(node: Node | undefined, ...path: string[]): Node | undefined {
  if (path.length === 0) return node;
  if (node?.type !== "object") return undefined;
  const property = node.children?.findLast(({ children }) => children?.[0].value === path[0]);
  return child(property?.children?.[1], ...path.slice(1));
}

/** A translucent colour is blended into the one behind it. */
function readColour(node: Node | undefined, behind: string, fail: Fail): string | undefined {
  if (!node || node.type === "null") return undefined;
  const text = String(node.value ?? node.type).trim();
  if (["", "inherit", "default"].includes(text)) return undefined;
  const [, digits, alpha] =
    /^#(?=.{3,4}$)([\da-f]{3})([\da-f])?$/i.exec(text) ??
    /^#([\da-f]{6})([\da-f]{2})?$/i.exec(text) ??
    fail(node.offset, `${quoted(text)} is not a colour; write #rrggbb or #rrggbbaa`);
  const hex = parseHex(digits) as string;
  return alpha ? mix(behind, hex, Number.parseInt(alpha.padEnd(2, alpha), 16) / 255) : hex;
}

function selectorsOf(rule: Node): string[] {
  const scope = child(rule, "scope");
  const selectors = (scope?.children ?? [scope]).flatMap((node) => String(node?.value ?? "").split(","));
  // All code lies within `source`. Any other context is unknown to us, so such a selector never matches.
  return selectors.map((selector) => selector.trim().replace(/^source\s+/, "")).filter((selector) => selector !== "");
}

function readSettings(rule: Node, page: string, fail: Fail): Entry {
  const color = readColour(child(rule, "settings", "foreground"), page, fail);
  const entry: Entry = color ? { color } : {};
  const fontStyle: unknown = child(rule, "settings", "fontStyle")?.value;
  if (typeof fontStyle === "string") {
    for (const flag of ["bold", "italic", "underline"] as const) entry[flag] = fontStyle.includes(flag);
  }
  return entry;
}

/** The longest selector wins each property, and the later of two equal ones. */
function entryFor(scopes: readonly string[], rules: readonly Rule[]): Entry | undefined {
  for (const scope of scopes) {
    const matches = rules.filter(({ selector }) => scope === selector || scope.startsWith(`${selector}.`));
    matches.sort((a, b) => a.selector.length - b.selector.length);
    if (matches.length > 0) return matches.reduce((merged: Entry, { entry }) => Object.assign(merged, entry()), {});
  }
  return undefined;
}

function parseTheme(source: string, fail: Fail): Node {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(source, errors, { allowTrailingComma: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    fail(0, "the JSON nests too deeply");
  }
  if (errors.length > 0) fail(errors[0].offset, `not valid JSON: ${printParseErrorCode(errors[0].error)}`);
  return root ?? fail(0, "not valid JSON");
}

export function readVsCodeTheme(source: string, file: string, name: string): Style {
  const fail: Fail = (offset, problem) => {
    throw new HlError(`${file}:${source.slice(0, offset).split("\n").length}: ${problem}`);
  };
  const root = parseTheme(source, fail);
  const include = child(root, "include");
  if (include)
    fail(include.offset, '"include" is not followed; let VS Code generate a theme from its current settings');
  const list = child(root, "tokenColors") ?? child(root, "settings");
  if (list?.type !== "array") return fail(list?.offset ?? 0, 'not a VS Code theme: expected a "tokenColors" array');

  const nodes = list.children ?? [];
  const unscoped = nodes.filter((node) => selectorsOf(node).length === 0);
  const setting = (key: string, oldKey: string, behind: string): string | undefined =>
    readColour(child(root, "colors", key), behind, fail) ??
    readColour(unscoped.map((node) => child(node, "settings", oldKey)).findLast(Boolean), behind, fail);
  const fallback = /light/i.test(child(root, "type")?.value ?? "") ? LIGHT_PAGE : DARK_PAGE;
  const background = setting("editor.background", "background", fallback.background) ?? fallback.background;
  const color =
    setting("editor.foreground", "foreground", background) ?? (isDark(background) ? DARK_PAGE : LIGHT_PAGE).color;
  const numbers: Entry = { color: setting("editorLineNumber.foreground", "gutterForeground", background) };
  const highlight = setting("editor.lineHighlightBackground", "lineHighlight", background);
  const entries: Entries = new Map<TokenType, Entry>([
    ["Background", { color, background }],
    // Many themes hide the cursor line's colour, but a marked line has to show.
    ["LineHighlight", highlight?.toLowerCase() === background.toLowerCase() ? {} : { background: highlight }],
    ["LineNumbers", numbers],
    ["LineNumbersTable", numbers],
    ["GenericEmph", { italic: true }],
    ["GenericStrong", { bold: true }],
    ["GenericEmphStrong", { bold: true, italic: true }],
    ["GenericUnderline", { underline: true }],
  ]);
  const rules = nodes.flatMap((node) =>
    selectorsOf(node).map((selector): Rule => ({ selector, entry: () => readSettings(node, background, fail) })),
  );
  for (const [type, ...scopes] of SCOPES) {
    const entry = entryFor(scopes, rules);
    // Scopes nest differently from types: a directive is no comment, and must not take a comment's italics.
    if (entry) entries.set(type, { bold: false, italic: false, underline: false, ...entries.get(type), ...entry });
  }
  return resolveStyle(name, entries);
}
