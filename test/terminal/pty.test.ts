import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { folderWith } from "../support/command.js";
import { hasScript, lineWith, lookOf, onTerminal, plain, startOnTerminal } from "./screen.js";

const lines = (count) => Array.from({ length: count }, (_, i) => `x = ${i}\n`).join("");
const PATIENCE = { timeout: 30_000 };

function setUp(pager = "tee paged >/dev/null") {
  const cwd = folderWith({
    "short.py": "import os\n",
    "nine.py": lines(9),
    "ten.py": lines(10),
    "wide.txt": `${"漢".repeat(200)}\n`,
    "long.py": lines(100_000),
    "a.bin": Buffer.alloc(100),
  });
  const paged = () => (existsSync(join(cwd, "paged")) ? readFileSync(join(cwd, "paged"), "utf8") : undefined);
  return { cwd, env: { PAGER: pager }, paged };
}

describe.skipIf(!hasScript).concurrent("on a terminal", () => {
  test.for([
    ["TERM=xterm", /^\d+$/],
    ["TERM=xterm-256color", /^5;\d+$/],
    ["COLORTERM=truecolor", /^2;\d+;\d+;\d+$/],
    ["NO_COLOR=1", /^none$/],
    ["TERM=dumb", /^none$/],
    ["NO_COLOR=1 FORCE_COLOR=3", /^2;/],
  ])("colours follow %s", async ([variables, colour]) => {
    const { out } = await onTerminal(`export ${variables}; hl -s monokai short.py`, setUp());
    expect(lookOf(out, "import").color ?? "none").toMatch(colour);
  });

  test.for([
    ["hl nine.py", false],
    ["hl ten.py", true],
    ["hl wide.txt", true],
    ["hl --no-pager ten.py", false],
    ["hl --paging=never ten.py", false],
    ["hl --paging=always short.py", true],
    ["hl ten.py | cat", false],
    ["hl --compat pygmentize ten.py", false],
    ["cat ten.py | hl", true],
    ["hl < ten.py", true],
  ])("%s pages: %s", async ([command, isPaged]) => {
    const setting = setUp();
    const { out, status } = await onTerminal(command, setting);
    const file = readFileSync(join(setting.cwd, /\w+\.(py|txt)/.exec(command)[0]), "utf8");
    expect([status, plain(out), plain(setting.paged() ?? "")]).toEqual(isPaged ? [0, "", file] : [0, file, ""]);
  });

  test("all of a long pipe reaches the pager", async () => {
    const setting = setUp();
    await onTerminal("cat long.py long.py | hl -l python", setting);
    expect(plain(setting.paged()) === lines(100_000).repeat(2)).toBe(true);
  });

  test("input that is still arriving is shown as it comes", async () => {
    const setting = setUp();
    const writer = "cat ten.py ten.py; until [ -e go ]; do sleep 0.05; done; echo last";
    const run = startOnTerminal(`{ ${writer}; } | hl -l python`, setting);
    await vi.waitFor(() => expect(run.shown()).toBe(lines(10).repeat(2)), PATIENCE);
    writeFileSync(join(setting.cwd, "go"), "");
    expect(plain((await run.done).out)).toMatch(/last\n$/);
    expect(setting.paged()).toBeUndefined();
  });

  test.for([
    ["", ""],
    ["cat", ""],
    ["no-such-pager -x", "hl: warning: PAGER names no-such-pager, which was not found\n"],
  ])("PAGER=%j shows the text directly", async ([pager, message]) => {
    const { out, status } = await onTerminal("hl ten.py", setUp(pager));
    expect([status, plain(out)]).toEqual([0, lines(10) + message]);
  });

  test("hl as PAGER means less, with -R before the user's flags", async () => {
    const setting = setUp("hl -n");
    writeFileSync(join(setting.cwd, "less"), '#!/bin/sh\necho "less $LESS"; wc -l', { mode: 0o755 });
    const { out } = await onTerminal('export PATH="$PWD:$PATH" LESS=-S; hl ten.py', setting);
    expect(out).toBe("less -R -S\n10\n");
  });

  test("quitting early is no fault, and messages come after the pager", async () => {
    const early = await onTerminal("hl long.py", setUp("head -n 1"));
    expect([early.status, plain(early.out)]).toEqual([0, "x = 0\n"]);
    const late = await onTerminal("hl missing.py ten.py", setUp("tail -n 1"));
    expect([late.status, plain(late.out)]).toEqual([1, "x = 9\nhl: missing.py: no such file or folder\n"]);
  });

  test("a pager that fails is named", async () => {
    const { out, status } = await onTerminal("hl long.py", setUp("false"));
    expect([status, out]).toEqual([1, expect.stringContaining('the pager "false" failed with status 1')]);
  });

  test("Ctrl-C is left to the pager", async () => {
    const setting = setUp(`sh -c 'trap "" INT; echo ready; read key </dev/tty; wc -l'`);
    const run = startOnTerminal("trap : INT; hl long.py; echo status $?", setting);
    await vi.waitFor(() => expect(run.shown()).toContain("ready"), PATIENCE);
    run.type("\x03q\n");
    expect((await run.done).out).toBe("ready\n100000\nstatus 0\n");
  });

  test("wrapping takes the terminal's width", async () => {
    const { out } = await onTerminal("hl --wrap --no-pager wide.txt", setUp());
    expect(out).toBe(`${"漢".repeat(20)}\n`.repeat(10));
  });

  test("a binary file gets a notice in its place among the others", async () => {
    const { out, status } = await onTerminal("hl short.py a.bin short.py", setUp());
    const shown = "==> short.py <==\nimport os\n";
    expect([status, plain(out)]).toEqual([
      1,
      `${shown}hl: a.bin: binary file, not shown; --binary shows it\n\n${shown}`,
    ]);
    expect(lookOf(lineWith(out, "import"), "import").color).toBe("35");
  });
});
