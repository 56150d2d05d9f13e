// A worker thread of a build. It is a bundle of its own.

import { parentPort, workerData } from "node:worker_threads";
import { planJob } from "../job.js";
import { Maker } from "./maker.js";
import { type Assignment, takeTasks } from "./threads.js";

const assignment: Assignment = workerData;
void Maker.create(planJob(assignment.options, false)).then((maker) =>
  parentPort?.postMessage(takeTasks(assignment, maker)),
);
