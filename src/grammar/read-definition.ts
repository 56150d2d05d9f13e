// XML → Definition.

import { HlError } from "../errors.js";
import type { Flags } from "../regex/syntax.js";
import { didYouMean } from "../suggest.js";
import { findTokenType, TOKEN_TYPES, typeNumber } from "../token/types.js";
import {
  type Definition,
  type Emitter,
  LexerError,
  type LexerNames,
  type Mutator,
  type RuleDefinition,
  type RuleSite,
  type SpanEmitter,
} from "./definition.js";
import { attribute, readXml, type XmlElement } from "./xml.js";

const EMITTERS = ["token", "using", "usingself", "bygroups", "usingbygroup"];
const MUTATORS = ["push", "pop", "combined", "mutators", "include"];

export function readDefinition(xml: string, file: string): Definition {
  const lexer = readXml(xml, file);
  if (lexer.name !== "lexer") throw new HlError(`${file}:${lexer.line}: expected <lexer>, found <${lexer.name}>`);
  const config = childrenNamed(lexer, "config")[0] ?? { ...lexer, children: [] };
  const isOn = (name: string): boolean => isTrue(texts(config, name).at(-1));
  const flags: Flags = {
    ignoreCase: isOn("case_insensitive"),
    dotAll: isOn("dot_all"),
    multiline: !isOn("not_multiline"),
  };
  const states = new Map<string, RuleDefinition[]>();
  for (const element of childrenNamed(lexer, "rules").flatMap((rules) => childrenNamed(rules, "state"))) {
    const state = attribute(element, "name") ?? "";
    const read = (rule: XmlElement, i: number): RuleDefinition =>
      readRule(rule, { file, line: rule.line, state, rule: i + 1 }, flags);
    states.set(state, childrenNamed(element, "rule").map(read));
  }
  return {
    file,
    names: readNames(config, flags),
    ensureNewline: isOn("ensure_nl"),
    rootLexer: texts(config, "root_lexer").at(-1)?.trim(),
    parents: childrenNamed(config, "extends").map((parent) => ({
      lexer: parent.text.trim(),
      replaced: attribute(parent, "replace")?.match(/\S+/g) ?? [],
    })),
    states,
  };
}

function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name);
}

function texts(element: XmlElement, name: string): string[] {
  return childrenNamed(element, name).map((child) => child.text);
}

function isTrue(text: string | undefined): boolean {
  return /^(true|t|1)$/i.test(text?.trim() ?? "");
}

function readNames(config: XmlElement, { ignoreCase }: Flags): LexerNames {
  const analyse = childrenNamed(config, "analyse").at(-1);
  return {
    name: texts(config, "name").at(-1) ?? "",
    aliases: texts(config, "alias"),
    filenames: texts(config, "filename"),
    aliasFilenames: texts(config, "alias_filename"),
    mimeTypes: texts(config, "mime_type"),
    interpreters: texts(config, "interpreter"),
    linguist: texts(config, "linguist").at(-1),
    priority: Number(texts(config, "priority").at(-1)) || 1,
    analyse: analyse && {
      first: isTrue(attribute(analyse, "first")),
      ignoreCase,
      patterns: childrenNamed(analyse, "regex").map((regex) => ({
        pattern: attribute(regex, "pattern") ?? "",
        score: Number(attribute(regex, "score")) || 0,
      })),
    },
  };
}

function readRule(element: XmlElement, site: RuleSite, flags: Flags): RuleDefinition {
  const [emitter, secondEmitter] = element.children.filter(({ name }) => EMITTERS.includes(name));
  const [mutator, secondMutator] = element.children.filter(({ name }) => MUTATORS.includes(name));
  const unknown = element.children.find(({ name }) => !EMITTERS.includes(name) && !MUTATORS.includes(name));
  if (unknown) {
    const hint = didYouMean(unknown.name, [...EMITTERS, ...MUTATORS]);
    throw new LexerError(site, `unknown element <${unknown.name}>${hint}`);
  }
  if (secondEmitter) throw new LexerError(site, `two emitters, <${emitter.name}> and <${secondEmitter.name}>`);
  if (secondMutator) {
    throw new LexerError(site, `two mutators, <${mutator.name}> and <${secondMutator.name}>; wrap them in <mutators>`);
  }
  if (mutator?.name === "include") {
    return { site, flags, pattern: "", mutators: [], include: attribute(mutator, "state") ?? "" };
  }
  return {
    site,
    flags,
    pattern: attribute(element, "pattern") ?? "",
    emitter: emitter && readEmitter(emitter, site),
    mutators: mutator ? readMutators(mutator, site) : [],
  };
}

function readEmitter(element: XmlElement, site: RuleSite): Emitter {
  const readAll = (parent: XmlElement | undefined): SpanEmitter[] =>
    parent?.children.map((child) => readSpanEmitter(child, site)) ?? [];
  if (element.name === "bygroups") return { kind: "bygroups", emitters: readAll(element) };
  if (element.name !== "usingbygroup") return readSpanEmitter(element, site);
  return {
    kind: "usingbygroup",
    emitters: readAll(childrenNamed(element, "emitters")[0]),
    nameGroup: readCount(texts(element, "sublexer_name_group")[0], "<sublexer_name_group>", site),
    codeGroup: readCount(texts(element, "code_group")[0], "<code_group>", site),
  };
}

function readSpanEmitter(element: XmlElement, site: RuleSite): SpanEmitter {
  if (element.name === "using") return { kind: "using", lexer: attribute(element, "lexer") ?? "" };
  if (element.name === "usingself") return { kind: "usingself", state: attribute(element, "state") || "root" };
  if (element.name !== "token") throw new LexerError(site, `<${element.name}> cannot be the emitter of a group`);
  const name = attribute(element, "type") ?? "";
  const type = findTokenType(name);
  if (type) return { kind: "token", type: typeNumber(type) };
  const hint = didYouMean(findTokenType(`Literal${name}`) ?? name, TOKEN_TYPES);
  throw new LexerError(site, `unknown token type "${name}"${hint}`);
}

function readMutators(element: XmlElement, site: RuleSite): Mutator[] {
  const states = element.attributes.filter(([name]) => name === "state").map(([, value]) => value);
  switch (element.name) {
    case "mutators":
      return element.children.flatMap((child) => readMutators(child, site));
    case "pop":
      return [{ kind: "pop", depth: readCount(attribute(element, "depth") ?? "0", "depth", site) }];
    case "combined":
      return [{ kind: "combined", states }];
    case "push":
      if (states.length === 0) return [{ kind: "push" }];
      return states.map((state) => (state === "#pop" ? { kind: "pop", depth: 1 } : { kind: "push", state }));
    default:
      throw new LexerError(site, `<${element.name}> cannot stand in <mutators>`);
  }
}

function readCount(text: string | undefined, what: string, site: RuleSite): number {
  if (text !== undefined && /^\s*\d{1,9}\s*$/.test(text)) return Number(text);
  throw new LexerError(site, `${what} must be a whole number`);
}
