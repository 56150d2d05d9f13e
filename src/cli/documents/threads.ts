// Shares tasks among threads. The main thread works too, and each takes the next task when it is free, so a
// worker that starts late costs nothing.

import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import type { Options } from "../options.js";
import type { Maker, Result, Task } from "./maker.js";

export interface Outcome {
  results: Result[];
  dependencies: [string, string][];
}

export interface Assignment {
  options: Options;
  tasks: Task[];
  /** Shared memory: how many tasks have been taken. */
  taken: Int32Array;
}

/** Opening, creating and closing take about as long as this many bytes do. */
const BYTES_PER_FILE = 8 << 10;
/** A thread has to start, load its lexers and warm up, which less work than this does not repay. */
const BYTES_PER_THREAD = 12 << 20;
const MOST_THREADS = 8;

export function threadCount(tasks: readonly Task[], cores: () => number): number {
  const work = tasks.reduce((sum, { file }) => sum + file.size + BYTES_PER_FILE, 0);
  const useful = Math.min(Math.floor(work / BYTES_PER_THREAD), tasks.length, MOST_THREADS);
  return useful < 2 ? 1 : Math.min(useful, cores());
}

export function takeTasks({ tasks, taken }: Assignment, maker: Maker, show?: (count: number) => void): Outcome {
  const results: Result[] = [];
  for (let next = Atomics.add(taken, 0, 1); next < tasks.length; next = Atomics.add(taken, 0, 1)) {
    show?.(next);
    results.push(maker.make(tasks[next]));
  }
  return { results, dependencies: maker.dependencies };
}

function startWorker(workerData: Assignment): Worker {
  const threads = require("node:worker_threads") as typeof import("node:worker_threads");
  return new threads.Worker(join(import.meta.dirname, "worker.cjs"), { workerData });
}

export async function runTasks(
  tasks: Task[],
  options: Options,
  maker: Maker,
  show: (count: number) => void,
): Promise<Outcome> {
  const threads = threadCount(tasks, () => (require("node:os") as typeof import("node:os")).availableParallelism());
  const assignment: Assignment = { options, tasks, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const workers = Array.from({ length: threads - 1 }, () => startWorker(assignment));
  try {
    return await new Promise((resolve, reject) => {
      let all: Outcome = { results: [], dependencies: [] };
      const gather = ({ results, dependencies }: Outcome): void => {
        all = { results: all.results.concat(results), dependencies: all.dependencies.concat(dependencies) };
        if (all.results.length === tasks.length) resolve(all);
      };
      for (const worker of workers) worker.on("message", gather).on("error", reject);
      gather(takeTasks(assignment, maker, show));
    });
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
