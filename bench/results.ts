// What a benchmark hands to the report.

export interface Target {
  work: string;
  measured: number;
  /** The measured figure has to be at least, or at most, this. */
  bound: ["at least" | "at most", number];
}

export interface Section {
  title: string;
  /** The first row is the header. */
  rows: string[][];
  targets: Target[];
  /** For the chart: each group's tools with their seconds. */
  bars?: [group: string, seconds: Record<string, number>][];
}

export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(value >= 1 ? 3 : 2);
}

export function milliseconds(seconds: number): string {
  return `${figure(seconds * 1000)} ms`;
}

export function size(text: string): string {
  const bytes = Buffer.byteLength(text);
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
