// A documentation build of many files, and its unchanged rebuild.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { holdsInput } from "./completeness.js";
import { filesIn, pythonFiles } from "./inputs.js";
import { findPygmentize } from "./peers.js";
import { HL, hyperfine, outputOf, ROOT } from "./programs.js";
import { milliseconds, type Section } from "./results.js";

const FILE_COUNT = 2000;
const FILES_PER_FOLDER = 50;
const LARGEST_FILE = 100_000;
/** pygmentize is timed on every nth file. */
const SAMPLE_STEP = 50;

function makeTree(folder: string): string[] {
  const candidates = [...pythonFiles(/test|site-packages/), ...filesIn(join(ROOT, "bench", "node_modules"), ".js")];
  const files = candidates.filter((file) => statSync(file).size < LARGEST_FILE).slice(0, FILE_COUNT);
  if (files.length < FILE_COUNT) throw new Error(`only ${files.length} source files were found`);
  return files.map((file, i) => {
    const part = join(folder, `part${Math.floor(i / FILES_PER_FOLDER)}`);
    mkdirSync(part, { recursive: true });
    copyFileSync(file, join(part, `${i}-${basename(file)}`));
    return join(part, `${i}-${basename(file)}`);
  });
}

export function benchTree(scratch: string): Section {
  const [source, site] = [join(scratch, "tree"), join(scratch, "site")];
  const files = makeTree(source);
  const build = [HL, source, "-f", "html", "-s", "monokai", "--out-dir", site];
  const [first] = hyperfine([build], scratch, { runs: 7, prepare: ["rm", "-rf", site] });
  const [again] = hyperfine([build], scratch, { runs: 15 });
  const pages = new Map(readdirSync(site, { recursive: true, encoding: "utf8" }).map((page) => [basename(page), page]));
  for (const file of files) {
    const page = readFileSync(join(site, pages.get(`${basename(file)}.html`) ?? "missing"), "utf8");
    if (!holdsInput(page, readFileSync(file, "utf8"), "html")) throw new Error(`the page of ${file} is not whole`);
  }
  const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
  const section: Section = {
    title: "Documentation build",
    rows: [
      [`${FILE_COUNT.toLocaleString("en")} Python and JavaScript files, ${Math.round(megabytes)} MB`, "Time"],
      ["`hl --out-dir`", milliseconds(first)],
      ["the same again, nothing changed", milliseconds(again)],
    ],
    targets: [
      { work: "Unchanged rebuild: time over the first build's", measured: again / first, bound: ["at most", 0.2] },
    ],
  };
  const pygmentize = findPygmentize();
  if (!pygmentize) return section;
  const sample = files.filter((_, i) => i % SAMPLE_STEP === 0);
  const commands = sample.map((file) => [pygmentize, "-f", "html", "-O", "full,style=monokai", file]);
  outputOf(commands[0]);
  const each = SAMPLE_STEP * hyperfine(commands, scratch, { runs: 1 }).reduce((sum, seconds) => sum + seconds);
  section.rows.push([`\`pygmentize\` on each, from a sample of ${sample.length}`, milliseconds(each)]);
  section.targets.unshift({
    work: "2,000 files: times as fast as pygmentize",
    measured: each / first,
    bound: ["at least", 50],
  });
  return section;
}
