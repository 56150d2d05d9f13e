// Reads a command line against a table of options.

import { parseArgs } from "node:util";
import { UsageError, unknownName } from "../errors.js";
import type { OptionSpec, OptionTable, OptionValues } from "./option-table.js";

export interface CommandLine<Table extends OptionTable> {
  options: OptionValues<Table>;
  files: string[];
}

function kindOf({ short, value }: OptionSpec): { type: "string" | "boolean"; short?: string } {
  return { type: value ? "string" : "boolean", ...(short && { short }) };
}

export function parseArguments<Table extends OptionTable>(args: string[], table: Table): CommandLine<Table> {
  const kinds = Object.fromEntries(Object.entries(table).map(([name, spec]) => [name, kindOf(spec)]));
  const { tokens } = parseArgs({ args, options: kinds, strict: false, tokens: true });
  const options: Record<string, string | string[] | boolean> = {};
  const files: string[] = [];
  for (const token of tokens) {
    if (token.kind === "positional") files.push(token.value);
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(table, name) || (name.length === 1 && rawName !== `-${name}`)) {
      const known = Object.keys(table)
        .filter((each) => each.length > 1)
        .map((each) => `--${each}`);
      throw unknownName("option", rawName, rawName.length > 2 ? known : [], "--help");
    }
    const spec = table[name];
    if (spec.value && value === undefined) throw new UsageError(`${rawName} needs a value: ${spec.value}`);
    if (!spec.value && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    if (value !== undefined && spec.choices && !spec.choices.includes(value)) {
      throw new UsageError(`${rawName} takes ${spec.choices.join(", ")}, not "${value}"`);
    }
    options[name] = value === undefined ? true : spec.repeats ? [...((options[name] as string[]) ?? []), value] : value;
  }
  return { options: options as OptionValues<Table>, files };
}
