// Reads the headers of unified diffs. Lines come as bytes, one to a character.

export interface HunkHeader {
  /** One column of signs for each parent: more than one in a merge. */
  columns: number;
  /** How many lines each parent and then the result have in the hunk. Empty if the header does not say. */
  counts: number[];
  isAtTop: boolean;
}

export function readHunkHeader(line: string): HunkHeader | undefined {
  const [, marks, ranges = ""] = /^(@@+)(?: ([-+\d, ]*)|$)/.exec(line) ?? [];
  if (!marks) return undefined;
  const numbers = Array.from(ranges.matchAll(/[-+](\d+)(?:,(\d+))?/g), ([, first, count]) => [+first, +(count ?? 1)]);
  return {
    columns: marks.length - 1,
    counts: numbers.length === marks.length ? numbers.map(([, count]) => count) : [],
    isAtTop: numbers.every(([first]) => first <= 1),
  };
}

/** The path on a `---` or `+++` line, without its date. Undefined for the side of a file that does not exist. */
export function readPath(line: string): string | undefined {
  const written = line.slice("--- ".length).trimEnd();
  // Git quotes unusual names as C does.
  const quoted = /^"((?:[^"\\]|\\.)*)"/.exec(written)?.[1];
  const bytes =
    quoted?.replace(/\\([0-7]{3}|.)/g, (_, code) => (code[1] ? String.fromCharCode(Number.parseInt(code, 8)) : code)) ??
    written.split(/\t| (?:\d{4}-\d\d-\d\d \d|\((?:revision|working copy|nonexistent))/)[0].trimEnd();
  const path = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  return path === "/dev/null" ? undefined : path;
}

/** The width of what `git log --graph` draws before a file's first header, if this line is one. */
export function graphMargin(line: string): number | undefined {
  return /^([| ]*)diff --(?:git|cc|combined) /.exec(line)?.[1].length;
}
