// Checks that an output holds its whole input, so that no tool is fast by leaving work out.

import { join } from "node:path";
import { outputOf, quoted, ROOT } from "./programs.js";

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: " " };

function textOfHtml(html: string): string {
  return html
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, number, name) =>
      number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES[name] ?? whole),
    );
}

/** Throws unless hl's page shows exactly the input, of any size. Both are shell commands. */
export function requireWholePage(page: string, input: string): void {
  const filter = quoted([join(ROOT, "node_modules", ".bin", "tsx"), join(ROOT, "bench", "text-of-page.ts")]);
  outputOf(["bash", "-c", `${page} | ${filter} | cmp - <(${input}) >&2`]);
}

/** Blanks are left out of the comparison, since tools expand tabs and trim lines. */
export function holdsInput(output: string, input: string, kind: "html" | "terminal"): boolean {
  const text = kind === "html" ? textOfHtml(output) : output.replace(/\p{Cc}\[[\d;]*[mK]/gu, "");
  const visible = (whole: string): string => whole.replace(/[\s\u240c]+/g, "");
  return visible(text).includes(visible(input));
}
