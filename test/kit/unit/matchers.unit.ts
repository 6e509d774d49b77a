// @engines pandoc, quarto
import { FilterError } from "tsfilter";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "tsfilter/unit";

class Point {
  x = 1;
}
const circle: Record<string, unknown> = {};
circle.self = circle;

test("toBe compares identity", () => {
  expect(NaN).toBe(NaN);
  expect(0).not.toBe(-0);
  expect("1").not.toBe(1);
  expect(pandoc.Str("a")).not.toBe(pandoc.Str("a"));
});

describe("toEqual", () => {
  test.each<[unknown, unknown]>([
    [{ a: [1, undefined], b: undefined }, { a: [1, undefined] }],
    [new Point(), { x: 1 }],
    [
      new Map([
        [1, { a: 1 }],
        [2, {}],
      ]),
      new Map([
        [2, {}],
        [1, { a: 1 }],
      ]),
    ],
    [new Set([[1]]), new Set([[1]])],
    [new Date(5), new Date(5)],
    [circle, circle.self],
    [pandoc.Inlines("a b"), [pandoc.Str("a"), pandoc.Space(), pandoc.Str("b")]],
    [pandoc.read("# a").blocks[0], pandoc.Header(1, "a", { id: "a" })],
    [
      { a: "one", b: [1, 2] },
      { a: expect.stringMatching("^o"), b: expect.arrayContaining([2]) },
    ],
    [
      [pandoc.Str("a"), 0],
      [expect.objectContaining({ text: expect.stringContaining("a") }), expect.anything()],
    ],
  ])("takes %o for %o", (actual, expected) => expect(actual).toEqual(expected));

  test.each<[unknown, unknown]>([
    [[], {}],
    [[1], [1, undefined]],
    [{ a: 1 }, {}],
    [new Map([[1, 2]]), new Map([[1, 3]])],
    [new Date(5), new Date(6)],
    [/a/, /a/g],
    [pandoc.Str("a"), "a"],
    [pandoc.Str("a"), {}],
    [pandoc.Para("a"), pandoc.Plain("a")],
    [pandoc.read("| a |\n|---|\n| b |"), pandoc.read("| a |\n|---|\n| c |")],
  ])("tells %o from %o", (actual, expected) => expect(() => expect(actual).toEqual(expected)).toThrow(/to equal/));
});

test("toStrictEqual sees classes and keys without a value", () => {
  expect(new Point()).toStrictEqual(new Point());
  expect(new Point()).not.toStrictEqual({ x: 1 });
  expect({ a: undefined }).not.toStrictEqual({});
});

test("toMatchObject and toHaveProperty look inside elements", () => {
  const header = pandoc.Header(2, "a b");
  expect(header).toMatchObject({ t: "Header", level: 2, content: [{ text: "a" }, {}, {}] });
  expect(header).not.toMatchObject({ level: 1 });
  expect(header).toHaveProperty("content.2.text", "b");
  expect(header).not.toHaveProperty(["content", 3]);
});

test("numbers, texts and lists have their matchers", () => {
  expect(0.1 + 0.2).toBeCloseTo(0.3);
  expect(0.31).not.toBeCloseTo(0.3);
  expect(2).toBeGreaterThan(1);
  expect(2).not.toBeLessThan(2);
  expect(2).toBeLessThanOrEqual(2);
  expect("été").toHaveLength(3);
  expect("été").toMatch(/^\p{L}+$/u);
  expect("été").toContain("t");
  expect(new Set([1])).toContain(1);
  expect([{ a: 1 }]).not.toContain({ a: 1 });
  expect(pandoc.Inlines("a b")).toContainEqual(pandoc.Space());
  expect("").toBeFalsy();
  expect([]).toBeTruthy();
  expect(undefined).not.toBeDefined();
  expect(new Point()).toBeInstanceOf(Point);
  expect([]).toBeInstanceOf(Array);
  expect(1).toBeTypeOf("number");
});

test("toThrow takes a text, a pattern or a class", () => {
  const refuse = () => {
    throw new FilterError("no snippet");
  };
  expect(refuse).toThrow("snippet");
  expect(refuse).toThrow(FilterError);
  expect(refuse).not.toThrow(TypeError);
  expect(() => pandoc.read("a", "nonesuch")).toThrow(/nonesuch/);
  expect(() => expect(() => 1).toThrow()).toThrow("but it returned");
});

describe("hooks", () => {
  const calls: string[] = [];
  beforeAll(() => calls.push("all"));
  beforeEach(() => calls.push("before"));
  afterEach(() => calls.push("after"));
  test.each([{ count: 2 }, { count: 4 }])("have run $count times", ({ count }) => expect(calls).toHaveLength(count));
});
