// What the scan kernel's warning codes mean.

import * as protocol from "../kernel/protocol.js";

export function describeWarning(code: number, state: string): string {
  switch (code) {
    case protocol.WARN_BUDGET:
      return `a rule of state "${state}" used up its budget of steps; some colours may be wrong`;
    case protocol.WARN_NESTING:
      return `lexers nest deeper than the limit of ${protocol.DEEPEST_NESTING}; the innermost text is left plain`;
    case protocol.WARN_OVERSIZED:
      return `a token in state "${state}" is too large (the limit is ${protocol.LONGEST_TOKEN >> 20} MB); it is left plain`;
    case protocol.WARN_STACK:
      return `states nest deeper than the limit of ${protocol.DEEPEST_STACK}; some colours may be wrong`;
    case protocol.WARN_UNDEFINED_STATE:
      return `there is no state "${state}" to enter`;
    default:
      return `rules of state "${state}" go round in a circle without taking any text`;
  }
}
