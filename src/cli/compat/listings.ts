// The other tools' questions, answered in their layouts with hl's own lexers, styles and formats.

import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { LexerSummary } from "../../catalog/built-in.js";
import { DETECTION_PREFIX, detectLexer } from "../../catalog/detect/detect.js";
import { fileError } from "../../catalog/files.js";
import { makeFolder } from "../../catalog/make-folder.js";
import { requireStyle, styleNames } from "../../catalog/styles.js";
import { HlError, UsageError, unknownName } from "../../errors.js";
import { FILTER_NAMES } from "../../format/filters/filters.js";
import { type FormatEntry, requireFormat } from "../../format/formats.js";
import { Input } from "../input.js";
import { openCatalog } from "../job.js";
import type { Options } from "../options.js";
import { type Request, StatusError } from "../request.js";
import { VERSION } from "../version.js";

export const PYGMENTS_BANNER = `Pygments version 2.20.0, as provided by hl ${VERSION}.\n`;

interface Item {
  title: string;
  names: readonly string[];
  summary: string;
  filenames?: readonly string[];
  json: object;
}

const KINDS = ["lexer", "formatter", "filter", "style"] as const;
type Kind = (typeof KINDS)[number];

export function lines(items: readonly string[]): string {
  return items.map((item) => `${item}\n`).join("");
}

function namesOf({ key, aliases }: LexerSummary): string[] {
  return [...new Set([key, ...aliases])];
}

function itemsOf(kind: Kind, options: Options, formats: readonly FormatEntry[]): Item[] {
  const simple = (title: string, doc: string): Item => ({ title, names: [title], summary: doc, json: { doc } });
  if (kind === "filter") return Object.entries(FILTER_NAMES).map(([name, summary]) => simple(name, summary));
  if (kind === "style") return styleNames().map((name) => simple(name, ""));
  if (kind === "formatter") {
    return formats
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, aliases = [], summary, extensions = [] }) => {
        const [names, filenames] = [[name, ...aliases], extensions.map((extension) => `*${extension}`)];
        return { title: name, names, summary, filenames, json: { aliases: names, filenames, doc: summary } };
      });
  }
  return openCatalog(options)
    .list()
    .map((lexer) => {
      const { name, filenames, mimeTypes } = lexer;
      const names = namesOf(lexer);
      return {
        title: name,
        names,
        summary: name,
        filenames,
        json: { aliases: names, filenames, mimetypes: mimeTypes },
      };
    });
}

function describe({ summary, filenames }: Item): string {
  if (!filenames) return summary;
  return `${summary} ${filenames.length > 0 ? `(filenames ${filenames.join(", ")})` : ""}`;
}

function pygmentsList({ options, files }: Request, formats: readonly FormatEntry[]): string {
  const kinds = (files.length > 0 ? files : KINDS).map((word) => {
    const kind = KINDS.find((each) => each === word.replace(/s$/, ""));
    if (kind) return kind;
    throw new StatusError(`-L takes lexers, formatters, filters or styles, not "${word}"`, 2);
  });
  const items = (kind: Kind): Item[] => itemsOf(kind, options, formats);
  if (options.json) {
    const byTitle = (kind: Kind): object => Object.fromEntries(items(kind).map(({ title, json }) => [title, json]));
    return JSON.stringify(Object.fromEntries(kinds.map((kind) => [`${kind}s`, byTitle(kind)])));
  }
  const sections = kinds.map((kind) => {
    const heading = `${kind[0].toUpperCase()}${kind.slice(1)}s:`;
    const entries = items(kind).map((item) => `* ${item.names.join(", ")}:\n    ${describe(item)}`);
    return lines(["", heading, "~".repeat(heading.length), ...entries]);
  });
  return PYGMENTS_BANNER + sections.join("");
}

function pygmentsHelp({ options, files }: Request, formats: readonly FormatEntry[]): string {
  const [kind, name] = files;
  if (files.length !== 2 || (kind !== "lexer" && kind !== "formatter" && kind !== "filter")) {
    throw new StatusError("-H takes lexer, formatter or filter, and a name", 2);
  }
  const items = itemsOf(kind, options, formats);
  const item = items.find(({ names }) => names.includes(name.toLowerCase()));
  if (!item)
    throw unknownName(
      kind,
      name,
      items.flatMap(({ names }) => names),
    );
  const optionNames = kind === "formatter" ? requireFormat(name, formats).load().optionNames : [];
  const accepted = optionNames.length > 0 ? [`Options: ${optionNames.join(", ")}`] : [];
  return lines([`Help on the ${item.title} ${kind}:`, describe(item).trim(), ...accepted]);
}

function chromaList(options: Options, formats: readonly FormatEntry[]): string {
  const lexers = openCatalog(options)
    .list()
    .flatMap((lexer) => {
      const facts = { aliases: namesOf(lexer), filenames: lexer.filenames, mimetypes: lexer.mimeTypes };
      const known = Object.entries(facts).filter(([, values]) => values.length > 0);
      return [`  ${lexer.name}`, ...known.map(([label, values]) => `    ${label}: ${values.join(" ")}`)];
    });
  const formatNames = formats.map(({ name }) => name).sort();
  return lines(["lexers:", ...lexers, "", `styles: ${styleNames().join(" ")}`, `formatters: ${formatNames.join(" ")}`]);
}

function themeList({ "show-variants": showsTwins, "list-variant-themes": onlyTwins }: Options): string {
  if (!showsTwins && !onlyTwins) return lines(styleNames());
  return lines(
    styleNames().flatMap((name) => {
      const { dark, counterpart } = requireStyle(name);
      if (onlyTwins) return counterpart ? [name] : [];
      return counterpart ? `${name} (${dark ? "light" : "dark"}: ${counterpart})` : name;
    }),
  );
}

function extensionList(name: string, options: Options): string {
  const catalog = openCatalog(options);
  catalog.requireLexer(name);
  const wanted = catalog.findEntry(name)?.key;
  const lexer = catalog.list().find(({ key }) => key === wanted);
  if (!lexer) throw new UsageError(`--list-extensions takes the name of one language, not "${name}"`);
  return lines([lexer.filenames.join(", ")]);
}

function copyLexers(folder: string, options: Options): string {
  const catalog = openCatalog(options);
  const files = catalog.list().flatMap(({ key }) => catalog.findEntry(key)?.file ?? []);
  try {
    makeFolder(folder);
    for (const file of files) copyFileSync(file, join(folder, basename(file)));
  } catch (error) {
    throw fileError(folder, error);
  }
  return "";
}

function languageOf(path: string | undefined, head: string, options: Options): string {
  return lines([detectLexer(openCatalog(options), { path, head: () => head }).entry.key]);
}

function headOfStandardInput(): string {
  const input = new Input("-");
  input.head(DETECTION_PREFIX);
  return input.headText(DETECTION_PREFIX);
}

/** The answer, if one of the other tools' flags asks a question. */
export function answerPeerQuestion(request: Request, formats: readonly FormatEntry[]): string | undefined {
  const { options } = request;
  if (options.x) throw new HlError("-x: hl cannot run Python plug-ins; -l takes a lexer in Chroma's XML");
  if (options.profile !== undefined) throw new HlError("--profile: run hl under node --cpu-prof instead");
  if (options.L) return pygmentsList(request, formats);
  if (options.H) return pygmentsHelp(request, formats);
  if (options.N !== undefined) return languageOf(options.N, "", options);
  if (options.C) return languageOf(undefined, headOfStandardInput(), options);
  if (options.list) return chromaList(options, formats);
  if (options.xml !== undefined) return copyLexers(options.xml, options);
  if (options["list-themes"] || options["list-variant-themes"]) return themeList(options);
  return options["list-extensions"] === undefined ? undefined : extensionList(options["list-extensions"], options);
}
