// Runs a rule's action, with the stack as its author knows it: without the hidden state at the bottom.

import type { Match } from "../../lexer/lexer.js";
import { COUNT, checkValue } from "../checks.js";
import { platform } from "../platform.js";
import type { MatchRule, RuleMatch } from "../types.js";
import { movesOnHost } from "./build.js";
import { type CheckedDefinition, checkState, pushedBy } from "./check-definition.js";

class ActionMatch implements RuleMatch {
  readonly value: string;
  readonly state: string;

  constructor(
    private readonly match: Match,
    private readonly definition: CheckedDefinition,
    readonly context: unknown,
  ) {
    this.value = platform.decode(match.text);
    this.state = match.state;
  }

  get stack(): string[] {
    const states = this.match.stack.list().slice(1);
    return states.length > 0 ? states : [this.definition.start];
  }

  // These two are arrows so that an action can take them out of the match.
  readonly push = (state: string): void => {
    checkState(this.definition.name, state, this.definition.states);
    this.match.stack.push(state);
  };

  readonly pop = (count: number = 1): void => {
    checkValue(`${this.definition.name}: pop's count`, count, COUNT);
    this.match.stack.pop(Math.min(count, this.match.stack.height() - 1));
  };
}

export function runAction(rule: MatchRule, match: Match, definition: CheckedDefinition, context: unknown): void {
  const told = new ActionMatch(match, definition, context);
  if (movesOnHost(rule)) {
    told.pop(Number(rule.pop));
    for (const state of pushedBy(rule)) told.push(state);
  }
  rule.action?.(told);
}
