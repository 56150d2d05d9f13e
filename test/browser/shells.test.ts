// The completions, the man page and the documented recipes, in the real programs under tmux.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, HL } from "../support/command.js";
import { lineWith, lookOf, plain } from "../terminal/screen.js";

const DIST = join(dirname(HL), "../dist");

function openTerminal(shell, files = {}) {
  const cwd = folderWith(files);
  const { TMUX: _outer, LESS: _flags, GIT_PAGER: _pager, ...inherited } = process.env;
  const env = {
    ...inherited,
    HOME: cwd,
    HISTFILE: "/dev/null",
    LESSHISTFILE: "-",
    LANG: "C.UTF-8",
    PATH: `${dirname(HL)}:${process.env.PATH}`,
  };
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(cwd, ".tmux"), ...args], { cwd, env, encoding: "utf8" });
  tmux("new-session", "-d", "-x", "100", "-y", "24", shell);
  const pid = Number(tmux("display-message", "-p", "#{pane_pid}"));
  // A shell that is hung up on writes files while the folder is being removed.
  onTestFinished(() => {
    tmux("set-option", "-g", "remain-on-exit", "on");
    process.kill(pid, "SIGKILL");
    tmux("kill-server");
  });
  const screen = () => tmux("capture-pane", "-p", "-e");
  const waitFor = (text) =>
    vi.waitFor(() => expect(plain(screen())).toContain(text), { timeout: 20_000, interval: 100 });
  const run = async (command, expected) => {
    tmux("send-keys", command, "Enter");
    await waitFor(expected);
  };
  return { cwd, screen, waitFor, run, keys: (...keys) => tmux("send-keys", ...keys) };
}

test.for([
  ["bash --norc", "source <(hl --completions bash)"],
  ["zsh -f", "autoload -U compinit; compinit -D -u; source <(hl --completions zsh)"],
  ["zsh -f", `fpath+=${DIST}/completions; autoload -U compinit; compinit -D -u`],
  ["fish --no-config", "set fish_autosuggestion_enabled 0; hl --completions fish | source"],
])("%s completes after %s", async ([shell, setUp]) => {
  const terminal = openTerminal(shell, { "some file.py": "", "own.xml": "", "pages/a": "" });
  await terminal.run(`${setUp}; echo loa''ded`, "loaded");
  for (const [typed, completed] of [
    ["--line-n", "--line-numbers"],
    ["-l pytho", "-l python"],
    ["--lexer=haske", "--lexer=haskell"],
    ["-s zenb", "-s zenburn"],
    ["-s own.", "-s own.xml"],
    ["-f lat", "-f latex"],
    ["--color nev", "--color never"],
    ["--out-dir pag", "--out-dir pages/"],
    ["-n som", "-n some\\ file.py"],
  ]) {
    terminal.keys("C-u", `hl ${typed}`, "Tab");
    await terminal.waitFor(`hl ${completed}`);
  }
});

test("man shows the page without a warning", () => {
  const command = `man --warnings -l '${DIST}/man/hl.1' 2>&1`;
  const page = execFileSync("sh", ["-c", command], { encoding: "utf8", env: { ...process.env, MANWIDTH: "80" } });
  expect(page).toMatch(/^HL\(1\)/);
  expect(page).toContain("-n, --line-numbers");
  expect(page).not.toContain("warning");
});

const LONG = `text = """\n${"inside é\n".repeat(100)}"""\nwhile True: pass\n`;

test("less pages in colour, outlives Ctrl-C and gives the terminal back", async () => {
  const terminal = openTerminal("bash --norc", { "a.py": LONG });
  await terminal.run("hl -n a.py; echo status $?", "   23 │ inside é");
  terminal.keys("C-c");
  await vi.waitFor(
    () => {
      terminal.keys("G");
      expect(plain(terminal.screen())).toContain("while True");
    },
    { timeout: 20_000, interval: 200 },
  );
  expect(lookOf(lineWith(terminal.screen(), "while"), "while").color).toBe("35");
  terminal.keys("q");
  await terminal.waitFor("status 0");
});

test("less colours files through LESSOPEN", async () => {
  const terminal = openTerminal("bash --norc", { "a.py": LONG });
  await terminal.run("LESSOPEN='|hl --color=always --fail -- %s' LESS=-R less +G a.py", "while True");
  expect(lookOf(lineWith(terminal.screen(), "while"), "while").color).toBe("35");
});

test("git pages through hl", async () => {
  const terminal = openTerminal("bash --norc", { "a.py": "x = 1\n" });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], { cwd: terminal.cwd });
  git("init", "-q");
  git("add", "a.py");
  git("commit", "-qm", "First");
  writeFileSync(join(terminal.cwd, "a.py"), "while x: pass\n");
  git("commit", "-qam", "Second");
  git("config", "core.pager", "hl --raw-colors --paging=always");
  for (const command of ["show", "log -1 -p --graph --oneline"]) {
    await terminal.run(`clear; git ${command}; echo '${command}' $?`, `${command} 0`);
    expect(terminal.screen()).not.toContain("␛");
    expect(lookOf(lineWith(terminal.screen(), "+while"), "while").color).toBe("35");
  }
});

test("fzf previews in colour", async () => {
  const terminal = openTerminal("bash --norc", { "a.py": "while x: pass\n" });
  await terminal.run("ls | fzf --preview 'hl --color=always -n --lines :500 -- {}'", "1 │ while x");
  expect(lookOf(lineWith(terminal.screen(), "while"), "while").color).toBe("35");
});
