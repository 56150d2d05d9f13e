// Prints the results, and writes them into docs/performance.md.

import { readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { chart } from "./chart.js";
import type { Tool } from "./peers.js";
import { ROOT } from "./programs.js";
import { figure, type Section, type Target } from "./results.js";

const START = "<!-- npm run bench writes from here -->";
const END = "<!-- to here -->";

export function table([header, ...rows]: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

export function isMet({ measured, bound: [side, limit] }: Target): boolean {
  return side === "at least" ? measured >= limit : measured <= limit;
}

export function targetTable(targets: Target[]): string {
  const row = (target: Target): string[] => [
    target.work,
    `${figure(target.measured)}${isMet(target) ? "" : " (missed)"}`,
    `${target.bound[0]} ${Number(target.bound[1].toFixed(2))}`,
  ];
  return table([["Work", "Measured", "Target"], ...targets.map(row)]);
}

function setting(tools: Tool[]): string {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, "bench", "package.json"), "utf8"));
  const libraries = ["prismjs", "highlight.js", "shiki"].map((name) => `${name} ${dependencies[name]}`);
  const hardware = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`;
  const versions = [
    `Node ${process.versions.node}`,
    ...tools.map(({ name, version }) => `${name} ${version}`),
    ...libraries,
  ];
  return `Measured on ${hardware}, with ${versions.join(", ")}.\n`;
}

export function writeDocs(sections: Section[], tools: Tool[]): void {
  const file = join(ROOT, "docs", "performance.md");
  const page = readFileSync(file, "utf8");
  const parts = [
    setting(tools),
    "![The times of the table of commands, as bars](performance.svg)\n",
    `## Targets\n\n${targetTable(sections.flatMap(({ targets }) => targets))}`,
    ...sections.map(({ title, rows }) => `## ${title}\n\n${table(rows)}`),
  ];
  writeFileSync(
    file,
    `${page.slice(0, page.indexOf(START))}${START}\n\n${parts.join("\n")}\n${page.slice(page.indexOf(END))}`,
  );
  writeFileSync(join(ROOT, "docs", "performance.svg"), chart(sections.flatMap(({ bars }) => bars ?? [])));
}
