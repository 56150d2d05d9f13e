// The kernel's plain twin: tries each rule in turn, by walking its syntax tree. It is the oracle of the property tests.

import { contains, EDGE } from "../../src/regex/char-set.js";
import { wordSet } from "../../src/regex/unicode.js";
import { TOKEN_TYPES } from "../../src/token/types.js";

const MOST_STEPS = 100_000;

/** The twin backtracks without a memo, so some inputs are beyond it. */
export class TooSlow extends Error {}

/** The end of the match and each group's captures, latest first; or undefined. */
function matchAt(tree, text, start, effort) {
  const at = (i) => text[i] ?? EDGE;
  const same = (a, b, ignoreCase) => a === b || (ignoreCase && /^(.)\1$/isu.test(String.fromCodePoint(a, b)));
  const captured = (groups, index, a, b) => ({
    ...groups,
    [index]: [[Math.min(a, b), Math.max(a, b)], ...(groups[index] ?? [])],
  });
  const alone = (node, i, groups, step) => walk(node, i, groups, step, (end, found) => ({ end, groups: found }));

  function walk(node, i, groups, step, then) {
    if (++effort.steps > MOST_STEPS) throw new TooSlow();
    switch (node.kind) {
      case "set":
        return contains(node.set, at(step > 0 ? i : i - 1)) ? then(i + step, groups) : undefined;
      case "sequence": {
        const items = step > 0 ? node.items : node.items.toReversed();
        const from = (n) => (j, g) => (n === items.length ? then(j, g) : walk(items[n], j, g, step, from(n + 1)));
        return from(0)(i, groups);
      }
      case "choice":
        return node.options.reduce((found, option) => found ?? walk(option, i, groups, step, then), undefined);
      case "repeat": {
        const loop = (count, j, g) => {
          const next = (k, h) => (k === j && count + 1 >= node.min ? then(k, h) : loop(count + 1, k, h));
          const more = () => (count < node.max ? walk(node.body, j, g, step, next) : undefined);
          if (count < node.min) return more();
          return node.lazy ? (then(j, g) ?? more()) : (more() ?? then(j, g));
        };
        return loop(0, i, groups);
      }
      case "group":
        return walk(node.body, i, groups, step, (j, g) => then(j, captured(g, node.index, i, j)));
      case "balance":
        return walk(node.body, i, groups, step, (j, g) => {
          const [last, ...rest] = g[node.popped] ?? [];
          const popped = { ...g, [node.popped]: rest };
          return last && then(j, node.index ? captured(popped, node.index, last[1], i) : popped);
        });
      case "atomic": {
        const found = alone(node.body, i, groups, step);
        return found && then(found.end, found.groups);
      }
      case "look": {
        const found = alone(node.body, i, groups, node.behind ? -1 : 1);
        return Boolean(found) === node.negated ? undefined : then(i, found?.groups ?? groups);
      }
      case "peek":
        return contains(node.set, at(node.behind ? i - 1 : i)) ? then(i, groups) : undefined;
      case "boundary":
        return (contains(wordSet(), at(i - 1)) !== contains(wordSet(), at(i))) !== node.negated
          ? then(i, groups)
          : undefined;
      case "matchStart":
        return i === start ? then(i, groups) : undefined;
      case "reference": {
        const span = groups[node.index]?.[0];
        const wanted = span ? text.slice(...span) : [];
        const from = step > 0 ? i : i - wanted.length;
        const fits = wanted.every((code, n) => at(from + n) !== EDGE && same(code, at(from + n), node.ignoreCase));
        return span && fits ? then(i + step * wanted.length, groups) : undefined;
      }
      case "ifGroup":
        return walk(groups[node.index]?.length ? node.yes : node.no, i, groups, step, then);
      case "ifAhead": {
        const found = alone(node.test, i, groups, 1);
        return walk(found ? node.yes : node.no, i, found?.groups ?? groups, step, then);
      }
    }
  }
  return alone(tree, start, {}, 1);
}

/** The type of each of the first `length` characters. */
function typesOf(grammar, text, length, home, effort, depth) {
  const types = [];
  const paint = (type, end) => {
    while (types.length < Math.min(end, length)) types.push(type);
  };
  const emit = (emitter, end) => {
    const part = text.slice(types.length, Math.min(end, length));
    if (emitter?.kind === "usingself" && part.length > 0) {
      if (depth > 8) throw new TooSlow();
      types.push(...typesOf(grammar, part, part.length, emitter.state, effort, depth + 1));
    }
    paint(emitter?.kind === "token" ? TOKEN_TYPES[emitter.type] : "Text", end);
  };
  let stack = [home];
  while (types.length < length && stack.length > 0) {
    const start = types.length;
    const [state, height] = [stack.at(-1), stack.length];
    let best = null;
    for (const rule of grammar.states.get(state)) {
      const found = matchAt(rule.pattern.tree, text, start, effort);
      if (found && !(best?.end >= found.end)) best = { ...found, rule };
      if (best && !grammar.definition.longestMatch) break;
    }
    if (!best) {
      if (text[start] === 10 && state !== home) stack = [home];
      else paint("Error", start + 1);
      continue;
    }
    const { rule, end, groups } = best;
    for (const move of rule.moves) {
      if (move.kind === "push") stack.push(move.state ?? state);
      else stack.length = Math.max(0, stack.length - move.depth);
    }
    const spans = (rule.emitter?.emitters ?? []).flatMap((emitter, n) => {
      const [from, to] = groups[n + 1]?.[0] ?? [0, 0];
      return Math.max(from, start) < Math.min(to, end) ? [[Math.max(from, start), Math.min(to, end), emitter]] : [];
    });
    for (const [from, to, emitter] of spans.sort((a, b) => a[0] - b[0])) {
      paint("Text", from);
      emit(emitter, to);
    }
    emit(rule.emitter, end);
    if (end === start && stack.length === height && stack.at(-1) === state) paint("Error", start + 1);
  }
  paint("Error", length);
  return types;
}

export function tokenizeRuleByRule(grammar, source) {
  const characters = [...source];
  const appended = grammar.definition.ensureNewline && !source.endsWith("\n") ? [10] : [];
  const text = [...characters.map((character) => character.codePointAt(0)), ...appended];
  const tokens = [];
  typesOf(grammar, text, characters.length, "root", { steps: 0 }, 0).forEach((type, i) => {
    if (tokens.at(-1)?.type === type) tokens.at(-1).value += characters[i];
    else tokens.push({ type, value: characters[i] });
  });
  return tokens;
}
