import { equals } from "./equality";

export type Class = abstract new (...values: never[]) => unknown;

/** The checks on a value. Each means what it does in Vitest. */
export interface Matchers {
  /** The same primitive or the same object. To compare elements by their content, use `toEqual`. */
  readonly toBe: (expected: unknown) => void;
  readonly toEqual: (expected: unknown) => void;
  readonly toStrictEqual: (expected: unknown) => void;
  /** Has these fields; also for an element, as in `{ t: "Header", level: 2 }`. */
  readonly toMatchObject: (expected: object) => void;
  readonly toBeTruthy: () => void;
  readonly toBeFalsy: () => void;
  readonly toBeDefined: () => void;
  readonly toBeUndefined: () => void;
  readonly toBeNull: () => void;
  readonly toBeNaN: () => void;
  readonly toBeTypeOf: (type: "boolean" | "function" | "number" | "object" | "string" | "symbol" | "undefined") => void;
  readonly toBeInstanceOf: (type: Class) => void;
  readonly toBeGreaterThan: (limit: number) => void;
  readonly toBeGreaterThanOrEqual: (limit: number) => void;
  readonly toBeLessThan: (limit: number) => void;
  readonly toBeLessThanOrEqual: (limit: number) => void;
  readonly toBeCloseTo: (expected: number, digits?: number) => void;
  readonly toContain: (item: unknown) => void;
  readonly toContainEqual: (item: unknown) => void;
  readonly toHaveLength: (length: number) => void;
  readonly toHaveProperty: (path: string | readonly (string | number)[], value?: unknown) => void;
  readonly toMatch: (pattern: string | RegExp) => void;
  /** Calls the function, which must throw: an error with this in its message, or of this class. */
  readonly toThrow: (expected?: string | RegExp | Class | Error) => void;
  readonly toThrowError: (expected?: string | RegExp | Class | Error) => void;
}

type Check = (actual: never, first: never, second: never) => boolean;

/** `toThrow` is not here: its actual value is what the function throws. */
export const checks: Record<Exclude<keyof Matchers, "toThrow" | "toThrowError">, Check> = {
  toBe: (actual: unknown, expected: unknown) => Object.is(actual, expected),
  toEqual: (actual: unknown, expected: unknown) => equals(actual, expected, "loose"),
  toStrictEqual: (actual: unknown, expected: unknown) => equals(actual, expected, "strict"),
  toMatchObject: (actual: unknown, expected: unknown) => equals(actual, expected, "subset"),
  toBeTruthy: (actual: unknown) => Boolean(actual),
  toBeFalsy: (actual: unknown) => !actual,
  toBeDefined: (actual: unknown) => actual !== undefined,
  toBeUndefined: (actual: unknown) => actual === undefined,
  toBeNull: (actual: unknown) => actual === null,
  toBeNaN: (actual: unknown) => Number.isNaN(actual),
  toBeTypeOf: (actual: unknown, name: string) => typeof actual === name,
  toBeInstanceOf: isInstance,
  toBeGreaterThan: (actual: unknown, limit: number) => numberIn(actual) > limit,
  toBeGreaterThanOrEqual: (actual: unknown, limit: number) => numberIn(actual) >= limit,
  toBeLessThan: (actual: unknown, limit: number) => numberIn(actual) < limit,
  toBeLessThanOrEqual: (actual: unknown, limit: number) => numberIn(actual) <= limit,
  toBeCloseTo: (actual: unknown, expected: number, digits: number = 2) =>
    actual === expected || Math.abs(numberIn(actual) - expected) < 10 ** -digits / 2,
  toContain: (actual: unknown, item: unknown) =>
    typeof actual === "string" ? actual.includes(item as string) : itemsOf(actual).includes(item),
  toContainEqual: (actual: unknown, item: unknown) => itemsOf(actual).some((each) => equals(each, item, "loose")),
  toHaveLength: (actual: unknown, length: number) =>
    (typeof actual === "string" ? actual.length : itemsOf(actual).length) === length,
  toHaveProperty: (actual: unknown, path: string | (string | number)[], value: unknown) => {
    const found = (typeof path === "string" ? path.split(".") : path).reduce(member, actual);
    return value === undefined ? found !== undefined : equals(found, value, "loose");
  },
  toMatch: (actual: unknown, pattern: string | RegExp) => {
    if (typeof actual !== "string")
      throw new TypeError(`toMatch needs a string, but got ${pandoc.utils.type(actual)}.`);
    return matches(actual, pattern);
  },
};

export function matches(text: string, pattern: string | RegExp): boolean {
  return typeof pattern === "string" ? text.includes(pattern) : text.search(pattern) >= 0;
}

export function isInstance(value: unknown, type: Class): boolean {
  // These have no class at run time.
  if (type === (Array as unknown)) return Array.isArray(value);
  if (type === (Object as unknown)) return (typeof value === "object" && value !== null) || typeof value === "function";
  return value instanceof type;
}

function numberIn(value: unknown): number {
  if (typeof value === "number") return value;
  throw new TypeError(`Only a number can be compared, but got ${pandoc.utils.type(value)}.`);
}

function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value) || value instanceof Set) return [...(value as Iterable<unknown>)];
  throw new TypeError(`Expected a string, an array or a Set, but got ${pandoc.utils.type(value)}.`);
}

function member(holder: unknown, key: string | number): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  if (!Array.isArray(holder)) return (holder as Record<string, unknown>)[String(key)];
  return key === "length" ? holder.length : holder[Number(key)];
}
