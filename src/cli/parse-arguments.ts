// Reads a command line against a table of options, as getopt_long would, but without abbreviations.
// Even Node's own parser takes a tenth of a small file's run to load and check its table.

import { UsageError, unknownName } from "../errors.js";
import type { OptionTable, OptionValues } from "./option-table.js";

export interface CommandLine<Table extends OptionTable> {
  options: OptionValues<Table>;
  files: string[];
}

/** A name of one letter has only a short form. */
function nameOf(flag: string, table: OptionTable): string {
  const long = flag.slice(2);
  if (long.length > 1 && Object.hasOwn(table, long)) return long;
  const names = Object.keys(table);
  const name = flag[1] === "-" ? undefined : names.find((each) => table[each].short === flag[1]);
  if (name !== undefined) return name;
  const known = names.filter((each) => each.length > 1).map((each) => `--${each}`);
  throw unknownName("option", flag, long ? known : [], "--help");
}

export function parseArguments<Table extends OptionTable>(args: string[], table: Table): CommandLine<Table> {
  const options: Record<string, string | string[] | boolean> = {};
  const files: string[] = [];
  let next = 0;

  /** `attached` is what follows the flag in its own argument. */
  function take(flag: string, name: string, attached: string | undefined): void {
    const { value: placeholder, choices, repeats } = table[name];
    const value = attached ?? (placeholder && args[next++]);
    if (placeholder && value === undefined) throw new UsageError(`${flag} needs a value: ${placeholder}`);
    if (!placeholder && value !== undefined) throw new UsageError(`${flag} takes no value`);
    if (value !== undefined && choices && !choices.includes(value)) {
      throw new UsageError(`${flag} takes ${choices.join(", ")}, not "${value}"`);
    }
    options[name] = value === undefined ? true : repeats ? [...((options[name] as string[]) ?? []), value] : value;
  }

  while (next < args.length) {
    const arg = args[next++];
    if (arg === "--") return { options: options as OptionValues<Table>, files: files.concat(args.slice(next)) };
    if (arg.startsWith("--")) {
      const equals = arg.indexOf("=");
      const flag = equals < 0 ? arg : arg.slice(0, equals);
      take(flag, nameOf(flag, table), equals < 0 ? undefined : arg.slice(equals + 1));
    } else if (arg.startsWith("-") && arg !== "-") {
      for (let at = 1, takesRest = false; at < arg.length && !takesRest; at++) {
        const name = nameOf(`-${arg[at]}`, table);
        takesRest = table[name].value !== undefined;
        take(`-${arg[at]}`, name, (takesRest && arg.slice(at + 1)) || undefined);
      }
    } else {
      files.push(arg);
    }
  }
  return { options: options as OptionValues<Table>, files };
}
