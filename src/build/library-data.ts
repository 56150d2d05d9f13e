// Writes a module for each built-in lexer and style: `hl/lexers/python`, `hl/styles/monokai`.

import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { builtInSummaries, keysFor } from "../catalog/built-in.js";
import { readBuilt } from "../catalog/compiled.js";
import { BUILT_IN_LEXERS, COMPILED } from "../catalog/paths.js";
import { requireStyle, styleNames } from "../catalog/styles.js";
import { type PackedLexer, packTables } from "../library/packed.js";
import { machineFromBytes } from "../machine/machine.js";
import type { Style } from "../style/style.js";
import { writeOutput } from "./bundle.js";

type LexerData = Omit<PackedLexer, "needs">;

/** What the browser entry has without being given it. */
export interface Defaults {
  plainText: LexerData | undefined;
  styles: Record<string, Style | undefined>;
}

function readLexers(): Map<string, LexerData> {
  const lexers = new Map<string, LexerData>();
  for (const { key, name, aliases, filenames, mimeTypes } of builtInSummaries()) {
    const file = join(BUILT_IN_LEXERS, `${key}.xml`);
    const content = readBuilt(`${key}.machine`, file, readFileSync(file))?.content;
    // One that did not compile has been reported already.
    if (!content) continue;
    const { tables, ...machine } = machineFromBytes(content);
    lexers.set(key, { key, name, aliases, filenames, mimeTypes, terms: [], machine, ...packTables(tables) });
  }
  for (const line of readFileSync(join(COMPILED, "index"), "utf8").split("\n")) {
    // A term that several lexers share goes to the most common one.
    const [term, keys] = line.split("\t");
    lexers.get(keys?.split(" ")[0])?.terms.push(term);
  }
  return lexers;
}

function readStyles(): Map<string, Style> {
  return new Map(styleNames().map((key) => [key, requireStyle(key)]));
}

/** `ranges` gathers the distinct `packedRanges`, which are modules of their own. */
function lexerModule({ packedRanges, ...lexer }: LexerData, lexers: Map<string, LexerData>, ranges: string[]): string {
  const { embedded, rootLexer } = lexer.machine;
  const needs = [...embedded, ...(rootLexer ? [rootLexer] : [])]
    .map((name) => ({ name, key: keysFor("name", name.toLowerCase())[0] }))
    .filter(({ key }) => lexers.has(key));
  if (!ranges.includes(packedRanges)) ranges.push(packedRanges);
  const imports = [
    `import packedRanges from "../ranges/${ranges.indexOf(packedRanges)}.js";\n`,
    ...needs.map(({ key }, i) => `import lexer${i} from "./${key}.js";\n`),
  ];
  const byName = needs.map(({ name }, i) => `${JSON.stringify(name)}:lexer${i}`);
  return `${imports.join("")}export default {packedRanges,needs:()=>({${byName.join()}}),${JSON.stringify(lexer).slice(1)};\n`;
}

function dataModule(value: unknown): string {
  return `export default ${JSON.stringify(value)};\n`;
}

function writeModules(root: string, kind: "Lexer" | "Style", modules: [key: string, text: string][]): void {
  const folder = `dist/${kind.toLowerCase()}s`;
  const types = `import type { ${kind} } from "../types/index.js";\ndeclare const value: ${kind};\n`;
  rmSync(join(root, folder), { recursive: true, force: true });
  for (const [key, text] of modules) {
    writeOutput(root, `${folder}/${key}.js`, text);
    // Node 20 cannot require an ES module, and has the built-in files at hand anyway.
    writeOutput(
      root,
      `${folder}/${key}.cjs`,
      `module.exports = require("../library/index.cjs").find${kind}("${key}");\n`,
    );
  }
  writeOutput(root, `dist/library/${kind.toLowerCase()}.d.mts`, `${types}export default value;\n`);
  writeOutput(root, `dist/library/${kind.toLowerCase()}.d.cts`, `${types}export = value;\n`);
}

export function buildDataModules(root: string): Defaults {
  const lexers = readLexers();
  const styles = readStyles();
  const ranges: string[] = [];
  writeModules(
    root,
    "Lexer",
    Array.from(lexers, ([key, lexer]) => [key, lexerModule(lexer, lexers, ranges)]),
  );
  writeModules(
    root,
    "Style",
    Array.from(styles, ([key, style]) => [key, dataModule(style)]),
  );
  rmSync(join(root, "dist/ranges"), { recursive: true, force: true });
  for (const [i, text] of ranges.entries()) writeOutput(root, `dist/ranges/${i}.js`, dataModule(text));
  return {
    plainText: lexers.get("text"),
    styles: { default: styles.get("default"), terminal: styles.get("terminal") },
  };
}
