// Goes through the inputs. One that fails is named, and the others are still done.

import { HlError, UsageError } from "../errors.js";
import { Input } from "./input.js";
import { report } from "./messages.js";
import type { Output } from "./output.js";

export interface Tally {
  done: number;
  failed: number;
}

export function eachInput(
  files: string[],
  output: Pick<Output, "flush" | "isSameFile"> & Partial<Pick<Output, "pager">>,
  visit: (input: Input, index: number) => void,
): Tally {
  const tally: Tally = { done: 0, failed: 0 };
  for (const [index, path] of (files.length > 0 ? files : ["-"]).entries()) {
    let input: Input | undefined;
    try {
      input = new Input(path);
      if (output.isSameFile(input.stats)) throw new UsageError(`${input.name}: is both an input and the output`);
      output.pager?.expect(input);
      visit(input, index);
      tally.done++;
    } catch (error) {
      if (!(error instanceof HlError) || error instanceof UsageError) throw error;
      output.flush();
      report(error.message);
      tally.failed++;
    } finally {
      input?.close();
    }
  }
  return tally;
}
