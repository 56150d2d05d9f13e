import { UsageError } from "../../errors.js";
import type { Tally } from "../each-input.js";
import type { Job } from "../job.js";
import type { Output } from "../output.js";

export async function runAuthorTool(_files: string[], _job: Job, _output: Output): Promise<Tally> {
  throw new UsageError("this option is not available yet");
}
