// Follows a hunk line by line, to tell which side each line is on and where the hunk ends.

import type { HunkHeader } from "./headers.js";

export type Change = "added" | "removed" | "kept";

/** Undefined unless there are signs, and nothing else. */
function changeOf(signs: string): Change | undefined {
  let change: Change | undefined;
  for (let i = 0; i < signs.length; i++) {
    if (signs[i] === "-") change = "removed";
    else if (signs[i] === "+") change = change === "removed" ? change : "added";
    else if (signs[i] === " ") change ??= "kept";
    else return undefined;
  }
  return change;
}

export class Hunk {
  private readonly remaining: number[];

  constructor(readonly header: HunkHeader) {
    this.remaining = [...header.counts];
  }

  /** Whether the header promised more lines. Until then, even `--- x` is a removed line. */
  get expectsMore(): boolean {
    for (const count of this.remaining) if (count > 0) return true;
    return false;
  }

  /** Undefined for a line that is no part of the hunk. */
  take(line: string): Change | undefined {
    const { columns, counts } = this.header;
    const { expectsMore } = this;
    // Mail programs and editors strip the blank of an empty line.
    const isBare = line === "\n" && (expectsMore || counts.length === 0);
    const signs = isBare ? " ".repeat(columns) : line.slice(0, columns);
    const change = changeOf(signs);
    if (!change) return undefined;
    // Patches edited by hand often have wrong counts, so signs are believed beyond them; a mail's separators are not.
    if (!expectsMore && /^(?:-- ?|---)\n?$/.test(line)) return undefined;
    if (!expectsMore) return change;
    for (let i = 0; i < columns; i++) if (signs[i] === (change === "removed" ? "-" : " ")) this.remaining[i]--;
    if (change !== "removed") this.remaining[columns]--;
    return change;
  }
}
