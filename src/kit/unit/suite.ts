import { onOneLine } from "./show";

export type Action = () => void;
export type Mode = "run" | "only" | "skip" | "todo";

export interface Test {
  name: string;
  mode: Mode;
  action?: Action;
}

export interface Suite {
  name: string;
  mode: Mode;
  members: (Suite | Test)[];
  hooks: Record<"beforeAll" | "afterAll" | "beforeEach" | "afterEach", Action[]>;
}

function createSuite(name: string, mode: Mode): Suite {
  return { name, mode, members: [], hooks: { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] } };
}

export const fileSuite = createSuite("", "run");
let current = fileSuite;

interface Each {
  <Row extends readonly unknown[] | []>(rows: readonly Row[]): (name: string, action: (...row: Row) => void) => void;
  <Row>(rows: readonly Row[]): (name: string, action: (row: Row) => void) => void;
}

export interface Declare {
  (name: string, action: Action): void;
  readonly only: (name: string, action: Action) => void;
  readonly skip: (name: string, action: Action) => void;
  readonly todo: (name: string) => void;
  /** One for each row. `%s` and its kin in the name stand for the row's items, and `$key` for an object's field. */
  readonly each: Each;
}

function declarer(add: (name: string, mode: Mode, action?: Action) => void): Declare {
  const each = (rows: readonly unknown[]) => (name: string, action: (...row: unknown[]) => void) => {
    for (const row of rows) {
      const items = Array.isArray(row) ? (row as unknown[]) : [row];
      add(titleOf(name, items), "run", () => action(...items));
    }
  };
  const members = {
    only: (name: string, action: Action) => add(name, "only", action),
    skip: (name: string, action: Action) => add(name, "skip", action),
    todo: (name: string) => add(name, "todo"),
    each,
  };
  const call = (_self: unknown, name: string, action: Action): void => add(name, "run", action);
  return setmetatable(members, { __call: call } as object) as unknown as Declare;
}

function titleOf(name: string, items: unknown[]): string {
  const brief = (value: unknown): string => (typeof value === "string" ? value : onOneLine(value));
  let next = 0;
  const [filled] = string.gsub(name, "%%[sdifjo]", () => brief(items[next++]));
  if (type(items[0]) !== "table") return filled;
  return string.gsub(filled, "%$([%a_][%w_]*)", (key: string) => brief((items[0] as Record<string, unknown>)[key]))[0];
}

/**
 * Declares a test. It runs in pandoc's Lua, after the whole file has been read.
 *
 * @example
 * test("keeps the emphasis", () => expect(shout(pandoc.Inlines("a"))).toEqual([pandoc.Str("A")]));
 */
export const test = declarer((name, mode, action) => current.members.push({ name, mode, action }));

/**
 * Groups tests under a name, with hooks of their own.
 *
 * @example
 * describe("shout", () => test("leaves digits", () => expect(shout("1")).toBe("1")));
 */
export const describe = declarer((name, mode, action) => {
  const [outer, suite] = [current, createSuite(name, mode)];
  outer.members.push(suite);
  current = suite;
  action?.();
  current = outer;
});

/** Runs once, before the first test of the file or group. */
export function beforeAll(action: Action): void {
  current.hooks.beforeAll.push(action);
}

/** Runs once, after the last test of the file or group. */
export function afterAll(action: Action): void {
  current.hooks.afterAll.push(action);
}

/** Runs before each test of the file or group. */
export function beforeEach(action: Action): void {
  current.hooks.beforeEach.push(action);
}

/** Runs after each test of the file or group, also after one that failed. */
export function afterEach(action: Action): void {
  current.hooks.afterEach.push(action);
}
