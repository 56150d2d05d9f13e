// The colour codes in what git writes to its pager.

const ESC = "\x1b";
const CODE = `${ESC}\\[[\\d;:]{0,100}m`;
const CODES = new RegExp(CODE, "g");
const AT_CODES = new RegExp(`(${CODE})`);
const RESET = new RegExp(`^${ESC}\\[0*m$`);
const HEADER = "(?:diff |commit [0-9a-f]{7}|--- |@@ )";
const COLOURED_HEADER = new RegExp(`^(?:(?:[*|]|${CODE})(?:[*| ]|${CODE}){0,200}?)?${CODE}${HEADER}`, "m");

export function withoutCodes(text: string): string {
  return text.includes(ESC) ? text.replace(CODES, "") : text;
}

/** Text and codes by turns. */
export function splitAtCodes(line: string): string[] {
  return line.split(AT_CODES);
}

export function isReset(code: string): boolean {
  return RESET.test(code);
}

export function hasColours(line: string): boolean {
  return line.includes(ESC) && splitAtCodes(line).some((part, i) => i % 2 === 1 && !isReset(part));
}

/** Codes in a diff whose headers have none belong to the files that it compares. */
export function hasColouredHeader(text: string): boolean {
  return text.includes(ESC) && COLOURED_HEADER.test(text);
}

/** Git colours a line's sign, its whole text and the blanks at its edges. Codes between words are not of that kind. */
export function withoutOuterCodes(line: string): string {
  const parts = splitAtCodes(line);
  const hasWords = (part: string, i: number): boolean => i % 2 === 0 && /[^-+| \t\n]/.test(part);
  const [first, last] = [parts.findIndex(hasWords), parts.findLastIndex(hasWords)];
  return parts.filter((_, i) => i % 2 === 0 || (i > first && i < last)).join("");
}
