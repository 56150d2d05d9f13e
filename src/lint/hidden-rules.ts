// Finds rules that can never win, by searching for a text on which they would.

import type { Rule } from "../grammar/grammar.js";
import type { Search } from "./search.js";

/** `states` are those that the lexer can be in. A rule is hidden if it is so in each of them that has it. */
export function findHiddenRules(search: Search, states: Rule[][]): Rule[] {
  const hidden = new Set(states.flat());
  for (const rules of states) {
    const rivals: number[] = [];
    for (const rule of rules) {
      const { entry, isExact } = search.compiled(rule);
      const starts = search.classesBefore.map((before) => ({ own: [entry], rivals, before }));
      // A search that takes too long gives the rule the benefit of the doubt.
      if (hidden.has(rule) && search.canWin(starts) !== false) hidden.delete(rule);
      if (isExact) rivals.push(entry);
    }
  }
  return [...hidden];
}
