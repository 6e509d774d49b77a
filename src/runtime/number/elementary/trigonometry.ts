import { exact } from "../arithmetic";
import { MATH_PI } from "../math";
import { reduceAngle, SMALL_ANGLE } from "./angles";
import { headOf, polynomial } from "./floats";

// The series are for angles up to an eighth of a turn, each given as a head and a tail.

const SINE_CUBIC = -0.16666666666666632;
const SINE_SERIES = [
  0.00833333333332249, -0.0001984126982985795, 0.0000027557313707070068, -2.5050760253406863e-8, 1.58969099521155e-10,
];
const COSINE_SERIES = [
  0, 0.0416666666666666, -0.001388888888887411, 0.00002480158728947673, -2.7557314351390663e-7, 2.087572321298175e-9,
  -1.1359647557788195e-11,
];
const TANGENT_CUBIC = 0.3333333333333341;
/** The tangent's further coefficients, dealt alternately into two lists. */
const TANGENT_SERIES = [
  [
    0.13333333333320124, 0.021869488294859542, 0.0035920791075913124, 0.0005880412408202641, 0.00007817944429395571,
    -0.000018558637485527546,
  ],
  [
    0.05396825397622605, 0.0088632398235993, 0.0014562094543252903, 0.0002464631348184699, 0.00007140724913826082,
    0.00002590730518636337,
  ],
];

/** What pi/2 has beyond the nearest float. */
export const HALF_PI_TAIL = 6.123233995736766e-17;

function smallSine(head: number, tail: number): number {
  if (math.abs(head) < 2 ** -27) return head;
  const square = head * head;
  const cube = square * head;
  return head - (square * (0.5 * tail - cube * polynomial(square, SINE_SERIES)) - tail - cube * SINE_CUBIC);
}

function smallCosine(head: number, tail: number): number {
  const size = math.abs(head);
  if (size < 2 ** -27) return 1;
  const square = head * head;
  // Moving this much from one side of the subtraction to the other is exact, and leaves less to round.
  const shift = size < 0.2999999523162842 ? 0 : size < 0.7812504768371582 ? headOf(size) / 4 : 0.28125;
  return 1 - shift - (0.5 * square - shift - (square * polynomial(square, COSINE_SERIES) - head * tail));
}

/** The sine of a finite angle that is not negative, after so many further quarter turns. */
function turnedSine(size: number, turns: number): number {
  const [quarters, head, tail] = reduceAngle(size);
  const quadrant = (quarters + turns) % 4;
  const result = quadrant % 2 === 0 ? smallSine(head, tail) : smallCosine(head, tail);
  return quadrant < 2 ? result : -result;
}

/** @builtin Math.sin */
export function mathSin(value: number): number {
  if (value - value !== 0) return NaN;
  const size = math.abs(value);
  if (size < 2 ** -27) return value;
  if (size >= SMALL_ANGLE) return exact(turnedSine(size, value < 0 ? 2 : 0));
  const square = value * value;
  return value + square * value * (SINE_CUBIC + square * polynomial(square, SINE_SERIES));
}

/** @builtin Math.cos */
export function mathCos(value: number): number {
  return value - value === 0 ? exact(turnedSine(math.abs(value), 1)) : NaN;
}

/** What the tangent has beyond the angle's head. */
function tangentExcess(head: number, tail: number): number {
  const square = head * head;
  const cube = square * head;
  const series =
    polynomial(square * square, TANGENT_SERIES[0]) + square * polynomial(square * square, TANGENT_SERIES[1]);
  return tail + square * (cube * series + tail) + TANGENT_CUBIC * cube;
}

/** -1 / (head + tail), with the error of the division put back. */
function negativeInverse(head: number, tail: number): number {
  const sumHead = headOf(head + tail);
  const sumTail = tail - (sumHead - head);
  const inverse = -1 / (head + tail);
  const inverseHead = headOf(inverse);
  return inverseHead + inverse * (1 + inverseHead * sumHead + inverseHead * sumTail);
}

/** The tangent of a small angle, or of one that is a quarter turn further. */
function smallTangent(head: number, tail: number, isTurned: boolean): number {
  if (head < 0) return -smallTangent(-head, -tail, isTurned);
  if (head < 0.6743354797363281) {
    if (head < 2 ** -28) return isTurned ? negativeInverse(head, tail) : head;
    const excess = tangentExcess(head, tail);
    return isTurned ? negativeInverse(head, excess) : head + excess;
  }
  // Near an eighth of a turn the series is slow, so it is taken of the distance from there.
  const distance = MATH_PI / 4 - head + (HALF_PI_TAIL / 2 - tail);
  const excess = tangentExcess(distance, 0);
  const tangent = distance + excess;
  const unit = isTurned ? -1 : 1;
  return unit - 2 * (distance - ((tangent * tangent) / (tangent + unit) - excess));
}

/** @builtin Math.tan */
export function mathTan(value: number): number {
  if (value - value !== 0) return NaN;
  if (value === 0) return value;
  const [quarters, head, tail] = reduceAngle(math.abs(value));
  const tangent = smallTangent(head, tail, quarters % 2 === 1);
  return exact(value < 0 ? -tangent : tangent);
}
