// `npm run bench [-- PART…] [--samples FOLDER]`. A run of all parts rewrites the figures in docs/performance.md.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { benchCommands } from "./commands.js";
import { makeSamples } from "./inputs.js";
import { findTools } from "./peers.js";
import { isMet, table, targetTable, writeDocs } from "./report.js";
import type { Section } from "./results.js";
import { benchScaling } from "./scaling.js";
import { benchTree } from "./tree.js";

const { values, positionals } = parseArgs({ options: { samples: { type: "string" } }, allowPositionals: true });
const scratch = mkdtempSync(join(tmpdir(), "hl-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const tools = findTools();
const samples = makeSamples(scratch);
const { small: _small, large, ...usual } = samples;

const PARTS: Record<string, () => Section | Promise<Section>> = {
  commands: () => benchCommands(tools, samples, scratch),
  scaling: () => benchScaling(samples.python, large, scratch),
  library: async () => (await import("./library.js")).benchLibrary(Object.values(usual)),
  lexers: async () => (await import("./lexers.js")).benchLexers(values.samples, scratch),
  tree: () => benchTree(scratch),
};

const unknown = positionals.find((part) => !(part in PARTS));
if (unknown) {
  console.error(`unknown part "${unknown}"; the parts are ${Object.keys(PARTS).join(", ")}`);
  process.exit(2);
}
const sections: Section[] = [];
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  console.log(`Measuring ${part}…\n`);
  const section = await PARTS[part]();
  console.log(table(section.rows));
  sections.push(section);
}
const targets = sections.flatMap((section) => section.targets);
console.log(targetTable(targets));
if (positionals.length === 0 && !values.samples) writeDocs(sections, tools);
process.exitCode = targets.every(isMet) ? 0 : 1;
