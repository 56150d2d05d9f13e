// Installs the package outside the checkout, as users do. It needs git and a registry for the dependencies.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { folderWith } from "../support/command.js";
import { CONSUMER, PRINTED } from "./consumer.js";

const root = join(import.meta.dirname, "../..");
const INSTALL_TIME = 900_000;
// Under `npm run`, these would point the inner npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name)),
);

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function tarball() {
  const folder = folderWith();
  const file = join(
    folder,
    run(root, "npm", "pack", "--silent", "--pack-destination", folder).trim().split("\n").at(-1),
  );
  expect(statSync(file).size).toBeLessThan(5_000_000);
  return file;
}

/** A repository of the files as they are now, committed or not. It has no dist/, so `prepare` must build it. */
function gitUrl() {
  const folder = folderWith();
  for (const file of run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "-m",
    "Test",
  );
  return `git+${pathToFileURL(folder)}`;
}

describe.each([
  ["a tarball under 5 MB", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  let project: string;

  beforeAll(() => {
    project = folderWith(CONSUMER);
    run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source());
    for (const name of ["markdown-it", "unified"]) {
      const place = join(project, "node_modules", name);
      if (!existsSync(place)) symlinkSync(join(root, "node_modules", name), place, "junction");
    }
  }, INSTALL_TIME);

  test("the command highlights a file", () => {
    const page = run(project, join(project, "node_modules/.bin/hl"), "file.c", "-f", "html", "-s", "monokai");
    expect(page).toContain('<span class="k">return</span>');
    expect(page).toContain("#272822");
  });

  test("a consumer type-checks and runs, with import and with require", () => {
    for (const config of ["tsconfig.json", "tsconfig.bundler.json"]) {
      run(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"), "-p", config);
    }
    expect(["esm.mjs", "cjs.cjs"].map((file) => run(project, process.execPath, file))).toEqual([PRINTED, PRINTED]);
  });

  test("import and require share an instance, which loads no parser to highlight", () => {
    expect(run(project, process.execPath, "both.mjs")).toBe("true\nfalse\n");
  });
});
