import { exact, square } from "../arithmetic";
import { MATH_LN2, MATH_LOG2E } from "../math";
import { exponentialCurve } from "./exponential";
import { headOf, normalForm, polynomial, timesPowerOfTwo } from "./floats";

// A power is 2^(exponent * log2(base)), with the logarithm and the product kept as a head and a tail.

type Pair = LuaMultiReturn<[head: number, tail: number]>;

const LOG_SERIES = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534, 0.23066074577556175,
  0.20697501780033842,
];

/** Two thirds of log2(e). */
const FACTOR = 0.9617966939259756;
const FACTOR_HEAD = 0.9617967009544373;
const FACTOR_TAIL = -7.028461650952758e-9;

/** The same sum, with a head that is short enough to multiply exactly. */
function shortened(large: number, small: number): Pair {
  const head = headOf(large + small);
  return $multi(head, small - (head - large));
}

/** (value - centre) / (value + centre): rounded, and as a head and a tail. */
function ratioAround(value: number, centre: number): LuaMultiReturn<[number, number, number]> {
  const difference = value - centre;
  const inverse = 1 / (value + centre);
  const ratio = difference * inverse;
  const head = headOf(ratio);
  const sumHead = headOf(headOf(value) + centre);
  const sumTail = value - (sumHead - centre);
  return $multi(ratio, head, inverse * (difference - head * sumHead - head * sumTail));
}

/** 1.5 * ln(value / centre), which is ratio * (3 + ratio^2 + 3/5 ratio^4 + …). */
function scaledLogAround(value: number, centre: number): Pair {
  const [ratio, ratioHead, ratioTail] = ratioAround(value, centre);
  const ratioSquare = ratio * ratio;
  const headSquare = ratioHead * ratioHead;
  const rest = ratioSquare * ratioSquare * polynomial(ratioSquare, LOG_SERIES) + ratioTail * (ratioHead + ratio);
  const seriesHead = headOf(3 + headSquare + rest);
  const seriesTail = rest - (seriesHead - 3 - headSquare);
  return shortened(ratioHead * seriesHead, ratioTail * seriesHead + seriesTail * ratio);
}

function preciseLog2(value: number): Pair {
  let [significand, exponent] = normalForm(value);
  if (significand >= 1.7320499420166016) {
    significand /= 2;
    exponent++;
  }
  // From the square root of 1.5 to that of 3, the series is taken around 1.5, whose logarithm is then added.
  const isUpper = significand >= 1.224745750427246;
  const centreHead = isUpper ? 0.5849624872207642 : 0;
  const centreTail = isUpper ? 1.350039202129749e-8 : 0;
  const [logHead, logTail] = scaledLogAround(significand, isUpper ? 1.5 : 1);
  const large = FACTOR_HEAD * logHead;
  const small = FACTOR_TAIL * logHead + logTail * FACTOR + centreTail;
  const head = headOf(large + small + centreHead + exponent);
  return $multi(head, small - (head - exponent - centreHead - large));
}

/** log2(1 + offset) for a tiny offset, which is all that a huge exponent leaves finite. */
function log2NearOne(offset: number): Pair {
  const shortfall = offset * offset * (0.5 - offset * (1 / 3 - offset * 0.25));
  return shortened(1.4426950216293335 * offset, offset * 1.9259629911266175e-8 - shortfall * MATH_LOG2E);
}

function twoToThe(head: number, tail: number): number {
  const size = math.abs(head + tail);
  const doublings = size < 0.5000004768371582 ? 0 : (head + tail < 0 ? -1 : 1) * math.floor(size + 0.5);
  const [restHead, restTail] = shortened(head - doublings, tail);
  const large = restHead * 0.6931471824645996;
  const small = restTail * MATH_LN2 + restHead * -1.904654299957768e-9;
  const natural = large + small;
  const lost = small - (natural - large);
  const curve = exponentialCurve(natural);
  // Node 20 has the second term inside the divisor, where fdlibm subtracts it from the quotient.
  const bend = (natural * curve) / (curve - 2 - (lost + natural * lost));
  return timesPowerOfTwo(1 - (bend - natural), doublings);
}

function positivePower(base: number, exponent: number): number {
  const isHuge = math.abs(exponent) >= 2147485696 && base >= 1 - 2 ** -21 && base < 1 + 2 ** -20;
  const [logHead, logTail] = isHuge ? log2NearOne(base - 1) : preciseLog2(base);
  const estimate = exponent * logHead;
  if (math.abs(estimate) > 1100) return estimate > 0 ? Infinity : 1 / Infinity;
  const exponentHead = headOf(exponent);
  return twoToThe(exponentHead * logHead, (exponent - exponentHead) * logHead + exponent * logTail);
}

/** @builtin Math.pow */
export function power(base: number, exponent: number): number {
  const size = math.abs(base);
  if (exponent !== exponent || (size === 1 && math.abs(exponent) === Infinity)) return NaN;
  const rough = base ** exponent;
  // Where the answer is a small whole number, or an operand is special, no library differs.
  const isWhole = math.type(base) === "integer" && math.type(exponent) === "integer" && exponent >= 0;
  if (isWhole && math.abs(rough) < 2 ** 52) return math.floor(rough + 0.5);
  if (rough !== rough || exponent === 0 || size === 0 || size === 1) return exact(rough);
  if (size === Infinity || math.abs(exponent) === Infinity) return exact(rough);
  if (exponent === 1) return base;
  if (exponent === -1) return exact(1 / base);
  if (exponent === 2) return square(base);
  if (exponent === 0.5) return exact(math.sqrt(base));
  const result = positivePower(size, exponent);
  return exact(base < 0 && exponent % 2 === 1 ? -result : result);
}
