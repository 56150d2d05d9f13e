// The size of the terminal.

import { isTerminal, STDERR, STDOUT } from "../descriptors.js";

export interface Size {
  columns: number;
  rows: number;
}

function reportedSize(descriptor: number): Partial<Size> {
  if (!isTerminal(descriptor)) return {};
  const { WriteStream } = require("node:tty") as typeof import("node:tty");
  return new WriteStream(descriptor);
}

function positive(value: string | number | undefined): number | undefined {
  return Number.isInteger(Number(value)) && Number(value) > 0 ? Number(value) : undefined;
}

/** A terminal may report no size. In a pipe, as to less, standard error is likely to be the same terminal. */
export function screenSize(env: NodeJS.ProcessEnv = process.env): Size {
  const own = reportedSize(STDOUT);
  return {
    columns:
      positive(own.columns) ??
      positive(env.FZF_PREVIEW_COLUMNS) ??
      positive(env.COLUMNS) ??
      positive(reportedSize(STDERR).columns) ??
      80,
    rows: positive(own.rows) ?? positive(env.LINES) ?? 24,
  };
}
