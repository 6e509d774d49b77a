import { describeLikeNode } from "../../helpers/differential.js";

const messageOf = (expression: string) =>
  `try { return ${expression}; } catch (error) { return (error as Error).name + ": " + (error as Error).message; }`;

describeLikeNode("number text", {
  "String gives the shortest form": `
    [0, -0, 2, 0.1 + 0.2, 1 / 3, 1e21, 1e20, 1e-6, 1e-7, 1.5e300, 5e-324, 2 ** 53, 2 ** -44, NaN, -Infinity].map(
      String,
    )
  `,
  "toString takes a radix": `
    [
      (255).toString(16),
      (-255).toString(2),
      (0.1).toString(3),
      (1e21).toString(36),
      (2.5).toString(),
      NaN.toString(2),
    ]
  `,
  "toFixed rounds to a whole number": `
    [0.5, 1.5, 2.5, -0.5, -0.0001, 0, -0, 1e21, NaN].map((value) => value.toFixed())
  `,
  "toFixed rounds the exact binary value": `
    [
      (1.005).toFixed(2),
      (0.125).toFixed(2),
      (9.995).toFixed(2),
      (99.5).toFixed(0),
      (3).toFixed(2),
      (1e20).toFixed(1),
    ]
  `,
  "toFixed gives up to 100 digits": `
    [(0.1).toFixed(100), (0).toFixed(100), (1e-200).toFixed(100), (1000000000000000128).toFixed(0)]
  `,
  "toPrecision chooses between plain and exponent form": `
    [
      (123.456).toPrecision(4),
      (0.00001).toPrecision(1),
      (1e-7).toPrecision(2),
      (999.9).toPrecision(3),
      (0).toPrecision(3),
    ]
  `,
  "toPrecision rounds ties up and may have no argument": `
    [(25).toPrecision(1), (100).toPrecision(3), (1.5).toPrecision(), Infinity.toPrecision(0)]
  `,
  toExponential: `
    [(12345).toExponential(), (12345).toExponential(2), (0).toExponential(), (-0.00025).toExponential(0)]
  `,
  "toFixed refuses too many digits": messageOf(`(1).toFixed(101)`),
  "toPrecision refuses no digits": messageOf(`(1).toPrecision(0)`),
  "toExponential refuses a negative count": messageOf(`(1).toExponential(-1)`),
  "toString refuses a radix past 36": messageOf(`(1).toString(37)`),
});

describeLikeNode("reading numbers", {
  "Number reads whole literals only": `
    ["", " 12 ", "1e3", ".5", "5.", ".", "0x1F", "-0x1F", "0b11", "0o17", "0x", "1_0", "12px", "-0", "+1"].map(
      Number,
    )
  `,
  "Number refuses Lua's spellings": `
    ["Infinity", "-Infinity", "infinity", "inf", "nan", "1e", "1e999", "0x1p4", "9007199254740993"].map(Number)
  `,
  "parseFloat reads a prefix": String.raw`
    ["3.5em", "-.5e1x", "1e+", "e1", "\u00a0 7", "Infinityx", "0x10", "-0", ""].map((text) => parseFloat(text))
  `,
  "parseInt reads a prefix": `
    ["12px", "-0x1f", "0b1", " +7.9", "", "-", "-0", "1e3", "123456789012345678901234567890"].map((text) =>
      parseInt(text),
    )
  `,
  "parseInt takes a radix": `
    [
      parseInt("ff", 16),
      parseInt("0xff", 16),
      parseInt("0xff", 10),
      parseInt("z", 36),
      parseInt("12", 2),
      parseInt("1", 1),
    ]
  `,
  "parseInt converts its radix and rounds long numbers": `
    [parseInt("11", 2 ** 32 + 2), parseInt("11", -2), parseInt("11", NaN), parseInt("20000000000001000001", 16)]
  `,
  "parseInt takes map's index for a radix": `
    ["1", "2", "3"].map(parseInt)
  `,
  "Number has both functions": `
    [Number.parseInt("8"), Number.parseFloat("8.5"), parseInt(undefined as any)]
  `,
});

describeLikeNode("Number", {
  "its limits": `
    [
      Number.EPSILON,
      Number.MAX_SAFE_INTEGER,
      Number.MIN_SAFE_INTEGER,
      Number.MAX_VALUE,
      Number.MIN_VALUE,
      Number.NaN,
    ]
  `,
  "its infinities, and valueOf": `
    [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, (5).valueOf()]
  `,
  "its predicates do not convert": `
    [1, 1.5, -0, NaN, Infinity, 2 ** 53, "1", undefined].map((value) => [
      Number.isInteger(value),
      Number.isSafeInteger(value),
      Number.isFinite(value),
      Number.isNaN(value),
    ])
  `,
  "the global predicates convert": `
    [1, NaN, Infinity, "1", "x", undefined].map((value: any) => [isNaN(value), isFinite(value)])
  `,
});

const EDGES = "[0, -0, NaN, Infinity, -Infinity]";
const ROUNDED = "[0.5, -0.5, 2.5, -2.5, -0.2, 7, 0.49999999999999994, 2 ** 52 + 1, -1e300]";
const APPROXIMATED =
  "sqrt cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh";

describeLikeNode("Math", {
  "its constants": `
    [Math.E, Math.LN10, Math.LN2, Math.LOG10E, Math.LOG2E, Math.PI, Math.SQRT1_2, Math.SQRT2]
  `,
  "rounding handles zeros, halves and large numbers": [
    "floor",
    "ceil",
    "round",
    "trunc",
    "abs",
    "sign",
    "fround",
    "clz32",
  ].map((name) => `[...${EDGES}, ...${ROUNDED}].map((value) => Math.${name}(value))`),
  "elementary functions agree at the edges and to 13 digits": APPROXIMATED.split(" ").flatMap((name) => [
    `${EDGES}.map((value) => Math.${name}(value))`,
    `[1, -1, 1e-10, 0.3, -0.7, 2, -5, 30, 710, 1e300].map((value) => Math.${name}(value).toPrecision(13))`,
  ]),
  "exact results are exact": `
    [Math.cbrt(27), Math.cbrt(-1000), Math.log10(1000), Math.log2(8), Math.sqrt(16), Math.exp(1), Math.log(Math.E)]
  `,
  "max and min handle NaN, zeros and no arguments": `
    [
      Math.max(),
      Math.min(),
      Math.max(1, NaN),
      Math.max(-0, 0),
      Math.min(0, -0),
      Math.max(1, 3, 2),
      Math.min(...[4, 2]),
    ]
  `,
  "pow's special cases": `
    [
      Math.pow(2, 10),
      Math.pow(2, -1),
      Math.pow(1, NaN),
      Math.pow(-1, Infinity),
      Math.pow(NaN, 0),
      Math.pow(-8, 1 / 3),
    ]
  `,
  "hypot's special cases": `
    [Math.hypot(), Math.hypot(3, 4), Math.hypot(NaN, -Infinity), Math.hypot(NaN, 1), Math.hypot(1e200, 1e200, 3)]
  `,
  "imul wraps, and atan2 tells zeros apart": `
    [
      Math.imul(0xffffffff, 5),
      Math.imul(2 ** 31, 2 ** 31),
      Math.imul(-7.9, 3),
      Math.atan2(0, -0),
      Math.atan2(-0, 1),
    ]
  `,
  "random gives different numbers below 1": `
    const draws = [Math.random(), Math.random()];
    return [draws[0] !== draws[1], draws.every((n) => n >= 0 && n < 1)];
  `,
});
