import { toNumber } from "../../core/convert";
import { exact } from "../arithmetic";
import { mathAbs, mathGreater } from "../math";
import { floatBits, floatFromBits } from "./floats";

/** @builtin Math.sqrt */
export function mathSqrt(value: number): number {
  return exact(math.sqrt(value));
}

/** Good to five bits: a float's upper bits are nearly its logarithm, so a third of them is nearly the root's. */
function roughCubeRoot(size: number): number {
  if (size < 2 ** -1022) return roughCubeRoot(size * 2 ** 54) / 2 ** 18;
  return floatFromBits((math.floor((floatBits(size) >>> 32) / 3) + 715094163) << 32);
}

/** @builtin Math.cbrt */
export function mathCbrt(value: number): number {
  if (value === 0 || value - value !== 0) return value;
  const size = math.abs(value);
  const rough = roughCubeRoot(size);
  const excess = rough * rough * (rough / size);
  const lowTerms = 1.87595182427177 + excess * (-1.8849797954337717 + excess * 1.6214297201053545);
  const highTerms = excess * excess * excess * (-0.758397934778766 + excess * 0.14599619288661245);
  // Rounded up to 23 bits, the estimate has an exact square. One step of Halley's method then gives all 53.
  const estimate = floatFromBits((floatBits(rough * (lowTerms + highTerms)) + (1 << 31)) & (-1 << 30));
  const quotient = size / (estimate * estimate);
  const root = estimate + estimate * ((quotient - estimate) / (estimate + estimate + quotient));
  return exact(value < 0 ? -root : root);
}

/** @builtin Math.hypot */
export function mathHypot(...values: number[]): number {
  let greatest = 0;
  for (const index of $range(0, select("#", ...values) - 1)) {
    values[index] = mathAbs(toNumber(values[index]));
    if (values[index] === Infinity) return Infinity;
    greatest = mathGreater(greatest, values[index]);
  }
  if (greatest === 0) return 0;
  // Scaling keeps the squares from overflowing; carrying each rounding error forward keeps the sum precise.
  let sum = 0;
  let lost = 0;
  for (const value of values) {
    const term = (value / greatest) * (value / greatest) - lost;
    lost = sum + term - sum - term;
    sum += term;
  }
  return exact(math.sqrt(sum) * greatest);
}
