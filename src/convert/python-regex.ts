// Writes a Python pattern in Chroma's dialect.
//
// Python has parsed it, so spelling (`{,n}`, named groups, `(?x)`) is settled. What is left is meaning: the two
// dialects differ on `\w`, `\s`, `\b` and `\Z`, and on negated shorthands within a class.

import { HlError } from "../errors.js";

type Bounds = [min: number, max: number | "MAXREPEAT", body: PythonNode[]];
type Member = ["NEGATE", null] | ["LITERAL", number] | ["RANGE", [number, number]] | ["CATEGORY", string];

/** As Python's `re` parses a pattern. */
export type PythonNode =
  | ["LITERAL" | "NOT_LITERAL" | "GROUPREF", number]
  | ["ANY" | "FAILURE", unknown]
  | ["AT", string]
  | ["IN", Member[]]
  | ["BRANCH", [null, PythonNode[][]]]
  | ["SUBPATTERN", [group: number | null, flagsOn: number, flagsOff: number, body: PythonNode[]]]
  | ["MAX_REPEAT" | "MIN_REPEAT" | "POSSESSIVE_REPEAT", Bounds]
  | ["ASSERT" | "ASSERT_NOT", [direction: number, body: PythonNode[]]]
  | ["ATOMIC_GROUP", PythonNode[]]
  | ["GROUPREF_EXISTS", [group: number, yes: PythonNode[], no: PythonNode[] | null]];

const IGNORECASE = 2;
const MULTILINE = 8;
const DOTALL = 16;
const ASCII = 256;

const ANY = "[\\s\\S]";
/** What Python's shorthands hold, and what they hold under its flag ASCII. */
const CATEGORIES: Record<string, [unicode: string, ascii: string]> = {
  WORD: ["\\p{L}\\p{N}_", "a-zA-Z0-9_"],
  DIGIT: ["\\d", "0-9"],
  SPACE: ["\\s\\x1c-\\x1f", " \\t-\\r"],
};
const NAMED_CONTROLS: Record<number, string> = { 9: "\\t", 10: "\\n", 13: "\\r" };
const QUANTIFIERS: Record<string, string> = { "0,": "*", "1,": "+", "0,1": "?" };

export interface Translation {
  pattern: string;
  /** Python's numbers of the groups that remain, in order. */
  groups: number[];
}

/** Only the groups that are `wanted`, or that the pattern refers to, still capture. */
export function translatePattern(tree: PythonNode[], flags: number, wanted: (group: number) => boolean): Translation {
  const survey = new Translator(() => true);
  survey.sequence(tree, flags);
  const writer = new Translator((group) => wanted(group) || survey.referenced.has(group));
  const body = writer.sequence(tree, flags);
  return { pattern: flags & IGNORECASE && body ? `(?i)${body}` : body, groups: writer.groups };
}

function character(code: number, special: string): string {
  if (code < 0x20 || code > 0x7e) return NAMED_CONTROLS[code] ?? `\\x{${code.toString(16)}}`;
  const text = String.fromCharCode(code);
  return special.includes(text) ? `\\${text}` : text;
}

function category(name: string, flags: number): string {
  return CATEGORIES[name][flags & ASCII ? 1 : 0];
}

function characterClass(members: Member[], flags: number): string {
  const inClass = (code: number): string => (code === 0x2d ? "\\x2d" : character(code, "\\[]^"));
  const isNegated = members[0][0] === "NEGATE";
  const lacking = new Set<string>();
  let listed = "";
  for (const [kind, value] of members) {
    if (kind === "LITERAL") listed += inClass(value);
    else if (kind === "RANGE") listed += value.map(inClass).join("-");
    else if (value?.startsWith("CATEGORY_NOT_")) lacking.add(value.slice("CATEGORY_NOT_".length));
    else if (value) listed += category(value.slice("CATEGORY_".length), flags);
  }
  if (lacking.size === 0) return `[${isNegated ? "^" : ""}${listed}]`;
  // Outside the class is what all the negated shorthands lack, less what is listed. Digits are word characters.
  if (lacking.has("DIGIT")) lacking.delete("WORD");
  if (lacking.size > 1) return isNegated ? "[^\\s\\S]" : ANY;
  const common = category([...lacking][0], flags);
  if (listed === "") return `[${isNegated ? "" : "^"}${common}]`;
  if (listed === common && !isNegated) return ANY;
  return isNegated ? `[${common}-[${listed}]]` : `[\\x00-\\x{10ffff}-[${common}-[${listed}]]]`;
}

/** Whether the first character that `nodes` take, or the last, is sure to be an ASCII word character. */
function edgeIsWord(nodes: PythonNode[], last: boolean, ifEmpty: () => boolean = () => false): boolean {
  if (nodes.length === 0) return ifEmpty();
  const [kind, value] = nodes[last ? nodes.length - 1 : 0];
  const further = (): boolean => edgeIsWord(last ? nodes.slice(0, -1) : nodes.slice(1), last, ifEmpty);
  const isWord = (code: number): boolean => /\w/.test(String.fromCodePoint(code));
  if (kind === "LITERAL") return isWord(value);
  if (kind === "IN") return value.every((member) => member[0] === "LITERAL" && isWord(member[1]));
  if (kind === "SUBPATTERN") return edgeIsWord(value[3], last, further);
  if (kind === "BRANCH") return value[1].every((option) => edgeIsWord(option, last, further));
  return kind === "MAX_REPEAT" && edgeIsWord(value[2], last) && (value[0] > 0 || further());
}

function anchor(name: string, flags: number, before: PythonNode[], after: PythonNode[]): string {
  if (name === "AT_BEGINNING") return flags & MULTILINE ? "^" : "\\A";
  if (name === "AT_END") return flags & MULTILINE ? "$" : "\\Z";
  if (name === "AT_BEGINNING_STRING") return "\\A";
  if (name === "AT_END_STRING") return "\\z";
  const word = `[${category("WORD", flags)}]`;
  if (name === "AT_NON_BOUNDARY") return `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
  if (edgeIsWord(before, true)) return `(?!${word})`;
  if (edgeIsWord(after, false)) return `(?<!${word})`;
  return `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
}

class Translator {
  readonly groups: number[] = [];
  readonly referenced = new Set<number>();

  constructor(private readonly captures: (group: number) => boolean) {}

  sequence(nodes: PythonNode[], flags: number): string {
    const write = (node: PythonNode, i: number): string => {
      if (node[0] === "AT") return anchor(node[1], flags, nodes.slice(0, i), nodes.slice(i + 1));
      return node[0] === "BRANCH" && nodes.length > 1 ? `(?:${this.node(node, flags)})` : this.node(node, flags);
    };
    return nodes.map(write).join("");
  }

  private node([kind, value]: PythonNode, flags: number): string {
    switch (kind) {
      case "LITERAL":
        return character(value, "\\.^$*+?()[]{}|");
      case "NOT_LITERAL":
        return `[^${character(value, "\\[]^-")}]`;
      case "ANY":
        return flags & DOTALL ? ANY : ".";
      case "FAILURE":
        return "(?!)";
      case "IN":
        return characterClass(value, flags);
      case "BRANCH":
        return value[1].map((option) => this.sequence(option, flags)).join("|");
      case "SUBPATTERN": {
        const [group, on, off, body] = value;
        const mode = on & IGNORECASE ? "i" : off & IGNORECASE ? "-i" : "";
        const opening = group !== null && this.captures(group) && this.groups.push(group) ? "(" : `(?${mode}:`;
        return `${opening}${this.sequence(body, (flags | on) & ~off)})`;
      }
      case "MAX_REPEAT":
        return this.repeat(value, flags);
      case "MIN_REPEAT":
        return `${this.repeat(value, flags)}?`;
      case "POSSESSIVE_REPEAT":
        return `(?>${this.repeat(value, flags)})`;
      case "ATOMIC_GROUP":
        return `(?>${this.sequence(value, flags)})`;
      case "ASSERT":
      case "ASSERT_NOT":
        return `(?${value[0] < 0 ? "<" : ""}${kind === "ASSERT" ? "=" : "!"}${this.sequence(value[1], flags)})`;
      case "GROUPREF":
        return `\\k<${this.reference(value)}>`;
      case "GROUPREF_EXISTS": {
        const [group, yes, no] = value;
        return `(?(${this.reference(group)})(?:${this.sequence(yes, flags)})|(?:${this.sequence(no ?? [], flags)}))`;
      }
      default:
        throw new HlError(`a pattern uses ${kind}, which has no translation`);
    }
  }

  private reference(group: number): number {
    this.referenced.add(group);
    return this.groups.indexOf(group) + 1;
  }

  private repeat([min, max, body]: Bounds, flags: number): string {
    const isAtom = body.length === 1 && ["LITERAL", "NOT_LITERAL", "ANY", "IN", "SUBPATTERN"].includes(body[0][0]);
    const bounds = `${min},${max === "MAXREPEAT" ? "" : max}`;
    const inner = this.sequence(body, flags);
    return `${isAtom ? inner : `(?:${inner})`}${QUANTIFIERS[bounds] ?? `{${bounds}}`}`;
  }
}
