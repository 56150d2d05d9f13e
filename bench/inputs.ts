// Real code from packages, gathered into files of the sizes that are measured.

import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { python, ROOT } from "./programs.js";

export type Language = "c" | "python" | "javascript" | "json" | "html" | "markdown";

export interface Sample {
  label: string;
  language: Language;
  file: string;
  text: string;
}

const SQLITE_HEADER = "/usr/include/sqlite3.h";
const NPM = join(ROOT, "bench", "node_modules", "npm");
const SMALL = 30_000;
const USUAL = 400_000;

/** In the order of their paths. */
export function filesIn(folder: string, extension: string, skipped: RegExp = /^$/): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names
    .filter((name) => name.endsWith(extension) && !skipped.test(name))
    .map((name) => join(folder, name));
  return files.filter((file) => statSync(file).isFile()).sort();
}

export function pythonFiles(skipped: RegExp): string[] {
  return filesIn(python("import sysconfig; print(sysconfig.get_path('stdlib'))"), ".py", skipped);
}

/** Whole files, passing over those that would take the text far past the size. */
function gather(files: string[], size: number): string {
  let text = "";
  for (const file of files) {
    const part = readFileSync(file, "utf8").replace(/\r\n?/g, "\n");
    if (text.length < size && text.length + part.length < size * 1.02) text += part.endsWith("\n") ? part : `${part}\n`;
  }
  return text;
}

export function makeSamples(scratch: string): Record<string, Sample> {
  const sample = (label: string, language: Language, name: string, text: string): Sample => {
    writeFileSync(join(scratch, name), text);
    return { label, language, file: join(scratch, name), text };
  };
  if (!existsSync(SQLITE_HEADER)) {
    console.error(`${SQLITE_HEADER} is missing: apt install libsqlite3-dev`);
    process.exit(1);
  }
  const library = pythonFiles(/test|site-packages|encodings|_data/);
  const schema = join(ROOT, "node_modules", "@biomejs", "biome", "configuration_schema.json");
  return {
    small: sample("Python, small", "python", "small.py", gather(library, SMALL)),
    python: sample("Python", "python", "usual.py", gather(library, USUAL)),
    large: sample("Python, large", "python", "large.py", gather(library, 10 * USUAL)),
    c: sample("sqlite3.h", "c", "sqlite3.h", readFileSync(SQLITE_HEADER, "utf8")),
    javascript: sample("JavaScript", "javascript", "usual.js", gather(filesIn(join(NPM, "lib"), ".js"), USUAL)),
    json: sample("JSON", "json", "usual.json", readFileSync(schema, "utf8")),
    html: sample("HTML", "html", "usual.html", gather(filesIn(join(NPM, "docs"), ".html"), USUAL)),
    markdown: sample("Markdown", "markdown", "usual.md", gather(filesIn(join(NPM, "docs"), ".md"), USUAL)),
  };
}
