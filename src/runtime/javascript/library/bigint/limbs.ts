/** A whole number that is not negative, as digits of `LIMB_BITS` bits: the lowest first, and no zero last. */
export type Limbs = number[];

export const LIMB_BITS = 28;
export const LIMB_MASK = 0xfffffff;

declare const floorDivide: LuaFloorDivision<number, number, number>;

export function trimLimbs(limbs: Limbs): Limbs {
  while (limbs[limbs.length - 1] === 0) table.remove(limbs);
  return limbs;
}

export function limbsBitLength(limbs: Limbs): number {
  if (limbs.length === 0) return 0;
  let bits = (limbs.length - 1) * LIMB_BITS;
  for (let top = limbs[limbs.length - 1]; top > 0; top = top >>> 1) bits++;
  return bits;
}

export function compareLimbs(left: Limbs, right: Limbs): number {
  if (left.length !== right.length) return left.length < right.length ? -1 : 1;
  for (const index of $range(left.length - 1, 0, -1)) {
    if (left[index] !== right[index]) return left[index] < right[index] ? -1 : 1;
  }
  return 0;
}

/** `left + right`, or `left - right` if `sign` is -1. The result must not be negative. */
export function addLimbs(left: Limbs, right: Limbs, sign: number): Limbs {
  const sum: Limbs = [];
  let carry = 0;
  for (const index of $range(0, math.max(left.length, right.length))) {
    const total = (left[index] ?? 0) + sign * (right[index] ?? 0) + carry;
    sum[index] = total & LIMB_MASK;
    carry = floorDivide(total, LIMB_MASK + 1);
  }
  return trimLimbs(sum);
}

export function productOfLimbs(left: Limbs, right: Limbs): Limbs {
  const product: Limbs = [];
  for (const row of $range(0, left.length - 1)) {
    let carry = 0;
    for (const column of $range(0, right.length - 1)) {
      const total = left[row] * right[column] + (product[row + column] ?? 0) + carry;
      product[row + column] = total & LIMB_MASK;
      carry = total >>> LIMB_BITS;
    }
    product[row + right.length] = carry;
  }
  return trimLimbs(product);
}

/** Multiplies by two to the power of `bits`, which may be negative, and rounds down. */
export function shiftLimbs(limbs: Limbs, bits: number): Limbs {
  const whole = floorDivide(bits, LIMB_BITS);
  const part = bits % LIMB_BITS;
  const shifted: Limbs = [];
  for (const index of $range(0, limbs.length + whole)) {
    const pair = ((limbs[index - whole] ?? 0) << LIMB_BITS) | (limbs[index - whole - 1] ?? 0);
    shifted[index] = (pair >>> (LIMB_BITS - part)) & LIMB_MASK;
  }
  return trimLimbs(shifted);
}

/** Subtracts `digit` times the divisor from the limbs of `rest` from `place` on, and gives what is borrowed: 0 or less. */
function subtractAt(rest: Limbs, divisor: Limbs, digit: number, place: number): number {
  let carry = 0;
  for (const index of $range(0, divisor.length)) {
    const total = (rest[place + index] ?? 0) - digit * (divisor[index] ?? 0) + carry;
    rest[place + index] = total & LIMB_MASK;
    carry = floorDivide(total, LIMB_MASK + 1);
  }
  return carry;
}

/** Long division. With the divisor's top bit set, a digit that is guessed from the top limbs is at most two too great. */
export function divideLimbs(dividend: Limbs, by: Limbs): LuaMultiReturn<[quotient: Limbs, remainder: Limbs]> {
  const scale = by.length * LIMB_BITS - limbsBitLength(by);
  const divisor = shiftLimbs(by, scale);
  const rest = shiftLimbs(dividend, scale);
  const size = divisor.length;
  const quotient: Limbs = [];
  const last = rest.length - size;
  for (const place of $range(0, last)) quotient[place] = 0;
  for (const place of $range(last, 0, -1)) {
    const top = ((rest[place + size] ?? 0) << LIMB_BITS) | rest[place + size - 1];
    let digit = math.min(floorDivide(top, divisor[size - 1]), LIMB_MASK);
    let borrowed = subtractAt(rest, divisor, digit, place);
    for (; borrowed < 0; digit--) borrowed += subtractAt(rest, divisor, -1, place);
    quotient[place] = digit;
  }
  return $multi(trimLimbs(quotient), shiftLimbs(trimLimbs(rest), -scale));
}
