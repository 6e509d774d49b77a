import { toNumber } from "../core/convert";

/** @builtin Math.E */
export const MATH_E = 2.718281828459045;
/** @builtin Math.LN10 */
export const MATH_LN10 = 2.302585092994046;
/** @builtin Math.LN2 */
export const MATH_LN2 = 0.6931471805599453;
/** @builtin Math.LOG10E */
export const MATH_LOG10E = 0.4342944819032518;
/** @builtin Math.LOG2E */
export const MATH_LOG2E = 1.4426950408889634;
/** @builtin Math.PI */
export const MATH_PI = 3.141592653589793;
/** @builtin Math.SQRT1_2 */
export const MATH_SQRT1_2 = 0.7071067811865476;
/** @builtin Math.SQRT2 */
export const MATH_SQRT2 = 1.4142135623730951;

/** @builtin Math.abs */
export function mathAbs(value: number): number {
  return value === 0 ? 0 : math.abs(value);
}

/** @builtin Math.sign */
export function mathSign(value: number): number {
  if (value > 0) return 1;
  return value < 0 ? -1 : value;
}

/** @builtin Math.max(number,number) */
export function mathGreater(a: number, b: number): number {
  if (a > b) return a;
  if (a < b) return b;
  if (a !== b) return NaN;
  return 1 / a < 0 ? b : a;
}

/** @builtin Math.min(number,number) */
export function mathLesser(a: number, b: number): number {
  if (a < b) return a;
  if (a > b) return b;
  if (a !== b) return NaN;
  return 1 / a < 0 ? a : b;
}

/** @builtin Math.max */
export function mathMax(...values: number[]): number {
  let greatest = -Infinity;
  for (const index of $range(0, select("#", ...values) - 1)) greatest = mathGreater(greatest, toNumber(values[index]));
  return greatest;
}

/** @builtin Math.min */
export function mathMin(...values: number[]): number {
  let least = Infinity;
  for (const index of $range(0, select("#", ...values) - 1)) least = mathLesser(least, toNumber(values[index]));
  return least;
}

function toUint32(value: number): number {
  if (value - value !== 0) return 0;
  const [whole] = math.modf(math.fmod(value, 0x100000000));
  return whole & 0xffffffff;
}

/** @builtin Math.imul */
export function mathImul(a: number, b: number): number {
  const product = (toUint32(a) * toUint32(b)) & 0xffffffff;
  return product < 0x80000000 ? product : product - 0x100000000;
}

/** @builtin Math.clz32 */
export function mathClz32(value: number): number {
  let zeros = 32;
  for (let bits = toUint32(value); bits > 0; bits = bits >>> 1) zeros--;
  return zeros;
}
