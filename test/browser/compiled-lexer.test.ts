import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useChromium } from "../support/chromium.js";
import { hl } from "../support/command.js";

const { show } = useChromium();

test("a module of --compile gives hl's tokens in a page", async () => {
  const { out } = hl(["--compile", join(import.meta.dirname, "../../lexers/html.xml")]);
  const sample = readFileSync(join(import.meta.dirname, "../languages/html.sample"), "utf8");
  const page = await show(`<script type="module">${out}\nwindow.tokenize = tokenize</script>`);
  const tokens = await page.evaluate((code) => [...window.tokenize(code)], sample);
  expect(tokens).toEqual(JSON.parse(hl(["-l", "html", "-f", "json"], sample).out));
});
