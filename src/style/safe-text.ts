// Text from a style file, made safe to print: style files come from anywhere.

const LONGEST_QUOTE = 60;

/** Formats print a style's name in comments and titles, so it keeps no character that could end one. */
export function safeName(name: string): string {
  return name.replace(/[^\p{L}\p{M}\p{N}_ .+()-]/gu, "-").replace(/-+/g, "-");
}

/** Escapes the characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, (control) => `\\u{${control.codePointAt(0)?.toString(16)}}`);
}

/** A value for an error message, cut short if long. */
export function quoted(text: string): string {
  return `"${text.slice(0, LONGEST_QUOTE)}${text.length > LONGEST_QUOTE ? "..." : ""}"`;
}
