// Chromium for the tests in test/browser: the one that $CHROMIUM names, or Debian's.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { folderWith } from "./command.js";

/** Call it at the top of a test file. The pages that it opens are closed when their test ends. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM || "/usr/bin/chromium";
    browser = await chromium.launch({ executablePath, args: ["--no-sandbox"] });
  });
  afterAll(() => browser?.close());

  /** `place` is a URL or a file; `options` are those of Playwright's `newPage`, such as `colorScheme`. */
  async function open(place, options = {}) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    await page.goto(/^\w\w+:/.test(place) ? place : pathToFileURL(place).href);
    return page;
  }

  function show(html, options = {}) {
    const file = join(folderWith(), "page.html");
    writeFileSync(file, html);
    return open(file, options);
  }

  return { open, show };
}

/** What axe-core finds with all its default rules, a line for each element. */
export async function violations(page) {
  await page.evaluate(axe.source);
  const result = await page.evaluate("axe.run()");
  return result.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 100)}`));
}

/** Selects an element, copies it with the keyboard, and returns what is then pasted. */
export async function copiedText(page, selector) {
  await page.$eval(selector, (element) => getSelection().selectAllChildren(element));
  await page.keyboard.press("ControlOrMeta+C");
  const field = await page.evaluateHandle(() => document.body.appendChild(document.createElement("textarea")));
  await field.focus();
  await page.keyboard.press("ControlOrMeta+V");
  const text = await field.inputValue();
  await field.evaluate((element) => element.remove());
  return text;
}
