// hl against itself: other outputs, ten times the input, and endless or shapeless input through a pipe.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { race } from "./commands.js";
import { requireWholePage } from "./completeness.js";
import type { Sample } from "./inputs.js";
import { HL, memoryMeter, outputOf, peakMegabytes, quoted } from "./programs.js";
import { milliseconds, type Section, size } from "./results.js";

const GIGABYTE = 1e9;
const LONG_LINE = 100e6;

/** `source` and `reader` are shell commands. */
function throughPipe(
  source: string,
  lexer: string,
  reader: string,
  scratch: string,
): [seconds: number, megabytes: number] {
  const report = join(scratch, "memory");
  const hl = quoted([...memoryMeter(report), HL, "-l", lexer, "-f", "html"]);
  requireWholePage(`(${source}) | ${hl}`, source);
  const started = performance.now();
  outputOf(["bash", "-c", `(${source}) | ${hl} | ${reader}; exit $((PIPESTATUS[1]))`]);
  return [(performance.now() - started) / 1000, Number(readFileSync(report, "utf8")) / 1024];
}

export function benchScaling(usual: Sample, { file, text }: Sample, scratch: string): Section {
  const html = [HL, "-f", "html", "-s", "monokai"];
  const repeated = (count: number): string => {
    const copy = join(scratch, `times-${count}.py`);
    writeFileSync(copy, "");
    for (let i = 0; i < count; i++) appendFileSync(copy, text);
    return copy;
  };
  // Apart from the sizes, whose longest run would leave these only a few rounds.
  const outputs = {
    [`${size(text)} of Python to HTML`]: [...html, file],
    "the same with line numbers": [...html, "-n", file],
    "the same to the terminal": [HL, "-f", "terminal16m", "-s", "monokai", file],
  };
  const sizes = {
    [`${size(usual.text)} to HTML`]: [...html, usual.file],
    "10 times as much": [...html, file],
    "100 times as much": [...html, repeated(10)],
    "1,000 times as much": [...html, repeated(100)],
  };
  const commands = { ...outputs, ...sizes };
  // The terminal's output is checked with the commands.
  for (const command of Object.values(commands).filter((each) => each.includes("html"))) {
    requireWholePage(quoted(command), quoted(["cat", ...command.slice(-1)]));
  }
  const times = [outputs, sizes].flatMap((each) => Object.values(race(each, scratch)));
  const memory = Object.values(commands).map((command) => peakMegabytes(command, scratch));
  const [PLAIN, NUMBERED, TERMINAL, USUAL, LARGE, TENFOLD, HUNDREDFOLD] = times.keys();
  const steps = [times[LARGE] / times[USUAL], times[TENFOLD] / times[LARGE], times[HUNDREDFOLD] / times[TENFOLD]];
  const gigabyte = `for i in $(seq ${Math.ceil(GIGABYTE / text.length)}); do cat ${quoted([file])}; done`;
  const oneLine = `yes 'var a=1;function f(b){return b/2}' | tr -d '\\n' | head -c ${LONG_LINE}`;
  const piped: [string, [number, number]][] = [
    ["1 GB of Python through a pipe", throughPipe(gigabyte, "python", "cat > /dev/null", scratch)],
    [
      "the same, with a reader that stalls for 5 s",
      throughPipe(gigabyte, "python", "(sleep 5; cat > /dev/null)", scratch),
    ],
    ["100 MB of JavaScript on one line", throughPipe(oneLine, "javascript", "cat > /dev/null", scratch)],
  ];
  const row = (work: string, seconds: number, megabytes: number): string[] => [
    work,
    milliseconds(seconds),
    `${Math.round(megabytes)} MB`,
  ];
  return {
    title: "Outputs and sizes",
    rows: [
      ["Work", "Time", "Peak memory"],
      ...Object.keys(commands).map((work, i) => row(work, times[i], memory[i])),
      ...piped.map(([work, figures]) => row(work, ...figures)),
    ],
    targets: [
      {
        work: "Line numbers: time over plain HTML's",
        measured: times[NUMBERED] / times[PLAIN],
        bound: ["at most", 1.25],
      },
      {
        work: "Terminal output: time over plain HTML's",
        measured: times[TERMINAL] / times[PLAIN],
        bound: ["at most", 1.25],
      },
      {
        work: "Ten times the input: times the time, at the worst of three steps",
        measured: Math.max(...steps),
        bound: ["at most", 11],
      },
      { work: "Ten times 400 KB: times the memory", measured: memory[LARGE] / memory[USUAL], bound: ["at most", 1.1] },
      {
        work: "Ten times 40 MB: times the memory",
        measured: memory[HUNDREDFOLD] / memory[TENFOLD],
        bound: ["at most", 1.1],
      },
      {
        work: "1 GB through a pipe: peak MB",
        measured: Math.max(piped[0][1][1], piped[1][1][1]),
        bound: ["at most", 150],
      },
    ],
  };
}
