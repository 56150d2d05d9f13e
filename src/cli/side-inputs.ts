// The files that options name are inputs too, and -o must not replace them.

import { statSync } from "node:fs";
import { UsageError } from "../errors.js";
import type { Output } from "./output.js";
import type { Request } from "./request.js";

function isOutput(path: string, output: Output): boolean {
  try {
    return output.isSameFile(statSync(path));
  } catch {
    // Whoever reads it names the cause.
    return false;
  }
}

export function protectSideInputs({ options, adjustments }: Request, output: Output): void {
  // A bare word, as in `-l python -o python`, is a name and not a file.
  const definitions = [options.lexer, options.style, options["dark-style"]].filter((name) => /[./]/.test(name ?? ""));
  const paths = [...definitions, options.template, options.config, adjustments?.settings?.options?.font_name];
  const path = paths.find((each) => each !== undefined && isOutput(each, output));
  if (path !== undefined) throw new UsageError(`${path}: is both an input and the output`);
}
