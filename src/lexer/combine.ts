// `a+b`: a template language around any other.

import type { Lexer } from "./lexer.js";

/** Either may be the template. Undefined if neither is. */
export function combineLexers(first: Lexer, second: Lexer): Lexer | undefined {
  const [template, root] = first.machine.isTemplate ? [first, second] : [second, first];
  if (!template.machine.isTemplate) return undefined;
  // No lexer is found by this name, so it cannot hide one that the template embeds.
  const rootLexer = `\0${root.machine.name}`;
  return {
    ...template,
    machine: { ...template.machine, name: `${first.machine.name}+${second.machine.name}`, rootLexer },
    find: (name) => (name === rootLexer ? root : template.find(name)),
  };
}
