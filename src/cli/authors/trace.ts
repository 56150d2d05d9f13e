// --trace: a line for each token, with the state and the rule that made it.

import { readGrammar } from "../../catalog/compile.js";
import { describeMoves, ruleName, rulePlace } from "../../dump/rules.js";
import { createTracer, type Step } from "../../dump/trace.js";
import type { Rule } from "../../grammar/grammar.js";
import { createDecoder } from "../../input/decoder.js";
import { numberedRules } from "../../machine/build-machine.js";
import type { Writer } from "../../token/stream.js";
import { eachInput, type Tally } from "../each-input.js";
import { binaryNotice } from "../highlight-files.js";
import type { Job } from "../job.js";
import { warn } from "../messages.js";
import type { Output } from "../output.js";
import { Source } from "../source.js";
import { printLine } from "./lines.js";

function stepPrinter(
  prefix: string,
  rules: Rule[],
  { lines }: Job,
  output: Output,
): Writer<Step> & { isDone(): boolean } {
  const [first, last] = lines ?? [1, Infinity];
  let line = 1;
  let column = 1;
  return {
    write({ type, value, state, rule: number, endsMatch }: Step): void {
      const rule = number === undefined ? undefined : rules[number];
      const place = `${prefix}${line}:${column}`;
      const startLine = line;
      for (const character of value) [line, column] = character === "\n" ? [line + 1, 1] : [line, column + 1];
      const endLine = value.endsWith("\n") ? line - 1 : line;
      if (endLine < first || startLine > last) return;
      printLine(
        output,
        place,
        state || "(no state)",
        rule ? `${ruleName(rule.site)} ${rulePlace(rule.site)}` : "(no rule)",
        value ? type : "-",
        JSON.stringify(value),
        ...(rule && endsMatch ? describeMoves(rule.moves) : []),
      );
    },
    end: () => {},
    isDone: () => line > last,
  };
}

export function traceFiles(files: string[], job: Job, output: Output): Tally {
  return eachInput(files, output, (input) => {
    const source = new Source(input, job);
    if (source.isBinary) throw binaryNotice(input);
    const lexer = source.lexer();
    const rules = numberedRules(readGrammar(job.catalog.fileOf(lexer)).grammar);
    const printer = stepPrinter(files.length > 1 ? `${input.path}:` : "", rules, job, output);
    const tracer = createTracer(lexer, printer, (message) => warn(`${input.name}: ${message}`));
    const decoder = createDecoder(source.encoding, tracer);
    for (const chunk of input.chunks()) {
      decoder.write(chunk);
      output.flush();
      if (printer.isDone()) break;
    }
    decoder.end();
  });
}
