// docs/languages.md is made from the lexers. `npm run snapshots` rewrites it.

import { expect, test } from "vitest";
import { builtInSummaries } from "../../src/catalog/built-in.js";

const code = (items) => items.map((item) => `\`${item.replaceAll("|", "\\|")}\``).join(" ");

test("docs/languages.md lists the built-in lexers", async () => {
  const lexers = builtInSummaries().toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  const rows = lexers.map(({ name, aliases, filenames }) => `| ${name} | ${code(aliases)} | ${code(filenames)} |\n`);
  const page = `# Languages

<!-- Made from lexers/ by \`npm run snapshots\`. -->

hl has ${lexers.length} lexers. \`-l\` takes any name of the second column. Each lexer also answers to the names,
extensions and file names that GitHub Linguist has for its language; [detection](detection.md) settles those that
several share.

| Language | Names | Files |
| --- | --- | --- |
${rows.join("")}`;
  await expect(page).toMatchFileSnapshot("../../docs/languages.md");
});
