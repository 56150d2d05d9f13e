// Finds and runs the programs that the benchmarks need.

import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");
export const HL = join(ROOT, "bin", "hl");

// Where it is set, Node reads the whole certificate bundle at every start; hl opens no connection.
const { NODE_EXTRA_CA_CERTS: _certificates, ...inherited } = process.env;
export const ENVIRONMENT: NodeJS.ProcessEnv = { ...inherited, COLORTERM: "truecolor" };

export function findProgram(...names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function requireProgram(name: string, install: string): string {
  const path = findProgram(name);
  if (path) return path;
  console.error(`${name} is missing: ${install}`);
  process.exit(1);
}

/** Standard output of a run that has to succeed. */
export function outputOf([program, ...args]: string[]): string {
  const run = spawnSync(program, args, { env: ENVIRONMENT, encoding: "utf8", maxBuffer: 1 << 29 });
  if (run.status !== 0) throw new Error(`${program} ${args.join(" ")}: ${run.error ?? run.stderr}`);
  return run.stdout;
}

export function python(code: string): string {
  return outputOf([requireProgram("python3", "apt install python3"), "-c", code]).trim();
}

export function quoted(command: string[]): string {
  return command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
}

export interface TimingOptions {
  runs: number;
  /** A command to run before each run. */
  prepare?: string[];
}

/** The median of each command in seconds. Output goes through a pipe. */
export function hyperfine(commands: string[][], scratch: string, { runs, prepare }: TimingOptions): number[] {
  const results = join(scratch, "hyperfine.json");
  const flags = ["--shell=none", "--output=pipe", `--runs=${runs}`, `--export-json=${results}`];
  if (prepare) flags.push(`--prepare=${quoted(prepare)}`);
  outputOf([requireProgram("hyperfine", "apt install hyperfine"), ...flags, ...commands.map(quoted)]);
  return JSON.parse(readFileSync(results, "utf8")).results.map(({ median }: { median: number }) => median);
}

/** A prefix for a command, after which `report` holds its peak resident memory in KB. */
export function memoryMeter(report: string): string[] {
  return [requireProgram("time", "apt install time"), "--format=%M", `--output=${report}`];
}

export function peakMegabytes(command: string[], scratch: string): number {
  const report = join(scratch, "memory");
  const [program, ...args] = [...memoryMeter(report), ...command];
  const nowhere = openSync("/dev/null", "w");
  spawnSync(program, args, { env: ENVIRONMENT, stdio: ["ignore", nowhere, "inherit"] });
  closeSync(nowhere);
  return Number(readFileSync(report, "utf8")) / 1024;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
