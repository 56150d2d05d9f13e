// Warm calls in one process, string to string: hl's library beside the JavaScript highlighters, and each core lexer.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import hljs from "highlight.js";
import Prism from "prismjs";
import loadPrismLanguages from "prismjs/components/index.js";
import { createHighlighter } from "shiki";
import { holdsInput } from "./completeness.js";
import type { Sample } from "./inputs.js";
import { median, ROOT } from "./programs.js";
import { figure, type Section, size } from "./results.js";

const WARM_UP_MS = 1000;
const MEASURED_MS = 1000;
const FEWEST_CALLS = 3;
/** The languages whose geometric mean is the headline. */
const HEADLINE = ["python", "javascript", "c"];

const CORE_LEXERS = (
  "c cpp csharp go rust java kotlin swift objective-c scala dart python javascript typescript jsx tsx ruby php perl " +
  "lua r haskell elixir zig nix bash console powershell sql postgresql html xml css scss json yaml toml ini markdown " +
  "rst tex diff docker make cmake terraform protobuf graphql jinja http"
).split(" ");

// The built library, as a user's program would load it.
const { highlight } = createRequire(join(ROOT, "package.json"))("hl");

function toHtml(code: string, lexer: string): string {
  return highlight(code, { lexer, style: "monokai", format: "html", fragment: true });
}

/** Megabytes of input a second, by the median call. */
function speed(code: string, call: () => string, share: number = 1): number {
  const timeFor = (total: number): number[] => {
    const times: number[] = [];
    for (const end = performance.now() + total; times.length < FEWEST_CALLS || performance.now() < end; ) {
      const started = performance.now();
      // Reading a character makes V8 join a string that it had left in pieces.
      call().charCodeAt(0);
      times.push(performance.now() - started);
    }
    return times;
  };
  timeFor(WARM_UP_MS * share);
  return Buffer.byteLength(code) / 1000 / median(timeFor(MEASURED_MS * share));
}

export async function benchLibrary(samples: Sample[]): Promise<Section> {
  const languages = samples.map(({ language }) => language);
  loadPrismLanguages(languages.filter((language) => language !== "html"));
  const shiki = await createHighlighter({ langs: languages, themes: ["monokai"] });
  const libraries: Record<string, (sample: Sample) => string> = {
    hl: ({ text, language }) => toHtml(text, language),
    Prism: ({ text, language }) => Prism.highlight(text, Prism.languages[language], language),
    "highlight.js": ({ text, language }) => hljs.highlight(text, { language }).value,
    Shiki: ({ text, language }) => shiki.codeToHtml(text, { lang: language, theme: "monokai" }),
  };
  const rows = [["Input", ...Object.keys(libraries)]];
  let product = 1;
  for (const sample of samples) {
    const calls = Object.values(libraries).map((library) => () => library(sample));
    const whole = calls.map((call) => holdsInput(call(), sample.text, "html"));
    if (!whole[0]) throw new Error(`hl's output lacks part of ${sample.file}`);
    const speeds = calls.map((call) => speed(sample.text, call));
    if (HEADLINE.includes(sample.language)) product *= speeds[0] / Math.max(speeds[1], speeds[2]);
    rows.push([
      `${sample.label}, ${size(sample.text)}`,
      ...speeds.map((each, i) => `${figure(each)} MB/s${whole[i] ? "" : " †"}`),
    ]);
  }
  const work = "Library on Python, JavaScript and C: times as fast as the faster of Prism and highlight.js";
  return {
    title: "Library",
    rows,
    targets: [{ work, measured: product ** (1 / HEADLINE.length), bound: ["at least", 12] }],
  };
}

/** `folder` holds a folder of files for each lexer. Without it, the samples of the tests are used. */
export function benchLexers(folder: string | undefined): Section {
  const tests = join(ROOT, "test", "languages");
  const speeds = CORE_LEXERS.map((key): [string, number] => {
    const own = folder && existsSync(join(folder, key)) ? readdirSync(join(folder, key)) : undefined;
    const files = own?.map((name) => join(folder ?? "", key, name)) ?? [join(tests, `${key}.sample`)];
    const texts = files.map((file) => readFileSync(file, "utf8"));
    return [key, speed(texts.join(""), () => texts.map((text) => toHtml(text, key))[0], 0.25)];
  });
  speeds.sort((a, b) => a[1] - b[1]);
  const middle = median(speeds.map(([, each]) => each));
  const list = (some: [string, number][]): string => some.map(([key, each]) => `${key} ${Math.round(each)}`).join(", ");
  return {
    title: "Core lexers",
    rows: [
      [`${CORE_LEXERS.length} lexers`, "MB/s"],
      ["slowest", list(speeds.slice(0, 6))],
      ["median", `${Math.round(middle)}`],
      ["fastest", list(speeds.slice(-3))],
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
