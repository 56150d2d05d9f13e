// `npx tsx bench/detection.ts FOLDER [KEY...]`: the share of the files FOLDER/KEY/* that `hl --detect` calls KEY.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const HL = join(import.meta.dirname, "..", "bin", "hl");

const [folder, ...chosenKeys] = process.argv.slice(2);
if (!folder) {
  console.error("usage: tsx bench/detection.ts FOLDER [KEY...]");
  process.exit(2);
}

const folders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
const keys = folders.map(({ name }) => name).filter((key) => chosenKeys.length === 0 || chosenKeys.includes(key));
const samples = keys.flatMap((key) =>
  readdirSync(join(folder, key), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => ({ key, file: join(folder, key, name) })),
);
if (samples.length === 0) {
  console.error(`${folder}: no files to detect`);
  process.exit(1);
}

const files = samples.map(({ file }) => file);
const lines = execFileSync(process.execPath, [HL, "--detect", "--", ...files], { encoding: "utf8" }).split("\n");
const misses = samples.map((_, i) => lines[i]).filter((line, i) => line.split("\t")[1] !== samples[i].key);
for (const miss of misses) console.log(miss);
const right = samples.length - misses.length;
console.log(`${right} of ${samples.length} files (${((100 * right) / samples.length).toFixed(1)}%)`);
