// Keeps tests away from the user's own settings and cache.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
// The source loads some modules on demand with `require`, which has to find TypeScript here.
import "tsx/cjs";
import { afterAll } from "vitest";

const home = mkdtempSync(join(tmpdir(), "hl-test-"));
for (const kind of ["CACHE", "CONFIG", "DATA"]) process.env[`XDG_${kind}_HOME`] = join(home, kind.toLowerCase());
for (const name of [
  "HL_LEXER_PATH",
  "NO_COLOR",
  "FORCE_COLOR",
  "COLORTERM",
  "COLORFGBG",
  "PAGER",
  "NODE_EXTRA_CA_CERTS",
]) {
  delete process.env[name];
}
process.env.HL_TEST_FOLDER = home;
afterAll(() => rmSync(home, { recursive: true, force: true }));
