// Applies <extends>: a dialect's rules come before those that it inherits, state by state.

import { HlError } from "../errors.js";
import type { Definition } from "./definition.js";

export type ParentFinder = (name: string, child: Definition) => Definition;

export function inherit(definition: Definition, findParent: ParentFinder): Definition {
  const merged = new Map<string, Definition>();

  function merge(child: Definition, descendants: string[]): Definition {
    if (descendants.includes(child.file)) throw new HlError(`${child.file}: the lexer extends itself`);
    const known = merged.get(child.file);
    if (known) return known;
    const result: Definition = { ...child, parents: [], states: new Map(child.states) };
    for (const { lexer, replaced } of child.parents) {
      const parent = merge(findParent(lexer, child), [...descendants, child.file]);
      result.ensureNewline ||= parent.ensureNewline;
      result.rootLexer ??= parent.rootLexer;
      for (const [state, rules] of parent.states) {
        if (replaced.includes(state)) continue;
        // Rules that come through two parents keep their later place, behind both parents' own.
        const shared = new Set(rules);
        result.states.set(state, [...(result.states.get(state) ?? []).filter((rule) => !shared.has(rule)), ...rules]);
      }
    }
    merged.set(child.file, result);
    return result;
  }

  return merge(definition, []);
}
