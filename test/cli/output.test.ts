import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, HL, hl } from "../support/command.js";

const LARGE = "int x = 1; /* é */\n".repeat(100_000);
const shell = (command, cwd) =>
  spawnSync("bash", ["-c", command], { cwd, encoding: "utf8", env: { ...process.env, HL } });

describe("-o", () => {
  test("takes its format from the extension, and keeps a link and the file's mode", () => {
    const cwd = folderWith({ "a.c": "int x;", "real.html": "old" });
    fs.chmodSync(join(cwd, "real.html"), 0o640);
    fs.symlinkSync("real.html", join(cwd, "link.html"));
    expect(hl(["a.c", "-o", "link.html"], "", { cwd }).status).toBe(0);
    expect(fs.readFileSync(join(cwd, "real.html"), "utf8")).toMatch(/^<!DOCTYPE html>/);
    expect(fs.lstatSync(join(cwd, "link.html")).isSymbolicLink()).toBe(true);
    expect(fs.statSync(join(cwd, "real.html")).mode & 0o777).toBe(0o640);
  });

  test.each([
    ["its own input", "$HL a.c -f html -o a.c", 2],
    ["its own input, after another", "$HL large.c a.c -f html -o ./a.c", 2],
    ["its own input, appended to", "$HL a.c >> a.c", 2],
    ["a missing input", "$HL gone.c -f html -o a.c", 1],
    ["a write that fails half-way", "trap '' XFSZ; ulimit -f 100; $HL large.c -f html -o a.c", 1],
  ])("leaves the file as it was with %s", (_, command, status) => {
    const cwd = folderWith({ "a.c": "int x;", "large.c": LARGE });
    expect(shell(command, cwd)).toMatchObject({ status, stderr: expect.stringMatching(/^hl: \S*\.c: .+\n$/) });
    expect(fs.readFileSync(join(cwd, "a.c"), "utf8")).toBe("int x;");
    expect(fs.readdirSync(cwd).sort()).toEqual(["a.c", "large.c"]);
  });

  test("writes to /dev/stdout without truncating it", () => {
    const cwd = folderWith({ "a.c": "int x;", log: "before\n" });
    shell("$HL a.c -o /dev/stdout >> log", cwd);
    expect(fs.readFileSync(join(cwd, "log"), "utf8")).toBe("before\nint x;");
  });
});

test.runIf(fs.existsSync("/dev/full"))("a full disk is an error", () => {
  const run = shell("echo x | $HL -f html > /dev/full");
  expect(run).toMatchObject({ status: 1, stderr: "hl: standard output: no space left on device\n" });
});

test("a closed pipe ends an endless run silently", () => {
  const run = shell('yes "int x;" | $HL -l c -f terminal | head -n 1; exit $((PIPESTATUS[1]))');
  expect(run).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("int") });
});

test.each([String.raw`printf '\n'; sleep 0.3; printf '\0a\0'`, String.raw`printf 'a\0\n'; sleep 0.3; printf '\0'`])(
  "UTF-16 is known though a pipe cuts its first line's end in two: %s",
  (writer) => {
    expect([...shell(`(${writer}) | $HL -l text -f text`).stdout].sort()).toEqual(["\n", "a"]);
  },
);

test("--lines stops reading after its range", () => {
  expect(shell("yes | $HL --lines 2:3")).toMatchObject({ status: 0, stdout: "y\ny\n" });
});

test("a full non-blocking pipe loses nothing", () => {
  const cwd = folderWith({ "large.c": LARGE });
  spawnSync("mkfifo", [join(cwd, "pipe")]);
  const pipe = fs.openSync(join(cwd, "pipe"), fs.constants.O_RDWR | fs.constants.O_NONBLOCK);
  const expected = hl(["large.c", "-f", "html"], "", { cwd }).bytes;
  const command = `$HL large.c -f html >&3 & sleep 0.5; head -c ${expected.length} pipe > got; wait $!`;
  const run = spawnSync("bash", ["-c", command], {
    cwd,
    env: { ...process.env, HL },
    stdio: [0, 1, 2, pipe],
    timeout: 30_000,
  });
  fs.closeSync(pipe);
  expect(run.status).toBe(0);
  expect(fs.readFileSync(join(cwd, "got")).equals(expected)).toBe(true);
});

test("each line is shown as it arrives, and the lexer keeps its state", async () => {
  const child = spawn(process.execPath, [HL, "-l", "python", "-f", "terminal"]);
  const shown = async (line) => {
    child.stdin.write(line);
    let text = "";
    while (!text.endsWith("\n")) text += (await once(child.stdout, "data"))[0];
    return text;
  };
  expect(await shown('x = """one\n')).toContain("one");
  expect(await shown("if two\n")).toBe("\x1b[32mif two\x1b[0m\n");
  child.stdin.end();
  await once(child, "exit");
});
