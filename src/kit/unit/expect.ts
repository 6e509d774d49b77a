import { equals } from "./equality";
import { checks, isInstance, matches, type Class, type Matchers } from "./matchers";
import { Pattern } from "./patterns";
import { onOneLine, show } from "./show";

class AssertionError extends Error {
  override name = "AssertionError";
}

/** The two sides of the latest failure, which the harness shows as a diff. */
export const lastMismatch: { message: string; expected?: string; actual?: string } = { message: "" };

const COMPARISONS = ["toBe", "toEqual", "toStrictEqual", "toMatchObject"];
const BRIEF_LENGTH = 60;

interface Expect {
  (actual: unknown, message?: string): Matchers & { readonly not: Matchers };
  /** These stand for a part of an expected value. */
  readonly anything: () => unknown;
  readonly stringContaining: (text: string) => unknown;
  readonly stringMatching: (pattern: string | RegExp) => unknown;
  readonly arrayContaining: (items: readonly unknown[]) => unknown;
  readonly objectContaining: (fields: object) => unknown;
}

const patterns: Pick<Expect, keyof Expect> = {
  anything: () => new Pattern("anything", (value) => value !== undefined),
  stringContaining: (text) => textPattern(text),
  stringMatching: (pattern) => textPattern(typeof pattern === "string" ? new RegExp(pattern) : pattern),
  arrayContaining: (items) =>
    new Pattern(
      `an array with ${brief(items)}`,
      (value) => Array.isArray(value) && items.every((item) => value.some((each) => equals(each, item, "loose"))),
    ),
  objectContaining: (fields) =>
    new Pattern(
      `an object with ${brief(fields)}`,
      (value) =>
        typeof value === "object" &&
        value !== null &&
        Object.entries(fields).every(([key, item]) => equals((value as Record<string, unknown>)[key], item, "loose")),
    ),
};

function textPattern(pattern: string | RegExp): Pattern {
  return new Pattern(
    `a string with ${brief(pattern)}`,
    (value) => typeof value === "string" && matches(value, pattern),
  );
}

/**
 * Checks a value. Pandoc's elements are equal when their content is, and its lists are arrays.
 *
 * @example
 * expect(pandoc.Inlines("a b")).toEqual([pandoc.Str("a"), pandoc.Space(), pandoc.Str("b")]);
 */
export const expect = setmetatable(patterns, {
  __call: (_self: unknown, actual: unknown, note?: string) => ({
    ...matchersFor(actual, false, note),
    not: matchersFor(actual, true, note),
  }),
} as object) as unknown as Expect;

function matchersFor(actual: unknown, isNegated: boolean, note: string | undefined): Matchers {
  const fail = (name: string, expected: unknown, detail = ""): never => {
    const words = string.lower(string.gsub(name, "%u", " %0")[0]);
    const rest = expected === undefined && !COMPARISONS.includes(name) ? "" : ` ${brief(expected)}`;
    const message = `${note === undefined ? "" : `${note}: `}expected ${brief(actual)}${isNegated ? " not" : ""} ${words}${rest}${detail}`;
    const hasDiff = !isNegated && COMPARISONS.includes(name);
    lastMismatch.message = message;
    [lastMismatch.expected, lastMismatch.actual] = hasDiff ? [show(expected), show(actual)] : [undefined, undefined];
    throw new AssertionError(message);
  };
  const toThrow: Matchers["toThrow"] = (expected) => {
    const thrown = thrownBy(actual);
    if ((thrown !== undefined && isExpectedError(thrown.error, expected)) !== isNegated) return;
    fail("toThrow", expected, thrown === undefined ? ", but it returned" : `, but it threw ${brief(thrown.error)}`);
  };
  const matchers: Record<string, unknown> = { toThrow, toThrowError: toThrow };
  for (const [name, check] of Object.entries(checks)) {
    matchers[name] = (first: never, second: never) => {
      if (check(actual as never, first, second) === isNegated) fail(name, first);
    };
  }
  return matchers as unknown as Matchers;
}

function thrownBy(action: unknown): { error: unknown } | undefined {
  if (typeof action !== "function") throw new TypeError("toThrow needs a function: write expect(() => …).");
  try {
    (action as () => void)();
  } catch (error) {
    return { error };
  }
  return undefined;
}

function isExpectedError(error: unknown, expected: string | RegExp | Class | Error | undefined): boolean {
  const message = error instanceof Error ? error.message : tostring(error);
  if (typeof expected === "string" || expected instanceof RegExp) return matches(message, expected);
  if (expected instanceof Error) return message === expected.message;
  return expected === undefined || isInstance(error, expected);
}

function brief(value: unknown): string {
  const text = typeof value === "string" ? JSON.stringify(value) : onOneLine(value);
  return text.length > BRIEF_LENGTH ? `${text.slice(0, BRIEF_LENGTH)}…` : text;
}
