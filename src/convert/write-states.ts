// Writes the rules of a Pygments lexer as Chroma's states.
//
// The two treat the stack differently. Pygments never pops the last state, so here some floor states lie beneath it,
// and one that comes to the top builds the stack anew. And where no rule matches a line feed, Pygments takes it as
// white space before it returns to root, so each state ends with a rule that does so.

import { HlError } from "../errors.js";
import { findTokenType } from "../token/types.js";
import type { Action, PygmentsRule, RuleTable } from "./pygments.js";
import { translatePattern } from "./python-regex.js";

/** Lexers write a depth like this to mean all states. */
const DEEP_POP = 40;
/** For rules that pop too far and push in one go, and so use up floors without bringing one to the top. */
const SPARE_FLOORS = 8;
const POP_ALL = '<pop depth="99999999"/>';
const TEXT = '<token type="Text"/>';

/** Gives the name of the lexer to embed, or undefined if it is the one being written. */
export type LexerNamer = (lexer: number, stack: string[]) => string | undefined;

export function escapeXml(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(/[&<>"]/g, (special) => entities[special]);
}

/** A type of the lexer's own, such as Name.Variable.Odd, becomes its nearest ancestor. */
export function nearestType(path: string[]): string {
  return path.length === 0 ? "Text" : (findTokenType(path.join("")) ?? nearestType(path.slice(0, -1)));
}

/** No state of Pygments begins with `#`, so such names are free. */
function stateName(name: string): string {
  return escapeXml(name === "root" ? "#root" : name);
}

function push(state: string): string {
  return `<push state="${state}"/>`;
}

function stateXml(name: string, rules: string[]): string {
  return `    <state name="${name}">\n${rules.map((rule) => `      ${rule}\n`).join("")}    </state>\n`;
}

function popsOf({ target }: PygmentsRule): number {
  return typeof target === "number" ? -target : (target?.filter((state) => state === "#pop").length ?? 0);
}

/** Cuts the states into runs of rules that always stand together, so that shared ones are written once. */
function findRuns({ states }: RuleTable): number[][][] {
  const following = new Map<number, number | undefined>();
  const preceding = new Map<number, number | undefined>();
  for (const [, rules] of states) {
    rules.forEach((rule, i) => {
      following.set(rule, following.has(rule) && following.get(rule) !== rules[i + 1] ? undefined : rules[i + 1]);
      preceding.set(rule, preceding.has(rule) && preceding.get(rule) !== rules[i - 1] ? undefined : rules[i - 1]);
    });
  }
  return states.map(([, rules]) => {
    const runs: number[][] = [];
    rules.forEach((rule, i) => {
      if (i > 0 && following.get(rules[i - 1]) === rule && preceding.get(rule) === rules[i - 1])
        runs.at(-1)?.push(rule);
      else runs.push([rule]);
    });
    return runs;
  });
}

/** `start` is the stack that the lexer begins with. */
export function writeStates(table: RuleTable, start: string[], nameLexer: LexerNamer): string {
  return new StateWriter(table, start, nameLexer).write();
}

class StateWriter {
  /** The states that set up a stack, by name. */
  private readonly entries = new Map<string, string[]>();

  constructor(
    private readonly table: RuleTable,
    private readonly start: string[],
    private readonly nameLexer: LexerNamer,
  ) {
    this.entry(start);
  }

  write(): string {
    const runs = findRuns(this.table);
    const uses = new Map<number, number>();
    for (const [first] of runs.flat()) uses.set(first, (uses.get(first) ?? 0) + 1);
    const shared = new Map<number, string>();
    const writeRun = (run: number[]): string[] => {
      const rules = (): string[] => run.map((rule) => this.rule(this.table.rules[rule]));
      if (uses.get(run[0]) === 1) return rules();
      if (!shared.has(run[0])) shared.set(run[0], stateXml(`#shared-${run[0]}`, rules()));
      return [`<rule><include state="#shared-${run[0]}"/></rule>`];
    };
    const states = this.table.states.map(([name], i) =>
      stateXml(stateName(name), [...runs[i].flatMap(writeRun), '<rule><include state="#line-feed"/></rule>']),
    );
    const lineFeed = `<rule pattern="\\n"><token type="TextWhitespace"/><mutators>${this.reset()}</mutators></rule>`;
    return [...this.writeEntries(), ...states, ...shared.values(), stateXml("#line-feed", [lineFeed])].join("");
  }

  private writeEntries(): string[] {
    const deepest = Math.max(0, ...this.table.rules.map(popsOf).filter((depth) => depth < DEEP_POP));
    const written: string[] = [];
    // A floor is itself an entry, which the loop reaches too.
    for (const [name, stack] of this.entries) {
      const floors = push(this.entry(stack.slice(0, 1))).repeat(deepest > 1 ? deepest + SPARE_FLOORS : 1);
      const moves = POP_ALL + floors + stack.map(stateName).map(push).join("");
      written.push(stateXml(name, [`<rule><mutators>${moves}</mutators></rule>`]));
    }
    return written;
  }

  private entry(stack: string[]): string {
    const name = stack.join(" ") === this.start.join(" ") ? "root" : escapeXml(`#enter ${stack.join(" ")}`);
    this.entries.set(name, stack);
    return name;
  }

  private reset(): string {
    return POP_ALL + push(this.entry(["root"]));
  }

  private rule({ tree, flags, action, target }: PygmentsRule): string {
    const actions = action && "groups" in action ? action.groups : undefined;
    const { pattern, groups } = translatePattern(tree, flags, (group) => Boolean(actions?.[group - 1]));
    const emitter =
      actions && groups.length > 0
        ? `<bygroups>${groups.map((group) => this.emitter(actions[group - 1])).join("")}</bygroups>`
        : this.emitter(actions ? null : action);
    const moves = this.moves(target);
    const mutator = moves && `<mutators>${moves}</mutators>`;
    return pattern ? `<rule pattern="${escapeXml(pattern)}">${emitter}${mutator}</rule>` : `<rule>${mutator}</rule>`;
  }

  /** Where Pygments would drop text, it is kept as Text. */
  private emitter(action: Action | null | undefined): string {
    if (!action) return TEXT;
    if ("token" in action) return `<token type="${nearestType(action.token)}"/>`;
    if ("groups" in action) throw new HlError("it has groups within the action of a group");
    const name = this.nameLexer(action.lexer, action.stack);
    return name ? `<using lexer="${escapeXml(name)}"/>` : `<usingself state="${this.entry(action.stack)}"/>`;
  }

  private moves(target: PygmentsRule["target"]): string {
    if (typeof target === "number") return -target >= DEEP_POP ? this.reset() : `<pop depth="${-target}"/>`;
    const move = (state: string, i: number, states: string[]): string => {
      if (state === "#pop") return '<pop depth="1"/>';
      if (state !== "#push") return push(stateName(state));
      if (states[i - 1] === "#pop") throw new HlError("a rule pushes the state that it has just uncovered");
      return i === 0 ? "<push/>" : move(states[i - 1], i - 1, states);
    };
    return target?.map(move).join("") ?? "";
  }
}
