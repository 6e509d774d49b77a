import fc from "fast-check";
import { expect, test } from "vitest";
import { compareWithNode, compileSources, describeLikeNode } from "../../helpers/differential.js";
import { testOnEngines } from "../../helpers/engines.js";
import { resultOf } from "../../helpers/result-of.js";
import { samples } from "../../helpers/samples.js";
import { testAgainstNode20 } from "../node-20.js";

const FUNCTIONS = "cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh";

const fraction = fc.noBias(fc.integer({ min: -1e15, max: 1e15 })).map((whole) => whole / 1e15);
const scaled = (least: number, most: number) =>
  fc.tuple(fraction, fc.noBias(fc.integer({ min: least, max: most }))).map(([value, scale]) => value * 2 ** scale);
const operand = fc.oneof(
  fraction,
  scaled(0, 10),
  scaled(-60, 60),
  scaled(-1074, 1023),
  scaled(-52, -15).map((offset) => 1 + offset),
  fc.integer({ min: -30, max: 30 }),
  fc.oneof(fc.nat(40), fc.nat(2 ** 20), fc.maxSafeNat()).map((quarters) => (quarters * Math.PI) / 2),
  fc.constantFrom(0, -0, 1, -1, 0.5, NaN, Infinity, -Infinity, 5e-324, 709.9, -745, 6381956970095103 * 2 ** 797),
);

testAgainstNode20("Math's functions agree with Node to the last bit", () =>
  compareWithNode(
    `(x: number, y: number, share: number) => [${FUNCTIONS.replace(/\w+/g, "Math.$&(x),")}
      Math.atan2(x, y), Math.hypot(x, y), Math.pow(x, y), Math.abs(x) ** ((share * 1100) / Math.log2(Math.abs(x)))]`,
    samples(600, operand, operand, fraction),
  ),
);

// Node 20's results, so that some are checked under any Node.
const RECORDED: Record<string, number> = {
  "10 ** -5": 0.000009999999999999999,
  "Math.pow(1.07, 30)": 7.612255042662042,
  "(1 + 2 ** -40) ** 1e12": 2.483067526715221,
  "Math.cbrt(2)": 1.2599210498948732,
  "Math.exp(2.5)": 12.182493960703473,
  "Math.expm1(1)": 1.718281828459045,
  "Math.log(3)": 1.0986122886681096,
  "Math.log1p(2)": 1.0986122886681096,
  "Math.log2(10)": 3.321928094887362,
  "Math.log10(11)": 1.041392685158225,
  "Math.sin(Math.PI)": 1.2246467991473532e-16,
  "Math.cos(1e22)": 0.523214785395139,
  "Math.tan(1e300)": 1.4214488238747245,
  "Math.asin(0.5)": 0.5235987755982989,
  "Math.acos(0.5)": 1.0471975511965979,
  "Math.atan(0.7)": 0.6107259643892086,
  "Math.atan2(1, -3)": 2.819842099193151,
  "Math.sinh(2)": 3.626860407847019,
  "Math.cosh(710)": 1.1169973830808557e308,
  "Math.tanh(0.3)": 0.2913126124515909,
  "Math.asinh(3)": 1.8184464592320668,
  "Math.acosh(2)": 1.3169578969248166,
  "Math.atanh(0.5)": 0.5493061443340548,
};

testOnEngines("Math's functions give their recorded results", "pandoc", async (engine) => {
  const fields = Object.keys(RECORDED).map((expression) => `"${expression}": ${expression}`);
  expect(await resultOf(engine, `return { ${fields.join()} };`)).toEqual(RECORDED);
});

describeLikeNode("powers", {
  "literals are exact": `
    [
      2 ** 10,
      2 ** 53 + 1,
      2 ** 1023,
      2 ** 1024,
      10 ** 15,
      0 ** 0,
      2 ** (3 ** 2),
      (-2) ** 3,
      (-0) ** 3,
      (-0) ** -1,
      2 ** -1074,
    ]
  `,
  "the base is evaluated once": `
    let calls = 0;
    const next = () => ++calls + 0.5;
    let side = 3;
    side **= 2;
    return [next() ** 2, calls, side];
  `,
  "a whole result works as an index": `
    const list = ["a", "b", "c"];
    return [list[2 ** list.indexOf("b")], list[Math.cbrt(8)], list[Math.log2(2)], list[Math.cos(0)]];
  `,
  "missing and textual operands are converted": `
    const list = [3];
    return [list[5] ** 2, 2 ** list[5], Math.hypot(...[list[0], list[5]]), Math.hypot(...(["3", "4"] as any[]))];
  `,
});

test("a square, or an exact power of literals, does not link the general power", () => {
  const linksPower = (expression: string) =>
    compileSources({ "entry.ts": `const size = os.time(); print(${expression}, size);` }).includes("preciseLog2");
  expect(["size ** 2", "2 ** 64", "10 ** 6", "size ** 3"].map(linksPower)).toEqual([false, false, false, true]);
});
