// Chooses a lexer for a file: by its modeline, its name, its `#!` line, then its content.
//
// Nearly every file is settled by its name, so whatever comes after that is loaded on demand.

import { basename } from "node:path";
import { HlError } from "../../errors.js";
import type { Catalog, LexerEntry } from "../catalog.js";
import type { LexerFolder } from "../folder.js";
import { claimOnName, type NameClaim, withoutSuffixes } from "./file-name.js";
import { modelineNames } from "./modeline.js";

/** How much of a file detection may read, in bytes. */
export const DETECTION_PREFIX = 16 << 10;

export interface Subject {
  path?: string;
  /** The decoded start of the file. Decoding takes time, so it is asked for only when needed. */
  head(): string;
  /** Whether the file goes on after `head`. By default, judged by the head's length. */
  isCut?: boolean;
}

export interface Detection {
  entry: LexerEntry;
  reason: string;
  /** Nothing spoke for any language, so `entry` is plain text. */
  isFallback: boolean;
}

const PLAIN_TEXT = "text";

type Content = typeof import("./content.js");
const content = (): Content => require("./content.js") as Content;

export function detectLexer(catalog: Catalog, subject: Subject): Detection {
  const chosen = subject.path ? catalog.patterns?.lexerFor(subject.path, catalog) : undefined;
  if (chosen) return { ...chosen, isFallback: false };
  const head = subject.head();
  const fileName = basename(subject.path ?? "");
  return (
    byModeline(catalog, fileName, head, subject.isCut ?? head.length >= DETECTION_PREFIX) ??
    byFileName(catalog, fileName, head) ??
    byShebang(catalog, head) ??
    byContentScore(catalog, catalog.folders, head) ??
    byVerdict(catalog, content().recognise(head) ?? content().guess(head)) ??
    byContentScore(catalog, catalog.installed, head) ?? {
      entry: catalog.builtIn(PLAIN_TEXT),
      reason: "nothing fits",
      isFallback: true,
    }
  );
}

function found(entry: LexerEntry | undefined, reason: string): Detection | undefined {
  return entry && { entry, reason, isFallback: false };
}

/** A lexer of --lexer-path stands in for the built-in one of its name, as it does for -l. */
function byVerdict(catalog: Catalog, verdict: { key: string; reason: string } | undefined): Detection | undefined {
  if (!verdict) return undefined;
  const own = unlessBroken(() => catalog.search(catalog.folders, (folder) => folder.byName(verdict.key)));
  return found(own ?? catalog.builtIn(verdict.key), verdict.reason);
}

/** The folder has warned of its broken files already, and the user did not ask for this one. */
function unlessBroken(find: () => LexerEntry | undefined): LexerEntry | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof HlError) return undefined;
    throw error;
  }
}

function byModeline(catalog: Catalog, fileName: string, head: string, isCut: boolean): Detection | undefined {
  for (const { editor, name } of modelineNames(head, isCut)) {
    const entry = unlessBroken(() => catalog.findEntry(name));
    // A modeline in a diff is that of the changed file.
    if (entry && !isDiff(fileName, head)) return found(entry, `${editor} modeline: ${name}`);
  }
  return undefined;
}

function isDiff(fileName: string, head: string): boolean {
  const isNamedSo = claimOnName(fileName)?.keys[0] === "diff" && head.includes("\n@@ -");
  return isNamedSo || content().recognise(head)?.key === "diff";
}

function byFileName(catalog: Catalog, fileName: string, head: string): Detection | undefined {
  const inFolders = (folders: LexerFolder[], name: string): Detection | undefined =>
    found(
      catalog.search(folders, (folder) => folder.byFileName(name)),
      `file name ${name}`,
    );
  for (const name of withoutSuffixes(fileName)) {
    const own = inFolders(catalog.folders, name);
    if (own) return own;
    const claim = claimOnName(name);
    if (claim) return settle(catalog, claim, head);
  }
  return Array.from(withoutSuffixes(fileName), (name) => inFolders(catalog.installed, name)).find(Boolean);
}

function settle(catalog: Catalog, { keys, reason }: NameClaim, head: string): Detection | undefined {
  const [usual] = keys;
  if (keys.length === 1 && usual !== PLAIN_TEXT) return byVerdict(catalog, { key: usual, reason });
  const script = byShebang(catalog, head, keys);
  if (script) return { ...script, reason: `${reason}, ${script.reason}` };
  const verdict = content().choose(keys, head) ?? (usual === PLAIN_TEXT ? content().recognise(head) : undefined);
  return byVerdict(catalog, { key: verdict?.key ?? usual, reason: verdict ? `${reason}, ${verdict.reason}` : reason });
}

/** `claimants` are the lexers that share the file's name. One of them is preferred, if it fits the interpreter. */
function byShebang(catalog: Catalog, head: string, claimants: string[] = []): Detection | undefined {
  if (!head.startsWith("#!")) return undefined;
  const { interpreterNames, keysForInterpreter } = require("./shebang.js") as typeof import("./shebang.js");
  for (const name of interpreterNames(head)) {
    const reason = `#! line: ${name}`;
    const inFolders = (folders: LexerFolder[]): Detection | undefined =>
      found(
        catalog.search(folders, (folder) => folder.byInterpreter(name)),
        reason,
      );
    const keys = keysForInterpreter(name);
    const key = claimants.find((claimant) => keys.includes(claimant)) ?? content().choose(keys, head)?.key ?? keys[0];
    const detection =
      inFolders(catalog.folders) ?? (key ? byVerdict(catalog, { key, reason }) : inFolders(catalog.installed));
    if (detection) return detection;
  }
  return undefined;
}

function byContentScore(catalog: Catalog, folders: LexerFolder[], head: string): Detection | undefined {
  if (!folders.some(({ entries }) => entries.some(({ analyse }) => analyse))) return undefined;
  const { bestScoring } = require("./analyse.js") as typeof import("./analyse.js");
  const best = bestScoring(folders, head, catalog.warn);
  return best && found(best.entry, `content score ${Number(best.score.toFixed(3))}`);
}
