// Each core lexer on its samples, warm, string to string.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { holdsInput } from "./completeness.js";
import { median, ROOT } from "./programs.js";
import type { Section } from "./results.js";
import { library, speed, toHtml } from "./warm.js";

const ROUNDS = 5;
const MILLISECONDS_PER_ROUND = 60;

const CORE_LEXERS = (
  "c cpp csharp go rust java kotlin swift objective-c scala dart python javascript typescript jsx tsx ruby php perl " +
  "lua r haskell elixir zig nix bash console powershell sql postgresql html xml css scss json yaml toml ini markdown " +
  "rst tex diff docker make cmake terraform protobuf graphql jinja http"
).split(" ");

function samplesOf(key: string, folder: string | undefined): string[] {
  const own = folder && join(folder, key);
  const files =
    own && existsSync(own)
      ? readdirSync(own).map((name) => join(own, name))
      : [join(ROOT, "test", "languages", `${key}.sample`)];
  return files.map((file) => readFileSync(file, "utf8"));
}

/** Under its own name, the diff lexer hands each side of each hunk to the lexer of its file. */
function diffLexerAlone(scratch: string): object {
  const xml = readFileSync(join(ROOT, "lexers", "diff.xml"), "utf8");
  const file = join(scratch, "diff.xml");
  writeFileSync(file, xml.replace("<name>Diff</name>", "<name>Diff alone</name>"));
  return library.loadLexer(file);
}

/** The lexers take turns, so that a slow spell of the machine falls on all of them. */
function race(entries: [lexer: string | object, texts: string[]][]): number[] {
  for (const [lexer, texts] of entries) {
    const lost = texts.find((text) => !holdsInput(toHtml(text, lexer), text, "html"));
    if (lost) throw new Error(`hl's output lacks part of the sample that starts ${JSON.stringify(lost.slice(0, 40))}`);
  }
  const rounds = Array.from({ length: ROUNDS }, () =>
    entries.map(([lexer, texts]) =>
      speed(texts.join(""), () => texts.map((text) => toHtml(text, lexer))[0], MILLISECONDS_PER_ROUND),
    ),
  );
  return entries.map((_, i) => median(rounds.map((round) => round[i])));
}

/** `folder` holds a folder of files for each lexer. Without it, the samples of the tests are used. */
export function benchLexers(folder: string | undefined, scratch: string): Section {
  const [wholeDiff, ...measured] = race([
    ["diff", samplesOf("diff", folder)],
    ...CORE_LEXERS.map((key): [string | object, string[]] => [
      key === "diff" ? diffLexerAlone(scratch) : key,
      samplesOf(key, folder),
    ]),
  ]);
  const speeds = CORE_LEXERS.map((key, i): [string, number] => [key, measured[i]]).sort((a, b) => a[1] - b[1]);
  const middle = median(measured);
  const list = (some: [string, number][]): string => some.map(([key, each]) => `${key} ${Math.round(each)}`).join(", ");
  return {
    title: "Core lexers",
    rows: [
      [`${CORE_LEXERS.length} lexers`, "MB/s"],
      ["slowest", list(speeds.slice(0, 6))],
      ["median", `${Math.round(middle)}`],
      ["fastest", list(speeds.slice(-3))],
      ["diff, with each side in its file's language", `${Math.round(wholeDiff)}`],
    ],
    targets: [
      {
        work: "Slowest core lexer: speed over the median's",
        measured: speeds[0][1] / middle,
        bound: ["at least", 1 / 3],
      },
    ],
  };
}
