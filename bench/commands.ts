// Whole processes: hl beside the other commands, with bare Node as the floor.

import { holdsInput } from "./completeness.js";
import type { Sample } from "./inputs.js";
import type { Tool } from "./peers.js";
import { hyperfine, median, outputOf, peakMegabytes } from "./programs.js";
import { figure, milliseconds, type Section, size, type Target } from "./results.js";

const NODE = "node -e 0";
const FEWEST_ROUNDS = 5;
const MOST_ROUNDS = 80;
const SECONDS_PER_RACE = 30;
/** Where rounds are few, a quick command runs several times in each, for about this long in all. */
const SECONDS_PER_COMMAND = 2.5;

type Kind = "html" | "terminal";
type Seconds = Record<string, number>;

/**
 * Times the commands in turn, in as many rounds as there is time for, so that a slow spell of the machine falls on all
 * of them. The order changes, since a command is slowed by some predecessors more than by others.
 */
export function race(commands: Record<string, string[]>, scratch: string): Seconds {
  const first = hyperfine(Object.values(commands), scratch, { runs: 1 });
  const affordable = Math.floor(SECONDS_PER_RACE / first.reduce((sum, seconds) => sum + seconds));
  const rounds = Math.max(FEWEST_ROUNDS, Math.min(affordable, MOST_ROUNDS));
  const runners = Object.entries(commands).map(([name, command], i) => ({
    name,
    command,
    runs: Math.max(1, Math.floor(SECONDS_PER_COMMAND / rounds / first[i])),
    times: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    const shuffled = runners.map((runner) => ({ runner, place: Math.random() })).sort((a, b) => a.place - b.place);
    for (const { runner } of shuffled) runner.times.push(...hyperfine([runner.command], scratch, runner));
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times)]));
}

function measure(tools: Tool[], sample: Sample, kind: Kind, scratch: string): { seconds: Seconds; row: string[] } {
  const commands: Record<string, string[]> = {};
  const incomplete = new Set<string>();
  for (const tool of tools) {
    const command = tool[kind]?.(sample);
    if (!command) continue;
    commands[tool.name] = command;
    if (!holdsInput(outputOf(command), sample.text, kind)) incomplete.add(tool.name);
  }
  if (incomplete.has("hl")) throw new Error(`hl's output lacks part of ${sample.file}`);
  const seconds = race({ ...commands, [NODE]: ["node", "-e", "0"] }, scratch);
  const cell = (name: string): string => {
    if (!(name in seconds)) return "–";
    const ratio = name === "hl" ? "" : ` (${figure(seconds[name] / seconds.hl)}×)`;
    return `${milliseconds(seconds[name])}${ratio}${incomplete.has(name) ? " †" : ""}`;
  };
  const cells = [...tools.map(({ name }) => cell(name)), milliseconds(seconds[NODE])];
  return { seconds, row: [`${sample.label}, ${size(sample.text)}`, kind === "html" ? "HTML" : kind, ...cells] };
}

function targetsFor(html: Record<string, Seconds>, terminal: Record<string, Seconds>): Target[] {
  const others = (seconds: Seconds): number[] =>
    Object.entries(seconds).flatMap(([name, time]) => (name === "hl" || name === NODE ? [] : [time]));
  const fastestOther = Math.min(...others(html.large), ...others(terminal.large));
  const targets: Target[] = [
    {
      work: "sqlite3.h: times as fast as pygmentize",
      measured: html.c.pygmentize / html.c.hl,
      bound: ["at least", 3.3],
    },
    { work: "sqlite3.h: times as fast as chroma", measured: html.c.chroma / html.c.hl, bound: ["at least", 1.9] },
    {
      work: "30 KB of Python: time over bare Node's",
      measured: html.small.hl / html.small[NODE],
      bound: ["at most", 1.3],
    },
    {
      work: "4 MB of Python: times as fast as pygmentize",
      measured: html.large.pygmentize / html.large.hl,
      bound: ["at least", 35],
    },
    {
      work: "4 MB of Python: times as fast as the fastest other command",
      measured: fastestOther / html.large.hl,
      bound: ["at least", 18],
    },
  ];
  return targets.filter(({ measured }) => Number.isFinite(measured));
}

export function benchCommands(tools: Tool[], samples: Record<string, Sample>, scratch: string): Section {
  const rows = [["Input", "Output", ...tools.map(({ name }) => name), `\`${NODE}\``]];
  const seconds: Record<Kind, Record<string, Seconds>> = { html: {}, terminal: {} };
  for (const kind of ["html", "terminal"] as const) {
    for (const [key, sample] of Object.entries(samples)) {
      if (kind === "terminal" && !["small", "c", "large"].includes(key)) continue;
      const result = measure(tools, sample, kind, scratch);
      seconds[kind][key] = result.seconds;
      rows.push(result.row);
    }
  }
  const memory = tools.map((tool) => peakMegabytes((tool.html ?? tool.terminal)(samples.large), scratch));
  memory.push(peakMegabytes(["node", "-e", "0"], scratch));
  rows.push([samples.large.label, "peak memory", ...memory.map((megabytes) => `${Math.round(megabytes)} MB`)]);
  return {
    title: "Commands",
    rows,
    targets: targetsFor(seconds.html, seconds.terminal),
    bars: ["small", "c", "large"].map((key) => [
      `${samples[key].label}, ${size(samples[key].text)}`,
      seconds.html[key],
    ]),
  };
}
