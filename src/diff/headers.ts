// Reads the headers of unified diffs. Lines come as bytes, one to a character.

export interface HunkHeader {
  /** One column of signs for each parent: more than one in a merge. */
  columns: number;
  /** How many lines each parent and then the result have in the hunk. Empty if the header does not say. */
  counts: number[];
  isAtTop: boolean;
}

const RANGE = /[-+](\d+)(?:,(\d+))?/g;

export function readHunkHeader(line: string): HunkHeader | undefined {
  const [, marks, ranges = ""] = /^(@@+)(?: ([-+\d, ]*)|$)/.exec(line) ?? [];
  if (!marks) return undefined;
  const counts: number[] = [];
  let isAtTop = true;
  for (let range = RANGE.exec(ranges); range; range = RANGE.exec(ranges)) {
    counts.push(Number(range[2] ?? 1));
    isAtTop &&= Number(range[1]) <= 1;
  }
  return { columns: marks.length - 1, counts: counts.length === marks.length ? counts : [], isAtTop };
}

/** The path on a `---` or `+++` line, without its date. Undefined for the side of a file that does not exist. */
export function readPath(line: string): string | undefined {
  const written = line.slice("--- ".length).trimEnd();
  // Git quotes unusual names as C does.
  const quoted = /^"((?:[^"\\]|\\.)*)"/.exec(written)?.[1];
  const bytes =
    quoted?.replace(/\\([0-7]{3}|.)/g, (_, code) => (code[1] ? String.fromCharCode(Number.parseInt(code, 8)) : code)) ??
    written.split(/\t| (?:\d{4}-\d\d-\d\d \d|\((?:revision|working copy|nonexistent))/)[0].trimEnd();
  const path = Buffer.from(bytes, "latin1").toString();
  return path === "/dev/null" ? undefined : path;
}

/** The width of what `git log --graph` draws before a file's first header, if this line is one. */
export function graphMargin(line: string): number | undefined {
  return /^([| ]*)diff --(?:git|cc|combined) /.exec(line)?.[1].length;
}
