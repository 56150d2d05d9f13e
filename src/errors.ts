import { didYouMean } from "./suggest.js";

/** A failure whose message is written for the user: the command prints it without a stack trace. */
export class HlError extends Error {
  override name = "HlError";
}

/** The command was called wrongly, or the library with a wrong option. Exit status 2. */
export class UsageError extends HlError {
  override name = "UsageError";
}

export function unknownName(kind: string, name: string, known: Iterable<string>, listFlag?: string): UsageError {
  const hint = didYouMean(name, known) || (listFlag ? `; ${listFlag} shows them all` : "");
  return new UsageError(`unknown ${kind} "${name}"${hint}`);
}
