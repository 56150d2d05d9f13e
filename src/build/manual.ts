// Writes the man page and the completions, under the names that man and the shells look for.

import { completions } from "../cli/manual/completions.js";
import { manPage } from "../cli/manual/man-page.js";
import { writeOutput } from "./bundle.js";

const COMPLETION_FILES = { bash: "hl.bash", zsh: "_hl", fish: "hl.fish" };

export function buildManual(root: string, version: string): void {
  writeOutput(root, "dist/man/hl.1", manPage(version));
  for (const [shell, file] of Object.entries(COMPLETION_FILES)) {
    writeOutput(root, `dist/completions/${file}`, completions(shell));
  }
}
