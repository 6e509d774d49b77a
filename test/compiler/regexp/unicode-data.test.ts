import { expect, test } from "vitest";
import { setOf } from "../../../src/compiler/regexp/code-point-set.js";
import { propertySet, withCases } from "../../../src/compiler/regexp/unicode-data.js";

test("literals read properties from the committed tables", () => {
  expect(propertySet("ASCII_Hex_Digit")).toEqual([
    [48, 57],
    [65, 70],
    [97, 102],
  ]);
  expect(propertySet("gc=Zl")).toEqual(setOf(0x2028));
  expect(propertySet("Script=Ogham")).toEqual([[0x1680, 0x169c]]);
  expect(() => propertySet("Script=Elvish")).toThrow("\\p{Script=Elvish} is not a known Unicode property");
});

test("and case cycles too", () => {
  expect(withCases(setOf(0x6b), false)).toEqual(setOf(0x4b, 0x6b));
  expect(withCases(setOf(0x6b), true)).toEqual(setOf(0x4b, 0x6b, 0x212a));
  expect(withCases(setOf(0x3b8, 0x101), true)).toEqual(setOf(0x100, 0x101, 0x398, 0x3b8, 0x3d1, 0x3f4));
});
