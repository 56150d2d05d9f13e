// Chooses and runs the program that pages.

import { spawn, spawnSync } from "node:child_process";
import { basename } from "node:path";
import { warn } from "../messages.js";

export interface RunningPager {
  /** Of its standard input. */
  descriptor: number;
  /** Ends its input and waits for the user to quit. Gives a complaint if it failed. */
  finish(): Promise<string | undefined>;
}

const SHELL = "/bin/sh";
const USUAL_PAGER = "less";
const WORD = String.raw`(?:[^\s'"\\;|&<>()]|\\.|'[^']*'|"[^"]*")+`;
const PROGRAM = new RegExp(String.raw`^(?:\w+=(?:${WORD})?\s+)*(${WORD})`);
/** A shell gives more for a program that a signal ended. */
const LAST_OWN_STATUS = 128;

/** PAGER is a shell command. Undefined if there is to be no pager. */
function chooseCommand(wanted: string | undefined): string | undefined {
  const command = wanted?.trim() ?? USUAL_PAGER;
  if (command === "" || basename(command) === "cat") return undefined;
  const program = PROGRAM.exec(command)?.[1];
  if (program === undefined) return command;
  if (basename(program.replace(/['"]/g, "")) === "hl") return chooseCommand(undefined);
  if (spawnSync(SHELL, ["-c", `command -v ${program}`], { stdio: "ignore" }).status === 0) return command;
  if (wanted !== undefined) warn(`PAGER names ${program}, which was not found`);
  return undefined;
}

/** -R shows colours; the user's own flags come after it and so outrank it. Without PAGER, an hl inside cannot loop. */
function pagerEnvironment({ PAGER: _own, ...env }: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return { LESSCHARSET: "utf-8", ...env, LESS: `-R ${env.LESS ?? "-F"}` };
}

export function startPager(): RunningPager | undefined {
  const command = chooseCommand(process.env.PAGER);
  if (command === undefined) return undefined;
  const child = spawn(SHELL, ["-c", `trap : INT QUIT; ${command}`], {
    stdio: ["pipe", "inherit", "inherit"],
    env: pagerEnvironment(process.env),
  });
  const ended = new Promise<number | null>((resolve) => child.on("exit", resolve).on("error", () => resolve(null)));
  // hl writes without the event loop, and Node shows a pipe's descriptor nowhere else.
  const descriptor = (child.stdin as { _handle?: { fd?: number } } | null)?._handle?.fd ?? -1;
  if (child.pid === undefined || descriptor < 0) {
    child.kill();
    return undefined;
  }
  // Ctrl-C is the pager's to handle. If hl ended first, the shell would take the terminal from under it.
  let wasInterrupted = false;
  for (const signal of ["SIGINT", "SIGQUIT"]) process.on(signal, () => (wasInterrupted = true));
  return {
    descriptor,
    async finish(): Promise<string | undefined> {
      child.stdin.destroy();
      const status = await ended;
      if (!status || status > LAST_OWN_STATUS || wasInterrupted) return undefined;
      return `the pager "${command}" failed with status ${status}; --no-pager does without it`;
    },
  };
}
