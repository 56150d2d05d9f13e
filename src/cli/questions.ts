// The options that ask about hl or about the inputs, instead of highlighting them.

import { styleNames } from "../catalog/styles.js";
import { withVisibleControls } from "../format/controls.js";
import { type FoundError, findErrors } from "../token/find-errors.js";
import { eachInput, type Tally } from "./each-input.js";
import { helpText } from "./help.js";
import { binaryNotice } from "./highlight-files.js";
import { ALL_FORMATS, type Job, openCatalog } from "./job.js";
import { report } from "./messages.js";
import type { Options } from "./options.js";
import type { Output } from "./output.js";
import { Source } from "./source.js";
import { VERSION } from "./version.js";

const LONGEST_QUOTE = 40;

function table(rows: string[][]): string {
  return rows.map((cells) => `${cells.map(withVisibleControls).join("\t")}\n`).join("");
}

/** The answer, if the options ask something that needs no input. */
export function answer(options: Options): string | undefined {
  if (options.help) return helpText();
  if (options.version) return `hl ${VERSION}\n`;
  if (options.completions !== undefined) {
    const { completions } = require("./manual/completions.js") as typeof import("./manual/completions.js");
    return completions(options.completions);
  }
  if (options["list-styles"]) return table(styleNames().map((name) => [name]));
  if (options["list-formatters"]) return table(ALL_FORMATS.map(({ name, summary }) => [name, summary]));
  if (!options["list-lexers"]) return undefined;
  const lexers = openCatalog(options).list();
  return table(lexers.map(({ key, name, aliases, filenames }) => [key, name, aliases.join(" "), filenames.join(" ")]));
}

export function detectFiles(files: string[], job: Job, output: Output): Tally {
  return eachInput(files, output, (input) => {
    const source = new Source(input, job);
    const { lexer } = job.options;
    const { entry, reason } =
      lexer === undefined ? source.detect() : { entry: job.catalog.findEntry(lexer), reason: "named by -l" };
    output.write(table([[input.path, entry?.key ?? lexer ?? "", reason]]));
  });
}

function describeError(path: string, { line, column, text }: FoundError): string {
  return `${path}:${line}:${column}: unexpected ${JSON.stringify(text.slice(0, LONGEST_QUOTE))}`;
}

export function checkFiles(files: string[], job: Job, output: Output): Tally {
  let findings = 0;
  const { expandFolders } = require("./documents/folders.js") as typeof import("./documents/folders.js");
  const paths = expandFolders(files, (message) => {
    report(message);
    findings++;
  });
  if (files.length > 0 && paths.length === 0) return { done: 1, failed: findings };
  const { done, failed } = eachInput(paths, output, (input) => {
    const source = new Source(input, job);
    if (source.isBinary && files.length > 0 && !files.includes(input.path)) return;
    if (source.isBinary) throw binaryNotice(input);
    const finder = findErrors((error) => {
      output.write(table([[(job.adjustments.describeError ?? describeError)(source.path ?? "-", error)]]));
      findings++;
    });
    source.lex(source.lexer(), finder);
  });
  return { done, failed: failed + findings };
}
