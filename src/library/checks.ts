// Callers need not use TypeScript, so what they pass is checked, and a mistake is named.

import { UsageError } from "../errors.js";
import { didYouMean } from "../suggest.js";

export interface Check {
  wanted: string;
  test(value: unknown): boolean;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < 2 ** 31;
}

export const ANYTHING: Check = { wanted: "anything", test: () => true };
export const STRING: Check = { wanted: "a string", test: (value) => typeof value === "string" };
export const BOOLEAN: Check = { wanted: "true or false", test: (value) => typeof value === "boolean" };
export const COUNT: Check = { wanted: "a whole number", test: isCount };
export const FUNCTION: Check = { wanted: "a function", test: (value) => typeof value === "function" };
export const OBJECT: Check = { wanted: "an object", test: isObject };

export function either(one: Check, other: Check): Check {
  return { wanted: `${one.wanted} or ${other.wanted}`, test: (value) => one.test(value) || other.test(value) };
}

export function listOf(wanted: string, test: Check["test"]): Check {
  return { wanted: `an array of ${wanted}`, test: (value) => Array.isArray(value) && Array.from(value).every(test) };
}

export const STRINGS: Check = listOf("strings", STRING.test);

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? `this ${value.constructor?.name ?? "object"}` : String(value);
}

export function checkValue(what: string, value: unknown, { wanted, test }: Check): void {
  if (!test(value)) throw new UsageError(`${what} must be ${wanted}, not ${describe(value)}`);
}

/** `where` starts each message. A property that is undefined counts as absent. */
export function checkOptions(where: string, options: unknown, checks: Readonly<Record<string, Check>>): void {
  if (!isObject(options)) checkValue(`${where}: the options`, options, OBJECT);
  for (const name in options as object) {
    if (!Object.hasOwn(checks, name)) {
      throw new UsageError(`${where}: unknown option "${name}"${didYouMean(name, Object.keys(checks))}`);
    }
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && !checks[name].test(value)) checkValue(`${where}: ${name}`, value, checks[name]);
  }
}

export const LEXING_CHECKS = {
  lexer: either(STRING, OBJECT),
  filename: STRING,
  context: ANYTHING,
  onWarning: FUNCTION,
};
