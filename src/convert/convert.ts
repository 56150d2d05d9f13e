// Pygments' declarative lexers → Chroma XML.
//
// A converted lexer embeds converted ones, even of languages that hl has, so that its tokens are Pygments' throughout.
// Such a part gets a name of its own and no file patterns. A part that cannot be converted is left to hl's own lexer,
// or plain if there is none.

import { HlError } from "../errors.js";
import type { Pygments, PygmentsLexer } from "./pygments.js";
import { escapeXml, writeStates } from "./write-states.js";

/** Under a plain name, a converted file could replace a user's own, or a lexer that a later hl has built in. */
const KEY_ENDING = ".pygments";
export const FILE_ENDING = `${KEY_ENDING}.xml`;

export interface Conversion {
  /** Each file's XML by its name. */
  files: Map<string, string>;
  /** The names of the languages by their files. The other files are their parts. */
  converted: Map<string, string>;
  skipped: string[];
  failed: [key: string, problem: string][];
  /** Languages with a part that could not be converted. */
  approximate: string[];
}

/** `has` says whether there is a lexer of that name already. */
export function convertLexers(pygments: Pygments, has: (name: string) => boolean): Conversion {
  const converter = new Converter(pygments, has);
  const result: Conversion = { files: new Map(), converted: new Map(), skipped: [], failed: [], approximate: [] };
  pygments.lexers.forEach((lexer, number) => {
    if (!lexer.isListed) return;
    const name = nameOf(lexer);
    if (has(name)) {
      result.skipped.push(name);
      return;
    }
    const problem = converter.problemOf(number);
    if (problem) {
      result.failed.push([name, problem]);
      return;
    }
    const main = converter.fileOf(number, ["root"]);
    const parts = new Set([main]);
    for (const part of parts) for (const other of part.needs) parts.add(other);
    for (const { key, xml } of parts) result.files.set(key + FILE_ENDING, xml);
    result.converted.set(main.key + FILE_ENDING, name);
    if ([...parts].some(({ borrows }) => borrows)) result.approximate.push(name);
  });
  return result;
}

function nameOf({ aliases, name }: PygmentsLexer): string {
  return (aliases[0] ?? name).toLowerCase();
}

function elements(name: string, texts: string[]): string {
  return texts.map((text) => `    <${name}>${escapeXml(text)}</${name}>\n`).join("");
}

function namesXml(lexer: PygmentsLexer): string {
  const globs = lexer.filenames.map((glob) => glob.replaceAll("[!", "[^"));
  // Pygments' usual priority is 0, and Chroma's is 1.
  const priority = lexer.priority === 0 ? [] : [`${Math.max(0.01, 1 + lexer.priority)}`];
  const lists = { name: [lexer.name], alias: lexer.aliases, filename: globs, mime_type: lexer.mimeTypes, priority };
  return Object.entries(lists)
    .map(([name, texts]) => elements(name, texts))
    .join("");
}

interface ConvertedFile {
  key: string;
  /** What `<using>` finds it by. */
  name: string;
  xml: string;
  needs: ConvertedFile[];
  borrows: boolean;
}

class Converter {
  private readonly files = new Map<string, ConvertedFile>();
  private readonly keys = new Set<string>();
  private readonly problems = new Map<number, string | undefined>();

  constructor(
    private readonly pygments: Pygments,
    private readonly has: (name: string) => boolean,
  ) {}

  /** Why a lexer cannot be converted, if so. */
  problemOf(number: number): string | undefined {
    if (!this.problems.has(number)) {
      // Lexers may embed each other.
      this.problems.set(number, undefined);
      try {
        this.fileOf(number, ["root"]);
      } catch (error) {
        if (!(error instanceof HlError)) throw error;
        this.problems.set(number, error.message);
      }
    }
    return this.problems.get(number);
  }

  fileOf(number: number, stack: string[]): ConvertedFile {
    const identity = `${number} ${stack.join(" ")}`;
    const known = this.files.get(identity);
    if (known) return known;
    const lexer = this.pygments.lexers[number];
    const name = nameOf(lexer);
    const isLanguage = lexer.isListed && identity === `${number} root` && !this.has(name);
    const key = this.freeKey(isLanguage ? name : `pygments-${name}`);
    const file: ConvertedFile = { key, name: isLanguage ? name : key, xml: "", needs: [], borrows: false };
    this.files.set(identity, file);
    const { config, states } = this.bodyXml(number, stack, file);
    file.xml =
      `<!-- Converted by hl from Pygments ${this.pygments.version}, whose licence applies. Converting again replaces it. -->\n` +
      `<lexer>\n  <config>\n${isLanguage ? namesXml(lexer) : elements("name", [key])}` +
      `${elements("ensure_nl", [`${lexer.ensuresNewline}`])}${config}  </config>\n` +
      `  <rules>\n${states}  </rules>\n</lexer>\n`;
    return file;
  }

  private freeKey(name: string): string {
    const plain = name.replace(/[^\w+#.-]|^\./g, "_");
    let key = plain;
    for (let count = 2; this.keys.has(key); count++) key = `${plain}-${count}`;
    this.keys.add(key);
    return key;
  }

  private bodyXml(number: number, stack: string[], file: ConvertedFile): { config: string; states: string } {
    const { body } = this.pygments.lexers[number];
    if ("problem" in body) throw new HlError(body.problem);
    if ("rules" in body) {
      const nameLexer = (other: number, start: string[]): string | undefined =>
        other === number ? undefined : this.embed(other, start, file);
      return { config: "", states: writeStates(body, stack, nameLexer) };
    }
    const language = this.pygments.lexers[body.language];
    if (this.problemOf(body.language) || !("rules" in language.body)) {
      throw new HlError(`it is built on ${language.name}, which needs Python code`);
    }
    const outer = this.pygments.lexers[body.root];
    if (this.problemOf(body.root) && !this.has(nameOf(outer))) {
      throw new HlError(`it is built on ${outer.name}, which needs Python code`);
    }
    const parent = this.fileOf(body.language, ["root"]);
    file.needs.push(parent);
    const root = this.embed(body.root, ["root"], file);
    return { config: elements("extends", [parent.key + KEY_ENDING]) + elements("root_lexer", [root]), states: "" };
  }

  private embed(number: number, stack: string[], host: ConvertedFile): string {
    const lexer = this.pygments.lexers[number];
    if (this.problemOf(number)) {
      host.borrows = true;
      return this.has(nameOf(lexer)) ? nameOf(lexer) : "text";
    }
    const part = this.fileOf(number, stack);
    host.needs.push(part);
    return part.name;
  }
}
