// Bundles programs as a user would, and runs them in Chromium.

import { join } from "node:path";
import { build } from "esbuild";
import { highlight } from "hl";
import { expect, test } from "vitest";
import { useChromium } from "../support/chromium.js";
import { folderWith } from "../support/command.js";

const { open } = useChromium();

async function bundled(contents) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    platform: "browser",
  });
  expect(warnings).toEqual([]);
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
  const lexers = inputs.flatMap((file) => /dist\/lexers\/(.*)\.js$/.exec(file)?.[1] ?? []).sort();
  const script = outputFiles[0].text;
  const html = '<!DOCTYPE html><meta charset="utf-8"><body><script src="app.js"></script>';
  const page = await open(join(folderWith({ "app.js": script, "index.html": html }), "index.html"));
  return { page, lexers, script };
}

test("a bundle has only the lexer that it imports, and no compiler", async () => {
  const code = 'def f():\r\n    return "😀"\n';
  const { page, lexers, script } = await bundled(`
    import { findLexer, highlight, highlightStream, tokenize } from "hl";
    import python from "hl/lexers/python";
    import monokai from "hl/styles/monokai";
    const code = ${JSON.stringify(code)};
    const options = { lexer: python, style: monokai, fragment: true, inlineStyles: true };
    document.body.innerHTML = window.html = highlight(code, options);
    window.values = Array.from(tokenize(code, { lexer: python }), (token) => token.value);
    const stream = new Response(code).body.pipeThrough(highlightStream(options));
    window.streamed = new Response(stream.pipeThrough(new TextEncoderStream())).text();
    window.findLexer = findLexer;
    window.highlight = highlight;`);
  const wanted = highlight(code, { lexer: "python", style: "monokai", fragment: true, inlineStyles: true });
  expect(lexers).toEqual(["python"]);
  expect(script).not.toContain("nothing to repeat");
  expect(await page.evaluate("Promise.all([html, streamed, values.join('')])")).toEqual([wanted, wanted, code]);
  expect(await page.$eval("code span", (span) => getComputedStyle(span).color)).toBe("rgb(102, 217, 239)");
  expect(await page.evaluate("findLexer('ruby')")).toBeUndefined();
  await expect(page.evaluate("highlight('', { lexer: 'ruby' })")).rejects.toThrow("import it from hl/lexers/");
});

test("embedded languages come along, and the plug-ins and defineLexer share the registry", async () => {
  const { page, lexers, script } = await bundled(`
    import { defineLexer, registerLexer } from "hl/browser";
    import html from "hl/lexers/html";
    import plugin from "hl/markdown-it";
    import markdownIt from "markdown-it";
    registerLexer(html, defineLexer({ name: "digits", rules: [{ pattern: /\\d+\\b/i, type: "LiteralNumber" }] }));
    document.body.innerHTML = markdownIt().use(plugin).render("~~~html\\n<script>return</script>\\n~~~\\n~~~digits\\n42\\n~~~");`);
  expect(lexers).toEqual(expect.arrayContaining(["css", "html", "javascript"]));
  expect(lexers).not.toContain("python");
  expect(script).toContain("nothing to repeat");
  expect([await page.textContent(".language-html .k"), await page.textContent(".language-digits .m")]).toEqual([
    "return",
    "42",
  ]);
});
