import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { png } from "../../src/format/image/image.js";
import { formatBytes } from "./run-format.js";

// Packages are looked for from a folder that has none.
vi.mock("node:module", async (importOriginal) => {
  const { createRequire } = await importOriginal();
  return { createRequire: () => createRequire(join(tmpdir(), "hl-without-packages", "hl.js")) };
});

test("without the drawing library, the message says what to install", () => {
  expect(() => formatBytes(png, [])).toThrow("npm install @napi-rs/canvas");
});
