// What the three --compat modes share.

import { UsageError } from "../../errors.js";
import { type FormatEntry, requireFormat } from "../../format/formats.js";
import { describeOptions } from "../help.js";
import { ALL_FORMATS } from "../job.js";
import type { OptionTable } from "../option-table.js";
import { OPTIONS } from "../options.js";
import { type Request, StatusError } from "../request.js";

/** Gives wrong usage the exit status that the tool has for it. */
export function withUsageStatus<Result>(status: number, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof UsageError ? new StatusError(error.message, status) : error;
  }
}

export function ownOptions<Name extends keyof typeof OPTIONS>(...names: Name[]): Pick<typeof OPTIONS, Name> {
  return Object.fromEntries(names.map((name) => [name, OPTIONS[name]])) as Pick<typeof OPTIONS, Name>;
}

export function formatsNamed(names: string): FormatEntry[] {
  return names.split(" ").map((name) => requireFormat(name, ALL_FORMATS));
}

export function answering(answer: string): Request {
  return { options: {}, files: [], answer };
}

export function usage(synopsis: string, table: OptionTable): Request {
  return answering(
    `Usage: ${synopsis}\n\n${describeOptions(table)}\nThis is hl; docs/migrating.md lists the differences.\n`,
  );
}
