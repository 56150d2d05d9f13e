// A JavaScript RegExp → a pattern in the lexers' dialect that matches the same text.
//
// The dialects spell much alike and mean it differently (`\w`, `\b`, `.`, `$`, case), so nothing is passed through:
// every set is written out as code points.

import { type AST, parseRegExpLiteral } from "@eslint-community/regexpp";
import { type CharSet, complement, contains, EDGE, range, subtract, union, unionOf } from "../../regex/char-set.js";
import { PatternError } from "../../regex/cursor.js";
import { membersOf, withAllCases } from "../../regex/unicode.js";

type OneCharacter = AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass;

const DIGITS = range(0x30, 0x39);
const WORD = unionOf([DIGITS, range(0x41, 0x5a), range(0x5f), range(0x61, 0x7a)]);
const LINE_ENDS = unionOf([range(10), range(13), range(0x2028, 0x2029)]);
const SURROGATES = range(0xd800, 0xdfff);
const ASTRAL = range(0x10000, EDGE - 1);

export const NO_CHARACTER = "[^\\x{0}-\\x{10ffff}]";

function refuse(node: AST.Node, problem: string): never {
  throw new PatternError(`${node.raw} ${problem}`);
}

export function printCharacter(code: number): string {
  return `\\x{${code.toString(16)}}`;
}

function printSet(set: CharSet): string {
  let members = "";
  for (let i = 0; i < set.length; i += 2) members += `${printCharacter(set[i])}-${printCharacter(set[i + 1] - 1)}`;
  return members ? `[${members}]` : NO_CHARACTER;
}

function intersect(one: CharSet, other: CharSet): CharSet {
  return subtract(one, complement(other));
}

/** With no regard to case. */
function setOf(node: AST.Node, flags: AST.Flags): CharSet {
  const negateIf = (negate: boolean, set: CharSet): CharSet => (negate ? complement(set) : set);
  switch (node.type) {
    case "Character":
      return range(node.value);
    case "CharacterClassRange":
      return range(node.min.value, node.max.value);
    case "CharacterClass":
      return negateIf(node.negate, unionOf(node.elements.map((element) => setOf(element, flags))));
    case "ExpressionCharacterClass":
      return negateIf(node.negate, setOf(node.expression, flags));
    case "ClassIntersection":
      return intersect(setOf(node.left, flags), setOf(node.right, flags));
    case "ClassSubtraction":
      return subtract(setOf(node.left, flags), setOf(node.right, flags));
    case "CharacterSet":
      if (node.kind === "any") return complement(flags.dotAll ? [] : LINE_ENDS);
      if (node.kind === "digit" || node.kind === "word")
        return negateIf(node.negate, node.kind === "word" ? WORD : DIGITS);
      if (node.kind === "property" && node.strings) break;
      return negateIf(node.negate, membersOf(node.raw.replace(/^\\[SP]/, (start) => start.toLowerCase())));
  }
  return refuse(node, "matches strings, which a class cannot do here");
}

/** Which cases JavaScript joins depends on the flags, so its own engine is asked about each doubtful character. */
function withCases(set: CharSet, source: string, flags: AST.Flags): CharSet {
  if (!flags.ignoreCase) return set;
  const doubtful = intersect(withAllCases(set), withAllCases(complement(set)));
  const judge = new RegExp(source, flags.raw.replace(/[^iuv]/g, ""));
  const accepted: CharSet[] = [];
  for (let i = 0; i < doubtful.length; i += 2) {
    for (let code = doubtful[i]; code < doubtful[i + 1]; code++) {
      if (judge.test(String.fromCodePoint(code))) accepted.push(range(code));
    }
  }
  return union(subtract(set, doubtful), unionOf(accepted));
}

function canBeEmpty(node: AST.Node): boolean {
  if (node.type === "Alternative") return node.elements.every(canBeEmpty);
  if (node.type === "Quantifier") return node.min === 0 || canBeEmpty(node.element);
  if (node.type === "Group" || node.type === "CapturingGroup") return node.alternatives.some(canBeEmpty);
  return node.type === "Assertion" || node.type === "Backreference";
}

/** JavaScript refuses an empty turn of a loop and tries the body's next choice; this engine ends the loop. */
function prefersEmpty(node: AST.Node): boolean {
  if (!canBeEmpty(node)) return false;
  if (node.type === "Alternative") return node.elements.some(prefersEmpty);
  if (node.type === "Quantifier") return (!node.greedy && node.min < node.max) || prefersEmpty(node.element);
  if (node.type !== "Group" && node.type !== "CapturingGroup") return false;
  return node.alternatives.slice(0, -1).some(canBeEmpty) || node.alternatives.some(prefersEmpty);
}

function ancestorsOf({ parent }: AST.Node): AST.Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

class Translator {
  private readonly groups: AST.CapturingGroup[] = [];
  private readonly isUnicode: boolean;

  constructor(private readonly flags: AST.Flags) {
    this.isUnicode = flags.unicode || flags.unicodeSets;
  }

  choice({ alternatives }: { alternatives: AST.Alternative[] }): string {
    return alternatives.map(({ elements }) => this.sequence(elements)).join("|");
  }

  private sequence(elements: AST.Element[]): string {
    const unit = (i: number): number => {
      const element = elements[i];
      return element?.type === "Character" ? element.value : 0;
    };
    let text = "";
    for (let i = 0; i < elements.length; i++) {
      const isPair = unit(i) >> 10 === 0x36 && unit(i + 1) >> 10 === 0x37;
      text += isPair
        ? printCharacter(String.fromCharCode(unit(i), unit(++i)).codePointAt(0) as number)
        : this.element(elements[i]);
    }
    return text;
  }

  private element(node: AST.Element): string {
    switch (node.type) {
      case "Group":
        return node.modifiers ? refuse(node, "changes flags, which is not supported") : `(?:${this.choice(node)})`;
      case "CapturingGroup":
        this.groups.push(node);
        return `(${this.choice(node)})`;
      case "Quantifier":
        if (node.min < node.max && prefersEmpty(node.element)) {
          refuse(
            node,
            "repeats something that tries matching nothing first; make that part match at least a character",
          );
        }
        return `(?:${this.element(node.element)}){${node.min},${node.max === Infinity ? "" : node.max}}${node.greedy ? "" : "?"}`;
      case "Assertion":
        return this.assertion(node);
      case "Backreference":
        return this.reference(node);
      default:
        return printSet(this.characters(node));
    }
  }

  /** The engine reads whole characters. Without the u flag, a set that has every surrogate has every pair of them. */
  private characters(node: OneCharacter): CharSet {
    const source = node.type === "Character" ? `\\u${this.spell(node.value)}` : node.raw;
    const set = withCases(setOf(node, this.flags), source, this.flags);
    if (this.isUnicode) return set;
    const halves = intersect(set, SURROGATES);
    if (halves.length > 0 && subtract(SURROGATES, set).length > 0) {
      refuse(node, "matches half of a character above U+FFFF; use the u flag");
    }
    return contains(set, SURROGATES[0]) ? union(set, ASTRAL) : subtract(set, ASTRAL);
  }

  private spell(code: number): string {
    return this.isUnicode ? `{${code.toString(16)}}` : code.toString(16).padStart(4, "0");
  }

  private assertion(node: AST.Assertion): string {
    const inLine = printSet(complement(LINE_ENDS));
    switch (node.kind) {
      case "start":
        return this.flags.multiline ? `(?<!${inLine})` : "\\A";
      case "end":
        return this.flags.multiline ? `(?!${inLine})` : "\\z";
      case "word": {
        const word = printSet(withCases(WORD, "\\w", this.flags));
        const [afterWord, afterOther] = node.negate ? "=!" : "!=";
        return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
      }
      default:
        return `(?${node.kind === "lookbehind" ? "<" : ""}${node.negate ? "!" : "="}${this.choice(node)})`;
    }
  }

  /** In JavaScript, a reference to a group that took no part matches nothing instead of failing. */
  private reference(node: AST.Backreference): string {
    if (node.ambiguous) refuse(node, "refers to several groups");
    const group = node.resolved;
    if (group.end > node.start) refuse(node, "must come after its group");
    const isLoop = (outer: AST.Node): boolean => outer.type === "Quantifier" && outer.max > 1;
    if (ancestorsOf(group).some(isLoop)) refuse(node, "refers to a group in a loop, which is not supported");
    const number = this.groups.indexOf(group) + 1;
    return `(?(${number})(?${this.flags.ignoreCase ? "i" : ""}:\\k<${number}>))`;
  }
}

/** Throws `PatternError` for what the engine cannot match as JavaScript does. */
export function fromRegExp(expression: RegExp): string {
  const { pattern, flags } = parseRegExpLiteral(`/${expression.source}/${expression.flags}`);
  return new Translator(flags).choice(pattern);
}
