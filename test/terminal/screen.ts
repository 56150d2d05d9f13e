// Reading terminal output in tests, and running the command on a pseudo-terminal.

import { spawn, spawnSync } from "node:child_process";
import { HL } from "../support/command.js";

const CODE = new RegExp(`${"\x1b"}\\[([\\d;]*)([mK])`, "g");

export const plain = (text) => text.replace(CODE, "");

function apply(look, parameters) {
  const codes = parameters.split(";").map(Number);
  while (codes.length > 0) {
    const code = codes.shift();
    const colour = code === 38 || code === 48 ? codes.splice(0, codes[0] === 5 ? 2 : 4).join(";") : `${code}`;
    if (code === 0) look = {};
    else if (code === 39) look = { ...look, color: undefined };
    else if ((code >= 30 && code < 39) || (code >= 90 && code < 98)) look = { ...look, color: colour };
    else if ((code >= 40 && code < 49) || code >= 100) look = { ...look, background: colour };
  }
  return look;
}

/** The colours in which a line, shown by itself, has `word`; or those left on at its end. */
export function lookOf(line, word) {
  const target = word === undefined ? Infinity : plain(line).indexOf(word);
  if (target < 0) throw new Error(`no "${word}" in ${JSON.stringify(line)}`);
  let look = {};
  for (const match of line.matchAll(CODE)) {
    if (plain(line.slice(0, match.index)).length > target) break;
    if (match[2] === "m") look = apply(look, match[1]);
  }
  return look;
}

export const lineWith = (text, words) => text.split("\n").find((line) => plain(line).includes(words));

export const hasScript = /util-linux/.test(spawnSync("script", ["--version"]).stdout);

/** Runs a shell command, in which `hl` is the command, on a terminal of 10 rows and 40 columns. */
export function startOnTerminal(command, { env, cwd } = {}) {
  const line = `stty rows 10 cols 40 -onlcr -echo; hl() { '${process.execPath}' '${HL}' "$@"; }; ${command}`;
  const { LESS: _flags, COLORFGBG: _colours, TERM_PROGRAM: _program, CI: _ci, ...inherited } = process.env;
  const child = spawn("script", ["-qefc", line, "/dev/null"], {
    cwd,
    env: { ...inherited, SHELL: "/bin/sh", TERM: "xterm-256color", ...env },
    timeout: 50_000,
  });
  let out = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (out += text));
  const done = new Promise((resolve) => child.on("close", (status) => resolve({ status, out })));
  return { done, shown: () => plain(out), type: (keys) => child.stdin.write(keys) };
}

export const onTerminal = (command, options) => startOnTerminal(command, options).done;
