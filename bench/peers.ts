// The other commands, and how each is asked for the same job.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Language, Sample } from "./inputs.js";
import { findProgram, HL, outputOf, python } from "./programs.js";

export interface Tool {
  name: string;
  version: string;
  html?(sample: Sample): string[];
  terminal(sample: Sample): string[];
}

const HIGHLIGHT_NAMES: Partial<Record<Language, string>> = { javascript: "js", markdown: "md" };

function versionOf(command: string[]): string {
  return /\d+(\.\d+)+/.exec(outputOf(command))?.[0] ?? "";
}

/** The Python script itself: a version manager's shim would add its own start-up to Pygments' time. */
export function findPygmentize(): string | undefined {
  const onPath = findProgram("pygmentize");
  if (!onPath || /^#!.*python/.test(readFileSync(onPath, "utf8"))) return onPath;
  const script = join(python("import sysconfig; print(sysconfig.get_path('scripts'))"), "pygmentize");
  return existsSync(script) ? script : undefined;
}

function tool(
  name: string,
  path: string | undefined,
  install: string,
  jobs: (path: string) => Omit<Tool, "name">,
): Tool[] {
  if (!path) console.error(`${name} is missing, and left out: ${install}`);
  return path ? [{ name, ...jobs(path) }] : [];
}

/** hl comes first. */
export function findTools(): Tool[] {
  return [
    ...tool("hl", HL, "", (hl) => ({
      version: versionOf([hl, "--version"]),
      html: ({ file }) => [hl, file, "-f", "html", "-s", "monokai"],
      terminal: ({ file }) => [hl, file, "-f", "terminal16m", "-s", "monokai"],
    })),
    ...tool("pygmentize", findPygmentize(), "pip install Pygments", (pygmentize) => ({
      version: versionOf([pygmentize, "-V"]),
      html: ({ file, language }) => [pygmentize, "-l", language, "-f", "html", "-O", "full,style=monokai", file],
      terminal: ({ file, language }) => [pygmentize, "-l", language, "-f", "terminal16m", "-O", "style=monokai", file],
    })),
    ...tool("chroma", findProgram("chroma"), "apt install golang-chroma", (chroma) => ({
      version: versionOf([chroma, "--version"]),
      html: ({ file, language }) => [chroma, "-l", language, "-f", "html", "-s", "monokai", file],
      terminal: ({ file, language }) => [chroma, "-l", language, "-f", "terminal16m", "-s", "monokai", file],
    })),
    ...tool("bat", findProgram("batcat", "bat"), "apt install bat", (bat) => ({
      version: versionOf([bat, "--version"]),
      terminal: ({ file, language }) => [
        bat,
        "-l",
        language,
        "-pp",
        "--color=always",
        "--theme=Monokai Extended",
        file,
      ],
    })),
    ...tool("highlight", findProgram("highlight"), "apt install highlight", (highlight) => {
      const job = ({ file, language }: Sample): string[] => [
        highlight,
        "-S",
        HIGHLIGHT_NAMES[language] ?? language,
        "-s",
        "molokai",
        file,
      ];
      return {
        version: versionOf([highlight, "--version"]),
        html: (sample) => [...job(sample), "-O", "html", "--include-style"],
        terminal: (sample) => [...job(sample), "-O", "truecolor"],
      };
    }),
  ];
}
