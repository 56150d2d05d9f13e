// Follows a hunk line by line, to tell which side each line is on and where the hunk ends.

import type { HunkHeader } from "./headers.js";

export type Change = "added" | "removed" | "kept";

export class Hunk {
  private readonly remaining: number[];

  constructor(readonly header: HunkHeader) {
    this.remaining = [...header.counts];
  }

  /** Whether the header promised more lines. Until then, even `--- x` is a removed line. */
  get expectsMore(): boolean {
    return this.remaining.some((count) => count > 0);
  }

  /** Undefined for a line that is no part of the hunk. */
  take(line: string): Change | undefined {
    const { columns, counts } = this.header;
    const { expectsMore } = this;
    // Mail programs and editors strip the blank of an empty line.
    const isBare = line === "\n" && (expectsMore || counts.length === 0);
    const signs = isBare ? " ".repeat(columns) : line.slice(0, columns);
    if (!/^[-+ ]+$/.test(signs)) return undefined;
    // Patches edited by hand often have wrong counts, so signs are believed beyond them; a mail's separators are not.
    if (!expectsMore && /^(?:-- ?|---)\n?$/.test(line)) return undefined;
    const change = signs.includes("-") ? "removed" : signs.includes("+") ? "added" : "kept";
    if (!expectsMore) return change;
    for (let i = 0; i < columns; i++) if (signs[i] === (change === "removed" ? "-" : " ")) this.remaining[i]--;
    if (change !== "removed") this.remaining[columns]--;
    return change;
  }
}
