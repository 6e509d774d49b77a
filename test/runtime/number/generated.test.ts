import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode } from "../../helpers/differential.js";
import { samples, textOf } from "../../helpers/samples.js";

const anyNumber = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.integer({ min: -1074, max: 1023 }).map((exponent) => 2 ** exponent),
  fc.tuple(fc.integer(), fc.constantFrom(2, 8, 10, 1000, 1e7)).map(([whole, divisor]) => whole / divisor),
);

test("writing and rounding numbers", () =>
  compareWithNode(
    `(value: number, digits: number, radix: number) => [
      String(value), value.toFixed(digits), value.toPrecision(digits + 1), value.toExponential(digits),
      value.toExponential(), value.toString(radix), Number(String(value)), Math.round(value), Math.floor(value),
      Math.ceil(value), Math.trunc(value), Math.fround(value), Math.clz32(value), Math.imul(value, radix),
      Math.hypot(value, digits, radix), Math.sqrt(value)]`,
    samples(500, anyNumber, fc.oneof(fc.nat(4), fc.nat(99)), fc.integer({ min: 2, max: 36 })),
  ));

test("reading numbers", () =>
  compareWithNode(
    `(text: string, radix: number) => [Number(text), parseFloat(text), parseInt(text), parseInt(text, radix)]`,
    samples(
      500,
      fc.oneof(textOf([..."0019.eE+- xbf\u00a0", "0x", "Infinity"], 6), textOf("0123456789", 30)),
      fc.oneof(fc.constantFrom(0, 2, 8, 10, 16, 32), fc.nat(36)),
    ),
  ));
