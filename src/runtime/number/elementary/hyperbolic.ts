import { exact } from "../arithmetic";
import { MATH_LN2 } from "../math";
import { mathExp, mathExpm1 } from "./exponential";
import { mathLog, mathLog1p } from "./logarithm";

/** Below this size, each odd function here rounds to its argument. */
const TINY = 2 ** -28;
/** From here on, e^-x is lost beside e^x. */
const ONE_SIDED = 22;

/** Half of e to the power, which may be finite when the whole is not. */
function halfExp(size: number): number {
  if (size < 709.7822265625) return 0.5 * mathExp(size);
  const root = mathExp(0.5 * size);
  return 0.5 * root * root;
}

/** @builtin Math.sinh */
export function mathSinh(value: number): number {
  if (value < 0) return -mathSinh(-value);
  if (value < TINY) return value;
  if (value >= ONE_SIDED) return exact(halfExp(value));
  const growth = mathExpm1(value);
  return exact(0.5 * (value < 1 ? 2 * growth - (growth * growth) / (growth + 1) : growth + growth / (growth + 1)));
}

/** @builtin Math.cosh */
export function mathCosh(value: number): number {
  const size = math.abs(value);
  if (size >= ONE_SIDED) return exact(halfExp(size));
  if (size < 0.3465735912322998) {
    const growth = mathExpm1(size);
    return exact(1 + (growth * growth) / (2 * (1 + growth)));
  }
  const grown = mathExp(size);
  return exact(0.5 * grown + 0.5 / grown);
}

/** @builtin Math.tanh */
export function mathTanh(value: number): number {
  if (value < 0) return -mathTanh(-value);
  if (value < TINY) return value;
  if (value >= ONE_SIDED) return 1;
  if (value >= 1) return exact(1 - 2 / (mathExpm1(2 * value) + 2));
  const decay = mathExpm1(-2 * value);
  return -decay / (decay + 2);
}

/** @builtin Math.asinh */
export function mathAsinh(value: number): number {
  if (value < 0) return -mathAsinh(-value);
  if (value < TINY) return value;
  if (value >= 268435712) return exact(mathLog(value) + MATH_LN2);
  const square = (value / 1) * value;
  if (value >= 2.000001907348633) return mathLog(2 * value + 1 / (math.sqrt(square + 1) + value));
  return mathLog1p(value + square / (1 + math.sqrt(1 + square)));
}

/** @builtin Math.acosh */
export function mathAcosh(value: number): number {
  if (value < 1) return NaN;
  if (value >= 2 ** 28) return exact(mathLog(value) + MATH_LN2);
  if (value >= 2.000001907348633) return mathLog(2 * value - 1 / (value + math.sqrt((value / 1) * value - 1)));
  const excess = value - 1;
  return exact(mathLog1p(excess + math.sqrt(2 * excess + excess * excess)));
}

/** @builtin Math.atanh */
export function mathAtanh(value: number): number {
  if (value < 0) return -mathAtanh(-value);
  if (value < TINY) return value;
  if (value > 1) return NaN;
  const twice = 2 * value;
  return exact(0.5 * mathLog1p(value < 0.5 ? twice + (twice * value) / (1 - value) : twice / (1 - value)));
}
