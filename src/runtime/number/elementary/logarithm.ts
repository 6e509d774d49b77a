import { exact } from "../arithmetic";
import { MATH_LOG10E } from "../math";
import { LN2_HEAD, LN2_TAIL } from "./exponential";
import { headOf, normalForm, polynomial } from "./floats";

// Each logarithm writes its argument as 2^exponent * (1 + offset). With ratio = offset / (2 + offset),
// ln(1 + offset) is 2 * ratio + ratio * series, where the series is about 2/3 ratio^2 + 2/5 ratio^4 + …

const SERIES = [
  0, 0.6666666666666735, 0.3999999999940942, 0.2857142874366239, 0.22222198432149784, 0.1818357216161805,
  0.15313837699209373, 0.14798198605116586,
];

/** About the square root of two. A significand from here on is halved, which brings it nearer to 1. */
const HALVING_LIMIT = 1.4142112731933594;

const LOG2E_HEAD = 1.4426950407214463;
const LOG2E_TAIL = 1.6751713164886512e-10;
const LOG10_OF_2_HEAD = 0.30102999566361177;
const LOG10_OF_2_TAIL = 3.694239077158931e-13;

function hasFiniteLogarithm(value: number): boolean {
  return value > 0 && value < Infinity;
}

function offsetForm(significand: number, exponent: number, limit: number): LuaMultiReturn<[number, number]> {
  return significand < limit ? $multi(significand - 1, exponent) : $multi(significand / 2 - 1, exponent + 1);
}

/** The series, with its odd and its even terms summed apart. */
function seriesByHalves(ratio: number): number {
  const square = ratio * ratio;
  const fourth = square * square;
  const odd = square * (SERIES[1] + fourth * (SERIES[3] + fourth * (SERIES[5] + fourth * SERIES[7])));
  return odd + fourth * (SERIES[2] + fourth * (SERIES[4] + fourth * SERIES[6]));
}

/** @builtin Math.log */
export function mathLog(value: number): number {
  if (!hasFiniteLogarithm(value)) return math.log(value);
  const [significand, scale] = normalForm(value);
  const [offset, exponent] = offsetForm(significand, scale, HALVING_LIMIT);
  const tail = exponent * LN2_TAIL;
  const ratio = offset / (2 + offset);
  let shortfall: number;
  if (offset >= -(2 ** -20) && offset < 2 ** -20) {
    shortfall = offset * offset * (0.5 - (1 / 3) * offset) - tail;
  } else if (significand >= 1.3799991607666016 && significand < 1.4200000762939453) {
    const halfSquare = 0.5 * offset * offset;
    shortfall = halfSquare - (ratio * (halfSquare + seriesByHalves(ratio)) + tail);
  } else {
    shortfall = ratio * (offset - seriesByHalves(ratio)) - tail;
  }
  return exact(exponent * LN2_HEAD - (shortfall - offset));
}

/** How far ln(1 + offset) + tail falls short of the offset. */
function log1pShortfall(offset: number, tail: number): number {
  const halfSquare = 0.5 * offset * offset;
  const ratio = offset / (2 + offset);
  return halfSquare - (ratio * (halfSquare + polynomial(ratio * ratio, SERIES)) + tail);
}

/** @builtin Math.log1p */
export function mathLog1p(value: number): number {
  if (!hasFiniteLogarithm(1 + value)) return math.log(1 + value);
  if (math.abs(value) < 2 ** -54) return value;
  if (math.abs(value) < 2 ** -29) return value - value * value * 0.5;
  if (value > -0.292893648147583 && value < 0.4142136573791504) return value - log1pShortfall(value, 0);
  const sum = value < 2 ** 53 ? 1 + value : value;
  const lost = value >= 2 ** 53 ? 0 : sum >= 2 ? 1 - (sum - value) : value - (sum - 1);
  const [significand, scale] = normalForm(sum);
  const [offset, exponent] = offsetForm(significand, scale, 1.4142131805419922);
  const tail = exponent * LN2_TAIL + lost / sum;
  const isTiny = offset >= -3 * 2 ** -21 && offset < 2 ** -20;
  const shortfall = isTiny ? 0.5 * offset * offset * (1 - (2 / 3) * offset) - tail : log1pShortfall(offset, tail);
  return exact(exponent * LN2_HEAD - (shortfall - offset));
}

/** @builtin Math.log2 */
export function mathLog2(value: number): number {
  if (!hasFiniteLogarithm(value)) return math.log(value);
  const [significand, scale] = normalForm(value);
  const [offset, exponent] = offsetForm(significand, scale, HALVING_LIMIT);
  const halfSquare = 0.5 * offset * offset;
  const ratio = offset / (2 + offset);
  const naturalHead = headOf(offset - halfSquare);
  const naturalTail = offset - naturalHead - halfSquare + ratio * (halfSquare + seriesByHalves(ratio));
  const head = naturalHead * LOG2E_HEAD;
  const tail = (naturalTail + naturalHead) * LOG2E_TAIL + naturalTail * LOG2E_HEAD;
  const sum = exponent + head;
  return exact(tail + (exponent - sum + head) + sum);
}

/** @builtin Math.log10 */
export function mathLog10(value: number): number {
  if (!hasFiniteLogarithm(value)) return math.log(value);
  const [significand, scale] = normalForm(value);
  // Both parts get the same sign, so that they do not cancel.
  const exponent = scale < 0 ? scale + 1 : scale;
  const natural = mathLog(scale < 0 ? significand / 2 : significand);
  return exact(exponent * LOG10_OF_2_TAIL + MATH_LOG10E * natural + exponent * LOG10_OF_2_HEAD);
}
