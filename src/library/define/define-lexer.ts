// `defineLexer`. This pulls in the whole compiler, so Node's entry loads it on demand.

import { ERROR_TYPE, TEXT_TYPE } from "../../kernel/protocol.js";
import type { Lexer as EngineLexer, Match } from "../../lexer/lexer.js";
import { createScanner } from "../../lexer/scanner.js";
import { findTokenType, type TokenType, typeNumber } from "../../token/types.js";
import { type OwnLexer, toLexer } from "../runnable.js";
import type { Lexer, LexerDefinition, MatchRule } from "../types.js";
import { runAction } from "./actions.js";
import { build, FLOOR_STATE } from "./build.js";
import { checkDefinition } from "./check-definition.js";

/** The machine builder gives this number a meaning of its own. */
const IGNORE_TYPE = typeNumber("Ignore");

function fileTerm(glob: string): string {
  const wildcards: Record<string, string> = { "*": ".*", "?": "." };
  return `glob ^${glob.replace(/\W/g, (sign) => wildcards[sign] ?? `\\${sign}`)}$`;
}

function termsOf({ name, aliases = [], filenames = [], mimeTypes = [] }: LexerDefinition): string[] {
  if (name === undefined) return [];
  return [
    ...[name, ...aliases].map((each) => `name ${each.toLowerCase()}`),
    ...filenames.map(fileTerm),
    ...mimeTypes.map((type) => `mime ${type.toLowerCase()}`),
  ];
}

function toEngine({ machine }: ReturnType<typeof build>): EngineLexer {
  return { machine, startState: FLOOR_STATE, find: () => undefined };
}

/** Builds a lexer from plain objects. Mistakes are thrown now, with their state and rule. */
export function defineLexer<Type extends string, Context = undefined>(
  definition: LexerDefinition<Type, Context>,
): Lexer<Type | "Text" | "Error", Context> {
  const loose = definition as LexerDefinition;
  const checked = checkDefinition(loose);
  const shown = new Map(Object.entries(loose.highlightAs ?? {}));
  const standardNumber = (type: string | null): number => {
    const standard = type === null ? undefined : (shown.get(type) ?? type);
    return standard && findTokenType(standard) === standard ? typeNumber(standard as TokenType) : TEXT_TYPE;
  };

  // The kernel's fastest path takes small numbers, so own types reuse those of the standard ones.
  const typeNames = new Array<string | null>(ERROR_TYPE + 1).fill("Text").fill("Error", ERROR_TYPE);
  const built = build(checked, loose, (type) => {
    if (typeNames.length === IGNORE_TYPE) typeNames.push("Text");
    return typeNames.includes(type) ? typeNames.indexOf(type) : typeNames.push(type) - 1;
  });
  const engine = toEngine(built);
  const own: OwnLexer = {
    strict: definition.strict ?? false,
    typeNames,
    shownAs: typeNames.map(standardNumber),
    observer({ context = definition.context?.() }) {
      return (match) => runAction(built.rules[match.rule] as MatchRule, match, checked, context);
    },
    start(next, options, isWanted = () => true) {
      const act = own.observer(options);
      const observe = (match: Match): void => {
        if (isWanted()) act(match);
      };
      return createScanner(engine, next, { warn: options.onWarning, observe, wholeTokens: true });
    },
  };

  let embeddable: EngineLexer | undefined;
  const { name = "", aliases = [], filenames = [], mimeTypes = [] } = definition;
  return toLexer({
    engine: () => (embeddable ??= toEngine(build(checked, loose, standardNumber))),
    own,
    info: {
      key: name.toLowerCase(),
      name,
      aliases: [...aliases],
      filenames: [...filenames],
      mimeTypes: [...mimeTypes],
    },
    terms: termsOf(loose),
  });
}
