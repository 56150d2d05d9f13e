// Makes the files of a build, one at a time. Each thread has a maker of its own.

import type { Entry } from "../../documents/manifest.js";
import { OutFolder } from "../../documents/out-folder.js";
import { rootOf, urlOf } from "../../documents/page-names.js";
import type { PageTemplate, Rendered, Variables } from "../../documents/template.js";
import type { SourceFile } from "../../documents/walk.js";
import { HlError } from "../../errors.js";
import { escapeLabel, pageFrame } from "../../format/native/html.js";
import { pageRules, stylesheet } from "../../format/native/stylesheet.js";
import { Input } from "../input.js";
import type { Job } from "../job.js";
import { Source } from "../source.js";
import { findInSource } from "./findings.js";
import { codeOf, fileVariables, styleVariables } from "./page.js";

export interface Task {
  /** In the build's folder. */
  name: string;
  isOwned: boolean;
  file: SourceFile;
}

export interface Result {
  name: string;
  /** Absent after a failure. */
  entry?: Entry;
  isChanged?: boolean;
  failure?: string;
}

export interface IndexItem {
  /** Of the source. */
  path: string;
  page: string;
  language?: string;
}

/** Without `content`, the source gets no file. */
interface Product extends Pick<Entry, "language" | "findings"> {
  content?: Rendered;
}

export const INDEX = "index.html";
export const STYLESHEET = "hl.css";

export class Maker {
  private readonly folder: OutFolder;
  private template: PageTemplate | undefined;
  private produce: (input: Input, task: Task) => Product = (input, task) => this.page(input, task);

  private constructor(private readonly job: Job) {
    this.folder = new OutFolder(job.options["out-dir"] as string);
  }

  static async create(job: Job): Promise<Maker> {
    const maker = new Maker(job);
    const { template, check, "code-blocks": isForBlocks } = job.options;
    if (template !== undefined)
      maker.template = new (await import("../../documents/template.js")).PageTemplate(template);
    if (!isForBlocks) return maker;
    const { chosenKind, documentReader, kindByName } = await import("./document.js");
    const chosen = chosenKind(job);
    const read = await documentReader(job);
    maker.produce = (input) => {
      const kind = kindByName(input.path);
      const document = kind && read(input, chosen ?? kind);
      if (document)
        return { content: (sink) => document.write(sink), findings: check ? document.findings() : undefined };
      // A site needs its pictures and scripts too.
      const content: Rendered = (sink) => {
        for (const chunk of input.chunks()) sink(chunk);
      };
      return { content };
    };
    return maker;
  }

  /** The lexers and templates that it has read, with their checksums. */
  get dependencies(): [string, string][] {
    return [...this.job.catalog.sources, ...(this.template?.sources ?? [])];
  }

  make(task: Task): Result {
    let input: Input | undefined;
    try {
      return this.save(task.name, task.isOwned, task.file.stamp, () => {
        input = new Input(task.file.path);
        return this.produce(input, task);
      });
    } finally {
      input?.close();
    }
  }

  makeStylesheet(isOwned: boolean, stamp: string): Result {
    const { settings, options } = this.job;
    const css =
      (options["code-blocks"] ? "" : pageRules(settings)) + (settings.inlineStyles ? "" : stylesheet(settings));
    return this.save(STYLESHEET, isOwned, stamp, () => ({ content: (sink) => sink(css) }));
  }

  makeIndex(isOwned: boolean, stamp: string, title: string, items: IndexItem[]): Result {
    const links = items.map(({ path, page }) => `<li><a href="${urlOf(page)}">${escapeLabel(path)}</a></li>\n`);
    const body: Rendered = (sink) => sink(`<ul>\n${links.join("")}</ul>\n`);
    const files = items.map(({ path, page, language }) => ({ ...fileVariables(path, language), url: urlOf(page) }));
    return this.save(INDEX, isOwned, stamp, () => ({ content: this.frame(INDEX, title, body, { files }) }));
  }

  private save(name: string, isOwned: boolean, source: string, produce: () => Product): Result {
    try {
      const { content, ...facts } = produce();
      if (!content) return { name, entry: { source } };
      const { isChanged, ...written } = this.folder.write(name, isOwned, content);
      return { name, entry: { source, ...written, ...facts }, isChanged };
    } catch (error) {
      if (!(error instanceof HlError)) throw error;
      return { name, failure: error.message };
    }
  }

  private page(input: Input, { name, file }: Task): Product {
    const source = new Source(input, this.job);
    if (source.isBinary) return {};
    const lexer = source.lexer();
    const job = { ...this.job, lexer };
    const language = lexer.machine.name;
    const findings = job.options.check ? findInSource(file.path, job) : undefined;
    if (job.format.name !== "html" || job.options.fragment)
      return { content: codeOf(source, job, {}), language, findings };
    const part = { ...fileVariables(file.name, language), body: codeOf(source, job, { fragment: true }) };
    return { content: this.frame(name, file.name, part.body, { ...part, files: [part] }), language, findings };
  }

  private frame(name: string, title: string, body: Rendered, variables: Variables): Rendered {
    const { job, template } = this;
    const root = rootOf(name);
    const isIndex = name === INDEX;
    if (template) {
      const site = { title, body, root, stylesheet: root + STYLESHEET, is_index: isIndex };
      return (sink) => template.render({ ...styleVariables(job), ...variables, ...site }, sink);
    }
    const navigation = isIndex
      ? ""
      : `<nav><a href="${root}${INDEX}">${escapeLabel(job.options.title || "Index")}</a></nav>`;
    const [head, tail] = pageFrame({ ...job.settings, title }, root + STYLESHEET, navigation);
    return (sink) => {
      sink(head);
      body(sink);
      sink(tail);
    };
  }
}
