// Parses Chroma's regex dialect, which is .NET's.

import { ANY_CHARACTER, type CharSet, complement, ONLY_EDGE, range, union } from "./char-set.js";
import { Cursor, PatternError } from "./cursor.js";
import { membersOf, parseCharacter, parseClass, parseShorthand } from "./parse-class.js";
import { choice, EMPTY, type Flags, type Node, type Pattern, sequence } from "./syntax.js";
import { withAllCases } from "./unicode.js";

const LONGEST_PATTERN = 500_000;
const LARGEST_REPEAT = 10_000;
const DEEPEST_GROUP = 200;
const MOST_GROUPS = 1000;

const LINE_FEED = range(10);
const NOT_LINE_FEED = complement(LINE_FEED);
const LINE_EDGE = union(LINE_FEED, ONLY_EDGE);
const TEXT_START: Node = { kind: "peek", set: ONLY_EDGE, behind: true };
const TEXT_END: Node = { kind: "peek", set: ONLY_EDGE, behind: false };
const LAST_LINE_END: Node = {
  kind: "look",
  body: choice([TEXT_END, sequence([{ kind: "set", set: LINE_FEED }, TEXT_END])]),
  behind: false,
  negated: false,
};
const ANCHORS: Record<string, Node> = {
  A: TEXT_START,
  z: TEXT_END,
  Z: LAST_LINE_END,
  G: { kind: "matchStart" },
  b: { kind: "boundary", negated: false },
  B: { kind: "boundary", negated: true },
};

interface Mode extends Flags {
  spaced: boolean;
  namedOnly: boolean;
}

const MODE_LETTERS: Record<string, keyof Mode> = {
  i: "ignoreCase",
  s: "dotAll",
  m: "multiline",
  x: "spaced",
  n: "namedOnly",
};

/** Group numbers by name; a number is a name too. */
type GroupNumbers = Map<string, number>;

export function parsePattern(source: string, flags: Flags): Pattern {
  if (source.length > LONGEST_PATTERN) {
    throw new PatternError(`the pattern is longer than the limit of ${LONGEST_PATTERN} characters`);
  }
  // Named groups are numbered after all others and references can point forward, so either takes a second pass.
  const survey = new Parser(source, flags, undefined);
  const tree = survey.parse();
  const numbers = survey.numberGroups();
  const groupCount = [...numbers.values()].reduce((a, b) => Math.max(a, b), 0);
  if (groupCount > MOST_GROUPS) throw new PatternError(`the pattern has more groups than the limit of ${MOST_GROUPS}`);
  return { tree: survey.needsNumbers ? new Parser(source, flags, numbers).parse() : tree, groupCount };
}

const literals = new Map<number, Node>();

function literal(code: number, ignoreCase: boolean): Node {
  const key = ignoreCase ? ~code : code;
  let node = literals.get(key);
  if (!node) {
    node = oneOf(ignoreCase ? withAllCases(range(code)) : range(code));
    literals.set(key, node);
  }
  return node;
}

function oneOf(set: CharSet): Node {
  return { kind: "set", set };
}

class Parser extends Cursor {
  needsNumbers = false;
  private mode: Mode;
  private depth = 0;
  private unnamedGroups = 0;
  private readonly groupNames = new Set<string>();

  constructor(
    source: string,
    flags: Flags,
    private readonly numbers: GroupNumbers | undefined,
  ) {
    super(source);
    this.mode = { ...flags, spaced: false, namedOnly: false };
  }

  parse(): Node {
    const tree = choice(this.options());
    return this.takes(")") ? this.fail("unmatched )") : tree;
  }

  numberGroups(): GroupNumbers {
    const numbers: GroupNumbers = new Map();
    for (let n = 1; n <= this.unnamedGroups; n++) numbers.set(`${n}`, n);
    for (const name of this.groupNames) if (/^[1-9]\d*$/.test(name)) numbers.set(name, Number(name));
    let next = 1;
    for (const name of this.groupNames) {
      if (numbers.has(name)) continue;
      while (numbers.has(`${next}`)) next++;
      numbers.set(name, next).set(`${next}`, next);
    }
    return numbers;
  }

  private isGroup(name: string): boolean {
    this.needsNumbers = true;
    return this.numbers?.has(name) ?? false;
  }

  private groupNumber(name: string): number {
    if (!this.isGroup(name) && this.numbers) this.fail(`there is no group ${name}`);
    return this.numbers?.get(name) ?? 0;
  }

  private options(): Node[] {
    const options: Node[] = [];
    do {
      const items: Node[] = [];
      for (this.skipBlanks(); !this.done && !this.sees("|") && !this.sees(")"); this.skipBlanks()) {
        if (!this.takesModeSwitch(/\(\?([imsxn+-]+)\)/iy)) items.push(this.repeated(this.atom()));
      }
      options.push(sequence(items));
    } while (this.takes("|"));
    return options;
  }

  private skipBlanks(): void {
    while (this.match(/\(\?#[^)]*\)/y) || (this.mode.spaced && this.match(/[ \t-\r]+|#[^\n]*/y)));
  }

  private takesModeSwitch(expression: RegExp): boolean {
    const letters = this.match(expression)?.[1];
    if (letters === undefined) return false;
    let on = true;
    for (const letter of letters.toLowerCase()) {
      if (letter in MODE_LETTERS) this.mode = { ...this.mode, [MODE_LETTERS[letter]]: on };
      else on = letter === "+";
    }
    return true;
  }

  private quantifier(): [min: number, max: number] | undefined {
    const found = this.match(/[*+?]|\{(\d+)(,(\d*))?\}/y);
    if (!found) return undefined;
    if (!found[1]) return [found[0] === "+" ? 1 : 0, found[0] === "?" ? 1 : Infinity];
    const min = Number(found[1]);
    const last = Number(found[3] || found[1]);
    if (last < min) this.fail("the repeat count is reversed");
    if (last > LARGEST_REPEAT) this.fail(`the repeat count is above the limit of ${LARGEST_REPEAT}`);
    return [min, found[2] === "," ? Infinity : last];
  }

  private repeated(body: Node): Node {
    this.skipBlanks();
    const bounds = this.quantifier();
    if (!bounds) return body;
    this.skipBlanks();
    const lazy = this.takes("?");
    this.skipBlanks();
    if (this.quantifier()) this.fail("stacked and possessive quantifiers are not supported");
    return { kind: "repeat", body, min: bounds[0], max: bounds[1], lazy };
  }

  private atom(): Node {
    const { ignoreCase, dotAll, multiline } = this.mode;
    if (this.quantifier()) this.fail("nothing to repeat");
    if (this.takes("(")) return this.group();
    if (this.takes("[")) return oneOf(parseClass(this, ignoreCase));
    if (this.takes(".")) return oneOf(dotAll ? ANY_CHARACTER : NOT_LINE_FEED);
    if (this.takes("^")) return multiline ? { kind: "peek", set: LINE_EDGE, behind: true } : TEXT_START;
    if (this.takes("$")) return multiline ? { kind: "peek", set: LINE_EDGE, behind: false } : LAST_LINE_END;
    return (this.sees("\\") && this.escape()) || literal(parseCharacter(this), ignoreCase);
  }

  /** An escape that is more than a character. */
  private escape(): Node | undefined {
    const { ignoreCase } = this.mode;
    const anchor = this.match(/\\([AzZGbB])/y);
    if (anchor) return ANCHORS[anchor[1]];
    const shorthand = parseShorthand(this, ignoreCase);
    if (shorthand) return oneOf(membersOf(shorthand));
    const start = this.at;
    const found = this.match(/\\(?:([1-9]\d*)|(k?)(?:<([\p{L}\d_]+)>|'([\p{L}\d_]+)'))/uy);
    if (!found) return undefined;
    const name = found[1] ?? found[3] ?? found[4];
    const mustBeGroup = found[2] === "k" || found[1]?.length === 1 || (!this.numbers && found[1] >= "8");
    if (this.isGroup(name) || mustBeGroup) return { kind: "reference", index: this.groupNumber(name), ignoreCase };
    this.at = start;
    return undefined;
  }

  /** Reads a group from just after its `(`. */
  private group(captures: boolean = !this.mode.namedOnly): Node {
    if (++this.depth > DEEPEST_GROUP) this.fail(`groups nest deeper than the limit of ${DEEPEST_GROUP}`);
    const outerMode = this.mode;
    const node = this.groupContent(captures);
    if (!this.takes(")")) this.fail("missing )");
    this.mode = outerMode;
    this.depth--;
    return node;
  }

  private groupContent(captures: boolean): Node {
    const body = (): Node => choice(this.options());
    if (!this.takes("?")) return captures ? { kind: "group", index: ++this.unnamedGroups, body: body() } : body();
    if (this.takesModeSwitch(/([imsxn+-]*):/iy)) return body();
    if (this.takes(">")) return { kind: "atomic", body: body() };
    if (this.takes("(")) return this.conditional();
    const look = this.match(/(<?)([=!])/y);
    if (look) return { kind: "look", behind: look[1] === "<", negated: look[2] === "!", body: body() };
    const named = this.match(/(?:<(?=[^>']+>)|'(?=[^>']+'))([\p{L}\d_]*)(?:-([\p{L}\d_]+))?[>']/uy);
    if (!named) return this.fail(this.sees("P") ? "write (?<name>...) for (?P<name>...)" : "unknown kind of group");
    const [, name, popped] = named;
    if (name) this.groupNames.add(name);
    const index = name ? this.groupNumber(name) : 0;
    if (popped) return { kind: "balance", index, popped: this.groupNumber(popped), body: body() };
    return { kind: "group", index, body: body() };
  }

  private conditional(): Node {
    const start = this.at;
    const name = this.match(/([\p{L}\d_]+)\)/uy)?.[1];
    if (name && (this.isGroup(name) || /^\d+$/.test(name))) {
      return { kind: "ifGroup", index: this.groupNumber(name), ...this.branches() };
    }
    this.at = start;
    return { kind: "ifAhead", test: this.group(false), ...this.branches() };
  }

  private branches(): { yes: Node; no: Node } {
    const [yes, no = EMPTY, extra] = this.options();
    return extra ? this.fail("a conditional has at most two branches") : { yes, no };
  }
}
