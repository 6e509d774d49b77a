import { exact } from "../arithmetic";
import { MATH_PI } from "../math";
import { floatBits, headOf, polynomial } from "./floats";
import { HALF_PI_TAIL } from "./trigonometry";

const ARCSINE_NUMERATOR = [
  0, 0.16666666666666666, -0.3255658186224009, 0.20121253213486293, -0.04005553450067941, 0.0007915349942898145,
  0.00003479331075960212,
];
const ARCSINE_DENOMINATOR = [1, -2.403394911734414, 2.0209457602335057, -0.6882839716054533, 0.07703815055590194];

/** The arctangent's coefficients, dealt alternately into two lists. */
const ARCTANGENT_SERIES = [
  [
    0.3333333333333293, 0.14285714272503466, 0.09090887133436507, 0.06661073137387531, 0.049768779946159324,
    0.016285820115365782,
  ],
  [0, -0.19999999999876483, -0.11111110405462356, -0.0769187620504483, -0.058335701337905735, -0.036531572744216916],
];

/** asin(x) / x - 1, from the square of an x up to a half. */
function arcsineGain(square: number): number {
  return polynomial(square, ARCSINE_NUMERATOR) / polynomial(square, ARCSINE_DENOMINATOR);
}

/** For a cosine from a half on: the sine of half its angle, whole and as a head and a tail, and that sine's gain. */
function halfAngle(cosine: number): LuaMultiReturn<[sine: number, gain: number, head: number, tail: number]> {
  const square = (1 - cosine) * 0.5;
  const sine = math.sqrt(square);
  const head = headOf(sine);
  return $multi(sine, arcsineGain(square), head, (square - head * head) / (sine + head));
}

/** @builtin Math.asin */
export function mathAsin(value: number): number {
  if (value < 0) return -mathAsin(-value);
  if (!(value <= 1)) return NaN;
  if (value < 2 ** -27) return value;
  if (value < 0.5) return value + value * arcsineGain(value * value);
  const [sine, gain, head, tail] = halfAngle(value);
  if (value >= 0.9749999046325684) return exact(MATH_PI / 2 - (2 * (sine + sine * gain) - HALF_PI_TAIL));
  return exact(MATH_PI / 4 - (2 * sine * gain - (HALF_PI_TAIL - 2 * tail) - (MATH_PI / 4 - 2 * head)));
}

/** @builtin Math.acos */
export function mathAcos(value: number): number {
  const size = math.abs(value);
  if (!(size <= 1)) return NaN;
  if (value === 1) return 0;
  if (size < 0.5) return exact(MATH_PI / 2 - (value - (HALF_PI_TAIL - value * arcsineGain(value * value))));
  const [sine, gain, head, tail] = halfAngle(size);
  return exact(value < 0 ? MATH_PI - 2 * (sine + (gain * sine - HALF_PI_TAIL)) : 2 * (head + (gain * sine + tail)));
}

/** x - atan(x), for an x up to 7/16 in size. */
function arctangentShortfall(x: number): number {
  const square = x * x;
  const fourth = square * square;
  return x * (square * polynomial(fourth, ARCTANGENT_SERIES[0]) + polynomial(fourth, ARCTANGENT_SERIES[1]));
}

/** A known angle, as a head and a tail, plus the small angle whose tangent is given. */
function angleBeyond(head: number, tail: number, tangent: number): number {
  return exact(head - (arctangentShortfall(tangent) - tail - tangent));
}

/**
 * Measures from the nearest of the angles whose tangents are 0, 0.5, 1, 1.5 and infinite.
 * @builtin Math.atan
 */
export function mathAtan(value: number): number {
  if (value < 0) return -mathAtan(-value);
  if (!(value >= 2 ** -27)) return value;
  if (value < 7 / 16) return value - arctangentShortfall(value);
  if (value < 11 / 16) return angleBeyond(0.4636476090008061, 2.2698777452961687e-17, (2 * value - 1) / (2 + value));
  if (value < 19 / 16) return angleBeyond(MATH_PI / 4, HALF_PI_TAIL / 2, (value - 1) / (value + 1));
  if (value < 39 / 16) return angleBeyond(0.982793723247329, 1.3903311031230998e-17, (value - 1.5) / (1 + 1.5 * value));
  return angleBeyond(MATH_PI / 2, HALF_PI_TAIL, -1 / value);
}

/** @builtin Math.atan2 */
export function mathAtan2(y: number, x: number): number {
  // On the axes and at infinity, the angle is a multiple of pi/4 on which no library differs.
  if (x === 0 || y === 0 || x - x !== 0 || y - y !== 0) return exact(math.atan(y, x));
  if (x === 1) return mathAtan(y);
  const sign = y < 0 ? -1 : 1;
  const steepness = (floatBits(math.abs(y)) >>> 32) - (floatBits(math.abs(x)) >>> 32);
  if (steepness >= 61 << 20) return sign * (MATH_PI / 2);
  const angle = mathAtan(math.abs(y / x)) / 1;
  return exact(sign * (x > 0 ? angle : MATH_PI - (angle - 2 * HALF_PI_TAIL)));
}
