// Where text falls on a grid of equal cells.

const TAB_WIDTH = 8;

export function characterCount(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff]/g)?.length ?? 0);
}

const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;

/** East Asian characters and emoji take two cells, combining marks none. */
export function cellCount(text: string): number {
  return characterCount(text) + (text.match(WIDE)?.length ?? 0) - (text.match(/\p{Mn}/gu)?.length ?? 0);
}

/** For text without LF that begins at `column`. */
export function expandTabs(text: string, column: number, measure: (text: string) => number): string {
  if (!text.includes("\t")) return text;
  let at = column;
  return text.replace(/[^\t]+|\t/g, (part) => {
    const width = part === "\t" ? TAB_WIDTH - (at % TAB_WIDTH) : measure(part);
    at += width;
    return part === "\t" ? " ".repeat(width) : part;
  });
}
