// Characters that would steer a terminal or reorder what the reader sees, and what to show in their place.

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CONTROL_PICTURES = 0x2400;
const BIDI_CONTROLS = [0x202a, 0x202b, 0x202c, 0x202d, 0x202e, 0x2066, 0x2067, 0x2068, 0x2069];

function visibleControls(): Map<number, string> {
  const shown = new Map<number, string>([[0x7f, "\u2421"]]);
  const byNumber = (code: number): string => `<U+${code.toString(16).toUpperCase().padStart(4, "0")}>`;
  for (let code = 0; code < 0x20; code++) {
    if (code !== TAB && code !== LINE_FEED) shown.set(code, String.fromCharCode(CONTROL_PICTURES + code));
  }
  for (let code = 0x80; code < 0xa0; code++) shown.set(code, byNumber(code));
  for (const code of BIDI_CONTROLS) shown.set(code, byNumber(code));
  return shown;
}

/** C0 controls but tab and LF become their pictures (␛); C1 and bidi controls their numbers (<U+202E>). */
export const VISIBLE_CONTROLS: ReadonlyMap<number, string> = visibleControls();

/** For a name or a message, which stays on one line. */
export function withVisibleControls(text: string): string {
  return text.replace(/[^ -~]/g, (unit) =>
    unit === "\n" ? "\u240a" : (VISIBLE_CONTROLS.get(unit.charCodeAt(0)) ?? unit),
  );
}
