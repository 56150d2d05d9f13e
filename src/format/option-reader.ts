// Reads the options of formats and filters, which all arrive as text.

import { UsageError } from "../errors.js";
import { parseHex } from "../style/entry.js";
import { didYouMean } from "../suggest.js";

/** What a word says as a switch, if anything. An option given without a value is on. */
export function parseSwitch(word: string): boolean | undefined {
  if (/^(1|yes|true|on|)$/i.test(word)) return true;
  return /^(0|no|false|off)$/i.test(word) ? false : undefined;
}

/** Each method gives undefined for an option that is not set, and throws `UsageError` for a bad value. */
export class OptionReader<Name extends string = string> {
  constructor(private readonly options: Readonly<Record<string, string>>) {}

  text(name: Name): string | undefined {
    return this.options[name];
  }

  refuse(name: Name, wanted: string, hint = ""): never {
    throw new UsageError(`option ${name} takes ${wanted}, not ${JSON.stringify(this.text(name))}${hint}`);
  }

  /** `parse` gives undefined for a value that is not what is `wanted`. */
  parsed<Value>(name: Name, wanted: string, parse: (text: string) => Value | undefined): Value | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : (parse(text) ?? this.refuse(name, wanted));
  }

  flag(name: Name): boolean | undefined {
    return this.parsed(name, "true or false", parseSwitch);
  }

  integer(name: Name, least = 0, most = 2 ** 31 - 1): number | undefined {
    return this.parsed(name, `a whole number from ${least} to ${most}`, (text) => {
      const value = /^\s*[-+]?\d+\s*$/.test(text) ? Number(text) : Number.NaN;
      return value >= least && value <= most ? value : undefined;
    });
  }

  matching(name: Name, pattern: RegExp, wanted: string): string | undefined {
    return this.parsed(name, wanted, (text) => (pattern.test(text) ? text : undefined));
  }

  choice<Choice extends string>(name: Name, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name) as Choice | undefined;
    if (text === undefined || choices.includes(text)) return text;
    return this.refuse(name, `one of ${choices.join(", ")}`, didYouMean(text, choices));
  }

  colour(name: Name): string | undefined {
    return this.parsed(name, "a colour such as #rrggbb", parseHex);
  }

  words(name: Name): string[] | undefined {
    return this.text(name)?.split(/\s+/).filter(Boolean);
  }

  /** It goes into both HTML and CSS, and no one escaping suits the two. */
  classPrefix(name: Name): string | undefined {
    return this.matching(name, /^(-?[\p{L}_][\p{L}\p{N}_-]*|-)?$/u, "the start of a CSS class name");
  }
}
