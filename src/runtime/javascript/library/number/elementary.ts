import { exact } from "../../../number/arithmetic";
import { mathExp, mathExpm1 } from "../../../number/elementary/exponential";
import { mathAcosh, mathAsinh, mathAtanh, mathCosh, mathSinh, mathTanh } from "../../../number/elementary/hyperbolic";
import { mathAcos, mathAsin, mathAtan, mathAtan2 } from "../../../number/elementary/inverse-trigonometry";
import { mathLog, mathLog10, mathLog1p, mathLog2 } from "../../../number/elementary/logarithm";
import { power } from "../../../number/elementary/power";
import { mathCbrt, mathHypot, mathSqrt } from "../../../number/elementary/roots";
import { mathCos, mathSin, mathTan } from "../../../number/elementary/trigonometry";
import { toNumber } from "../../values/convert";
import { listOf, type Value } from "../../values/types";

/** The shared functions take a whole number as a Lua integer. */
function operand(value: Value): number {
  return exact(toNumber(value));
}

/** @js Math.pow/2 */
export function jsPow(_self: Value, base: Value, exponent: Value): Value {
  return power(operand(base), operand(exponent));
}

/** @js Math.atan2/2 */
export function jsAtan2(_self: Value, y: Value, x: Value): Value {
  return mathAtan2(operand(y), operand(x));
}

/** @js Math.hypot/2 */
export function jsHypot(_self: Value, ...values: Value[]): Value {
  const sides = listOf(...values);
  const count = select("#", ...values);
  for (const index of $range(0, count - 1)) sides[index] = operand(sides[index]);
  return mathHypot(...table.unpack(sides as number[], 1, count));
}

/** @js Math.sqrt/1 */
export function jsSqrt(_self: Value, value: Value): Value {
  return mathSqrt(operand(value));
}

/** @js Math.cbrt/1 */
export function jsCbrt(_self: Value, value: Value): Value {
  return mathCbrt(operand(value));
}

/** @js Math.exp/1 */
export function jsExp(_self: Value, value: Value): Value {
  return mathExp(operand(value));
}

/** @js Math.expm1/1 */
export function jsExpm1(_self: Value, value: Value): Value {
  return mathExpm1(operand(value));
}

/** @js Math.log/1 */
export function jsLog(_self: Value, value: Value): Value {
  return mathLog(operand(value));
}

/** @js Math.log1p/1 */
export function jsLog1p(_self: Value, value: Value): Value {
  return mathLog1p(operand(value));
}

/** @js Math.log2/1 */
export function jsLog2(_self: Value, value: Value): Value {
  return mathLog2(operand(value));
}

/** @js Math.log10/1 */
export function jsLog10(_self: Value, value: Value): Value {
  return mathLog10(operand(value));
}

/** @js Math.sin/1 */
export function jsSin(_self: Value, value: Value): Value {
  return mathSin(operand(value));
}

/** @js Math.cos/1 */
export function jsCos(_self: Value, value: Value): Value {
  return mathCos(operand(value));
}

/** @js Math.tan/1 */
export function jsTan(_self: Value, value: Value): Value {
  return mathTan(operand(value));
}

/** @js Math.asin/1 */
export function jsAsin(_self: Value, value: Value): Value {
  return mathAsin(operand(value));
}

/** @js Math.acos/1 */
export function jsAcos(_self: Value, value: Value): Value {
  return mathAcos(operand(value));
}

/** @js Math.atan/1 */
export function jsAtan(_self: Value, value: Value): Value {
  return mathAtan(operand(value));
}

/** @js Math.sinh/1 */
export function jsSinh(_self: Value, value: Value): Value {
  return mathSinh(operand(value));
}

/** @js Math.cosh/1 */
export function jsCosh(_self: Value, value: Value): Value {
  return mathCosh(operand(value));
}

/** @js Math.tanh/1 */
export function jsTanh(_self: Value, value: Value): Value {
  return mathTanh(operand(value));
}

/** @js Math.asinh/1 */
export function jsAsinh(_self: Value, value: Value): Value {
  return mathAsinh(operand(value));
}

/** @js Math.acosh/1 */
export function jsAcosh(_self: Value, value: Value): Value {
  return mathAcosh(operand(value));
}

/** @js Math.atanh/1 */
export function jsAtanh(_self: Value, value: Value): Value {
  return mathAtanh(operand(value));
}
