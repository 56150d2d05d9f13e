// The .gitignore files that hold in a folder.

import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Ignore } from "ignore";
import { readIfPossible } from "../catalog/files.js";
import { decodeText } from "../input/decoder.js";

/** One file's rules, and the way from its folder to the present one. */
interface Level {
  rules: Ignore;
  way: string;
}

function noRules(): Ignore {
  const create = require("ignore") as (options: object) => Ignore;
  return create({ ignorecase: false, allowRelativePaths: true });
}

export class IgnoreRules {
  /** The innermost come first, since they outrank the others. */
  constructor(private readonly levels: readonly Level[] = []) {}

  /** Those that a folder inherits within its repository. They hold only if they leave the folder itself alone. */
  static above(folder: string): IgnoreRules {
    const inner: string[] = [];
    let top = folder;
    for (; !existsSync(join(top, ".git")); top = dirname(top)) {
      if (top === dirname(top)) return new IgnoreRules();
      inner.unshift(top);
    }
    let rules = new IgnoreRules().with(join(top, ".git/info/exclude"));
    for (const each of inner) {
      rules = rules.with(join(dirname(each), ".gitignore"));
      rules = rules.ignores(`${basename(each)}/`) ? new IgnoreRules() : rules.within(basename(each));
    }
    return rules;
  }

  with(file: string): IgnoreRules {
    const bytes = readIfPossible(file);
    if (!bytes) return this;
    const rules = noRules().add(decodeText(bytes));
    return new IgnoreRules([{ rules, way: "" }, ...this.levels]);
  }

  /** For a folder that is not ignored. */
  within(name: string): IgnoreRules {
    const enter = ({ rules, way }: Level): Level => {
      const inner = `${way}${name}/`;
      if (!rules.ignores(inner)) return { rules, way: inner };
      // An inner file has brought the folder back, but these rules would still hide all that is in it.
      const exception = `!/${inner.replace(/[*?[\]\\]/g, "\\$&")}`;
      return { rules: noRules().add(rules).add(exception), way: inner };
    };
    return new IgnoreRules(this.levels.map(enter));
  }

  /** A folder's name ends with a slash. */
  ignores(name: string): boolean {
    for (const { rules, way } of this.levels) {
      const { ignored, unignored } = rules.test(way + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
