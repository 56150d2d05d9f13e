import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { copiedText, useChromium, violations } from "../support/chromium.js";
import { folderWith, hl } from "../support/command.js";

const { open, show } = useChromium();

const SOURCE = `def f(a, b):\n\t"""One\n\n\n\ttwo & <three>"""\n\n    return a  +  ${"b + ".repeat(80)}1 # é\n\n\n\nf(1, 2)`;
const html = (args, source = SOURCE) => hl(["-f", "html", "-l", "python", ...args], source).out;
const computed = (page, selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);
const boxes = (page, selector) =>
  page.$$eval(selector, (elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));

describe("light and dark", () => {
  const pair = ["-s", "default", "--dark-style", "monokai"];
  const looks = async (page) => [
    await computed(page, "pre", "backgroundColor"),
    await computed(page, ".k", "color"),
    await computed(page, ".k", "fontWeight"),
    await computed(page, "body", "backgroundColor"),
  ];
  const LIGHT = ["rgb(248, 248, 248)", "rgb(0, 128, 0)", "700", "rgb(248, 248, 248)"];
  const DARK = ["rgb(39, 40, 34)", "rgb(102, 217, 239)", "400", "rgb(39, 40, 34)"];

  test("by media query", async () => {
    const page = await show(html(pair), { colorScheme: "light" });
    expect(await looks(page)).toEqual(LIGHT);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await looks(page)).toEqual(DARK);
  });

  test.each(["html", "body"])("by a class on %s", async (element) => {
    const page = await show(html([...pair, "--dark-class", "night"]), { colorScheme: "dark" });
    expect(await looks(page)).toEqual(LIGHT);
    await page.$eval(element, ({ classList }) => classList.add("night"));
    expect(await looks(page)).toEqual(DARK);
  });

  test("the stylesheet leaves the rest of a page alone", async () => {
    const page = await show(`<style>${hl(["--css", ...pair]).out}</style><pre><code class="k">a`, {
      colorScheme: "dark",
    });
    expect([await computed(page, ".k", "color"), await computed(page, "body", "backgroundColor")]).toEqual([
      "rgb(0, 0, 0)",
      "rgba(0, 0, 0, 0)",
    ]);
  });
});

describe("copying", () => {
  test.each([[[]], [["-n"]], [["--mark", "3:4"]], [["-n", "--inline-styles"]], [["-n", "--wrap"]]])(
    "gives the source with %j",
    async (args) => {
      const page = await show(html(args));
      expect(await copiedText(page, "pre")).toBe(SOURCE);
      expect(await copiedText(page, "body")).toBe(SOURCE);
    },
  );

  test.each([[[]], [["-n"]], [["--inline-styles"]]])("leaves prompts out with %j", async (args) => {
    const page = await show(html([...args, "-l", "console"], "$ ls -l\nuser@host:~$ cd /"));
    expect(await copiedText(page, "pre")).toBe("ls -l\ncd /");
  });
});

describe("lines", () => {
  test("numbers stay beside their lines when those wrap", async () => {
    const page = await show(html(["-n", "--wrap"]), { viewport: { width: 400, height: 800 } });
    const [numbers, lines] = [await boxes(page, ".ln"), await boxes(page, ".cl")];
    expect(numbers.map(({ top }) => top)).toEqual(lines.map(({ top }) => top));
    expect(new Set(lines.map(({ left }) => left)).size).toBe(1);
    expect(lines[2].height).toBe(lines[0].height);
    expect(lines[6].height).toBeGreaterThan(3 * lines[0].height);
    expect(await page.$eval("pre", (pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
  });

  test("a number links to its line, and marks it", async () => {
    const page = await show(html(["-n"]));
    const unmarked = await computed(page, "#L5", "backgroundColor");
    await page.click("#L5 .ln");
    expect(page.url()).toMatch(/#L5$/);
    expect(await computed(page, "#L5", "backgroundColor")).not.toBe(unmarked);
  });

  test("the keyboard reaches the block and scrolls it", async () => {
    const page = await show(html(["-n"]));
    await page.keyboard.press("Tab");
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("PRE");
    // Scrolling is animated, and a busy machine may lose a key's animation.
    const scroll = () => page.keyboard.press("ArrowRight").then(() => page.$eval("pre", (pre) => pre.scrollLeft));
    await expect.poll(scroll, { timeout: 10_000 }).toBeGreaterThan(0);
  });
});

test("Error tokens get their box only with --show-errors", async () => {
  const border = async (args) => computed(await show(html(args, "a $ b")), ".err", "borderTopWidth");
  expect([await border([]), await border(["--show-errors"])]).toEqual(["0px", "1px"]);
});

describe("axe-core", () => {
  const files = { "src/a.py": SOURCE, "src/sub dir/#b.c": "int a; // b\n" };

  test.each([[[]], [["-n", "--mark", "1:11"]], [["-n", "--inline-styles"]]])("passes a page with %j", async (args) => {
    expect(await violations(await show(html(args)))).toEqual([]);
  });

  test.each(["solarized-light", "monokai"])(
    "passes %s only with --min-contrast, on marked lines too",
    async (style) => {
      const check = async (args) =>
        violations(await show(html(["-s", style, "-n", "--mark", "2:4", ...args], "a = 1 # b\nif a: # c\n  f('d')\n")));
      expect((await check([])).join()).toContain("color-contrast");
      expect(await check(["--min-contrast", "4.5"])).toEqual([]);
    },
  );

  test("passes a page of several files", async () => {
    const { out } = hl([...Object.keys(files), "-f", "html", "-n"], "", { cwd: folderWith(files) });
    expect(await violations(await show(out))).toEqual([]);
  });

  test("passes the blocks of a document", async () => {
    const block = '<pre><code class="language-py" data-meta="{1} title=a.py">if a:\n  b\n</code></pre>';
    const document = `<!doctype html><html lang="en"><title>A</title><style>${hl(["--css"]).out}</style><main><h1>A</h1>${block}${block}</main>`;
    const page = await show(hl(["--code-blocks", "-n"], document).out);
    expect(await page.$$eval(".line", (lines) => lines.map(({ id }) => id))).toEqual([
      "B1-L1",
      "B1-L2",
      "B2-L1",
      "B2-L2",
    ]);
    expect(await violations(page)).toEqual([]);
  });

  test.each(["light", "dark"])(
    "passes a site in %s, whose links work, without inline styles or scripts",
    async (colorScheme) => {
      const cwd = folderWith(files);
      hl(["src", "-n", "--dark-style", "github-dark", "--min-contrast", "4.5", "--out-dir", "site"], "", { cwd });
      const page = await open(join(cwd, "site/index.html"), { colorScheme });
      expect(await violations(page)).toEqual([]);
      await page.click("text=#b.c");
      await page.waitForURL(/b\.c\.html$/);
      expect(await page.$$("style, script, [style]")).toEqual([]);
      expect(await computed(page, "pre", "colorScheme")).toBe(colorScheme);
      expect(await violations(page)).toEqual([]);
      await page.click("nav a");
      await page.waitForURL(/site\/index\.html$/);
    },
  );
});
