import { exact } from "../../../number/arithmetic";
import { binaryParts } from "../../../number/digits";
import { bigIntMeta } from "../../values/types";
import { compareLimbs, LIMB_BITS, LIMB_MASK, limbsBitLength, shiftLimbs, trimLimbs, type Limbs } from "./limbs";

/** A BigInt. There is one table for each value, so Lua's `==` and its table keys treat it as a primitive. */
export interface BigInteger {
  /** -1, 0 or 1. */
  sign: number;
  limbs: Limbs;
}

const interned = setmetatable({} as Record<string, BigInteger | undefined>, { __mode: "v" });

export function bigIntOf(sign: number, limbs: Limbs): BigInteger {
  const kept = limbs.length === 0 ? 0 : sign < 0 ? -1 : 1;
  const key = (kept < 0 ? "-" : "") + table.concat(limbs, " ");
  return (interned[key] ??= setmetatable({ "#type": "bigint", sign: kept, limbs }, bigIntMeta));
}

/** From the 64 bits of a Lua integer, read without a sign. */
export function bigIntFromBits(bits: number, sign = 1): BigInteger {
  return bigIntOf(sign, trimLimbs([bits & LIMB_MASK, (bits >>> LIMB_BITS) & LIMB_MASK, bits >>> (2 * LIMB_BITS)]));
}

function lowBits(limbs: Limbs): number {
  return (limbs[0] ?? 0) | ((limbs[1] ?? 0) << LIMB_BITS) | ((limbs[2] ?? 0) << (2 * LIMB_BITS));
}

/** The lowest 64 bits in two's complement. */
export function bigIntToBits({ sign, limbs }: BigInteger): number {
  return sign * lowBits(limbs);
}

/** From a finite number, cut towards zero. */
export function bigIntFromNumber(value: number): BigInteger {
  const [mantissa, exponent] = binaryParts(math.abs(value / 1));
  return bigIntOf(value, shiftLimbs(bigIntFromBits(mantissa).limbs, exponent));
}

export function bigIntToNumber({ sign, limbs }: BigInteger): number {
  const dropped = math.max(limbsBitLength(limbs) - 62, 0);
  const top = shiftLimbs(limbs, -dropped);
  // The lowest bit stands for all that are dropped, so that the number is rounded once.
  const sticky = compareLimbs(shiftLimbs(top, dropped), limbs) === 0 ? 0 : 1;
  return exact(sign * (lowBits(top) | sticky) * 2 ** dropped);
}

/** -1, 0 or 1; NaN if `right` is. */
export function compareBigInt(left: BigInteger, right: BigInteger | number): number {
  if (typeof right !== "number") {
    if (left.sign !== right.sign) return left.sign < right.sign ? -1 : 1;
    return left.sign * compareLimbs(left.limbs, right.limbs);
  }
  if (right !== right) return NaN;
  if (math.abs(right) === Infinity) return right > 0 ? -1 : 1;
  const order = compareBigInt(left, bigIntFromNumber(right));
  if (order !== 0 || right % 1 === 0) return order;
  return right > 0 ? -1 : 1;
}
