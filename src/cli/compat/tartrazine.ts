// hl as tartrazine. The flags and defaults are its own; the markup is hl's.

import { basename } from "node:path";
import { HlError } from "../../errors.js";
import { type FormatEntry, terminalEntry } from "../../format/formats.js";
import { openCatalog } from "../job.js";
import { parseArguments } from "../parse-arguments.js";
import type { Request } from "../request.js";
import { VERSION } from "../version.js";
import { lines } from "./listings.js";
import { TARTRAZINE_OPTIONS } from "./options.js";
import { answering, formatsNamed, ownOptions, usage } from "./peer.js";
import { translate } from "./translate.js";

const TABLE = {
  ...ownOptions("format", "lexer", "output", "line-numbers", "template", "list-lexers", "list-formatters", "help"),
  ...TARTRAZINE_OPTIONS,
  css: { help: "write the stylesheet to THEME.css" },
  version: { short: "v", help: "print the version" },
} as const;
const FORMATS: readonly FormatEntry[] = [terminalEntry(24), ...formatsNamed("html json svg png jpeg webp highlights")];

export function readTartrazine(args: string[]): Request {
  const { options, files } = parseArguments(args, TABLE);
  if (options.help) return usage("tartrazine FILE -f FORMAT [options]", TABLE);
  if (options.version) return answering(`${VERSION}\n`);
  if (options["list-lexers"])
    return answering(
      lines(
        openCatalog({})
          .list()
          .map(({ key }) => key),
      ),
    );
  if (options["list-formatters"]) return answering(lines(FORMATS.map(({ name }) => name)));
  const { t = "default-dark", css, standalone, template } = options;
  const output = css ? `${basename(t)}.css` : options.output;
  const fragment = !standalone && template === undefined;
  const request = translate({ options: { ...options, t, output, fragment }, files }, FORMATS);
  if (request.answer === undefined && !css && (files.length !== 1 || options.format === undefined)) {
    throw new HlError("tartrazine takes one FILE and -f FORMAT");
  }
  return request;
}
