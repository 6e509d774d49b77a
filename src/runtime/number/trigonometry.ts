import { exact } from "./arithmetic";
import { MATH_LN2 } from "./math";
import { mathExpm1, mathLog1p } from "./powers";

/** @builtin Math.sin */
export function mathSin(value: number): number {
  return exact(math.sin(value));
}

/** @builtin Math.cos */
export function mathCos(value: number): number {
  return exact(math.cos(value));
}

/** @builtin Math.tan */
export function mathTan(value: number): number {
  return exact(math.tan(value));
}

/** @builtin Math.asin */
export function mathAsin(value: number): number {
  return exact(math.asin(value));
}

/** @builtin Math.acos */
export function mathAcos(value: number): number {
  return exact(math.acos(value));
}

/** @builtin Math.atan */
export function mathAtan(value: number): number {
  return exact(math.atan(value));
}

/** @builtin Math.atan2 */
export function mathAtan2(y: number, x: number): number {
  return exact(math.atan(y, x));
}

/** Half of e to the power, which may be finite when the whole is not. */
function halfExp(value: number): number {
  return value < 709 ? math.exp(value) / 2 : (math.exp(value / 2) / 2) * math.exp(value / 2);
}

/** @builtin Math.sinh */
export function mathSinh(value: number): number {
  if (value < 0) return -mathSinh(-value);
  if (value > 22) return exact(halfExp(value));
  const growth = mathExpm1(value);
  return exact((growth + growth / (growth + 1)) / 2);
}

/** @builtin Math.cosh */
export function mathCosh(value: number): number {
  const half = halfExp(math.abs(value));
  return exact(half + 0.25 / half);
}

/** @builtin Math.tanh */
export function mathTanh(value: number): number {
  if (value < 0) return -mathTanh(-value);
  if (value > 22) return 1;
  const growth = mathExpm1(2 * value);
  return exact(value >= 1 ? 1 - 2 / (growth + 2) : growth / (growth + 2));
}

/** @builtin Math.asinh */
export function mathAsinh(value: number): number {
  if (value === 0) return value;
  if (value < 0) return -mathAsinh(-value);
  if (value > 2 ** 28) return math.log(value) + MATH_LN2;
  return mathLog1p(value + (value * value) / (1 + math.sqrt(1 + value * value)));
}

/** @builtin Math.acosh */
export function mathAcosh(value: number): number {
  if (value < 1) return NaN;
  if (value > 2 ** 28) return math.log(value) + MATH_LN2;
  const excess = value - 1;
  return exact(mathLog1p(excess + math.sqrt(2 * excess + excess * excess)));
}

/** @builtin Math.atanh */
export function mathAtanh(value: number): number {
  if (value < 0) return -mathAtanh(-value);
  return exact(mathLog1p((2 * value) / (1 - value)) / 2);
}
