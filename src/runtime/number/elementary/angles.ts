import { MATH_PI } from "../math";
import { binaryExponent, headOf } from "./floats";
import { reduceHugeAngle, type ReducedAngle } from "./huge-angles";

/** Just above an eighth of a turn. Smaller angles need no reduction. */
export const SMALL_ANGLE = 0.7853984832763672;

const HUGE_ANGLE = 1647100;

/** Pi/2 in pieces of 33 bits, whose multiples are exact, and what is left of it after each. */
const PIECES = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21];
const LEFTOVERS = [6.077100506506192e-11, 2.0222662487959506e-21, 8.4784276603689e-32];

/** Whether so many bits cancelled, after `used` pieces, that the rest needs another. */
function needsPiece(size: number, quarters: number, rest: number, used: number): boolean {
  if (used === 1 && quarters < 32) return headOf(size) === headOf(quarters * (MATH_PI / 2));
  const cancelled = binaryExponent(size) - binaryExponent(rest);
  return used === 1 ? cancelled > 16 : used === 2 && quarters > 1 && cancelled > 49;
}

/** Takes the nearest number of quarter turns out of a finite angle that is not negative. */
export function reduceAngle(size: number): ReducedAngle {
  if (size < SMALL_ANGLE) return $multi(0, size, 0);
  if (size >= HUGE_ANGLE) return reduceHugeAngle(size);
  const quarters = math.floor(size * (2 / MATH_PI) + 0.5);
  let rest = size - quarters * PIECES[0];
  let excess = quarters * LEFTOVERS[0];
  for (let used = 1; needsPiece(size, quarters, rest - excess, used); used++) {
    const piece = quarters * PIECES[used];
    const reduced = rest - piece;
    excess = quarters * LEFTOVERS[used] - (rest - reduced - piece);
    rest = reduced;
  }
  const head = rest - excess;
  return $multi(quarters, head, rest - head - excess);
}
