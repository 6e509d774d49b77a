import { exact } from "../arithmetic";
import { MATH_E, MATH_LOG2E } from "../math";
import { polynomial, timesPowerOfTwo } from "./floats";

/** The head is short enough to be multiplied exactly by any exponent of a float. */
export const LN2_HEAD = 0.6931471803691238;
export const LN2_TAIL = 1.9082149292705877e-10;

const LARGEST_ARGUMENT = 709.782712893384;
const HALF_LN2 = 0.3465735912322998;
const THREE_HALVES_LN2 = 1.0397205352783203;

const EXP_SERIES = [
  0.16666666666666602, -0.0027777777777015593, 0.00006613756321437934, -0.0000016533902205465252, 4.1381367970572385e-8,
];
const EXPM1_SERIES = [
  1, -0.03333333333333313, 0.0015873015872548146, -0.0000793650757867488, 0.000004008217827329362,
  -2.0109921818362437e-7,
];

/** Writes `value` as `doublings * ln 2 + head - excess`, where the last two come to about half of ln 2 at most. */
function splitDoublings(value: number): LuaMultiReturn<[doublings: number, head: number, excess: number]> {
  const size = math.abs(value);
  const count = size < HALF_LN2 ? 0 : size < THREE_HALVES_LN2 ? 1 : math.floor(MATH_LOG2E * size + 0.5);
  const doublings = value < 0 ? -count : count;
  return $multi(doublings, value - doublings * LN2_HEAD, doublings * LN2_TAIL);
}

/** For a small `x`, the `c` for which e^x is `1 + x + x * c / (2 - c)`. */
export function exponentialCurve(x: number): number {
  return x - x * x * polynomial(x * x, EXP_SERIES);
}

/** @builtin Math.exp */
export function mathExp(value: number): number {
  if (value !== value) return NaN;
  if (value > LARGEST_ARGUMENT) return Infinity;
  if (value < -745.1332191019411) return 0;
  if (value === 1) return MATH_E;
  if (math.abs(value) < 2 ** -28) return exact(1 + value);
  const [doublings, head, excess] = splitDoublings(value);
  const rest = head - excess;
  const curve = exponentialCurve(rest);
  return exact(timesPowerOfTwo(1 - (excess - (rest * curve) / (2 - curve) - head), doublings));
}

/** `2 ** doublings * (1 + rest - shortfall) - 1`, in the order that loses least at that size. */
function scaledLessOne(rest: number, shortfall: number, doublings: number): number {
  if (doublings === -1) return 0.5 * (rest - shortfall) - 0.5;
  if (doublings === 1) return rest < -0.25 ? -2 * (shortfall - (rest + 0.5)) : 1 + 2 * (rest - shortfall);
  if (doublings < 0 || doublings > 56) return timesPowerOfTwo(1 - (shortfall - rest), doublings) - 1;
  const unit = 2 ** -doublings;
  return (doublings < 20 ? 1 - unit - (shortfall - rest) : rest - (shortfall + unit) + 1) / unit;
}

/** @builtin Math.expm1 */
export function mathExpm1(value: number): number {
  if (!(math.abs(value) >= 2 ** -54)) return value;
  if (value > LARGEST_ARGUMENT) return Infinity;
  if (value <= -38.81622314453125) return -1;
  const [doublings, head, excess] = splitDoublings(value);
  const rest = head - excess;
  const halfSquare = rest * (0.5 * rest);
  const series = polynomial(halfSquare, EXPM1_SERIES);
  const slope = 3 - series * (0.5 * rest);
  const bend = halfSquare * ((series - slope) / (6 - rest * slope));
  if (doublings === 0) return rest - (rest * bend - halfSquare);
  const lost = head - rest - excess;
  return exact(scaledLessOne(rest, rest * (bend - lost) - lost - halfSquare, doublings));
}
