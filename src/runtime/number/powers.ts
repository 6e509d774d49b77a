import { exact, power } from "./arithmetic";

/** @builtin Math.sqrt */
export function mathSqrt(value: number): number {
  return exact(math.sqrt(value));
}

/** @builtin Math.exp */
export function mathExp(value: number): number {
  return exact(math.exp(value));
}

/** @builtin Math.log */
export function mathLog(value: number): number {
  return exact(math.log(value));
}

/** @builtin Math.log2 */
export function mathLog2(value: number): number {
  return exact(math.log(value, 2));
}

/** @builtin Math.log10 */
export function mathLog10(value: number): number {
  return exact(math.log(value, 10));
}

/** @builtin Math.pow */
export function mathPow(base: number, exponent: number): number {
  return power(base, exponent);
}

/** @builtin Math.cbrt */
export function mathCbrt(value: number): number {
  if (value === 0 || value - value !== 0) return value;
  const estimate = (value < 0 ? -1 : 1) * math.abs(value) ** (1 / 3);
  // A third is not exact in binary, so one step of Newton's method mends the estimate.
  return exact(estimate - (estimate - value / (estimate * estimate)) / 3);
}

/** @builtin Math.log1p */
export function mathLog1p(value: number): number {
  const sum = 1 + value;
  if (sum === 1 || sum === Infinity) return value;
  if (sum === 0) return -Infinity;
  // The second term puts back what rounding the sum lost.
  return exact(math.log(sum) + (value - (sum - 1)) / sum);
}

/** @builtin Math.expm1 */
export function mathExpm1(value: number): number {
  const grown = math.exp(value);
  if (grown === 1) return value;
  if (math.abs(value) > 0.5) return exact(grown - 1);
  // The rounding error of the power is in both terms of the ratio, where it cancels.
  return ((grown - 1) / math.log(grown)) * value;
}
