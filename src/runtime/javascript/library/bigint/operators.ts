import { throwRangeError, throwTypeError } from "../../values/errors";
import {
  addLimbs,
  compareLimbs,
  divideLimbs,
  LIMB_BITS,
  LIMB_MASK,
  limbsBitLength,
  productOfLimbs,
  shiftLimbs,
  trimLimbs,
} from "./limbs";
import type { Limbs } from "./limbs";
import { bigIntOf, bigIntToNumber, type BigInteger } from "./value";

/** Node's limit. */
const MOST_BITS = 0x40000000;

function checkSize(bits: number): void {
  if (bits > MOST_BITS) throwRangeError("Maximum BigInt size exceeded");
}

export function bigIntNegate({ sign, limbs }: BigInteger): BigInteger {
  return bigIntOf(-sign, limbs);
}

function sum(left: BigInteger, right: BigInteger): BigInteger {
  const isLeftGreater = compareLimbs(left.limbs, right.limbs) >= 0;
  const greater = isLeftGreater ? left : right;
  const lesser = isLeftGreater ? right : left;
  return bigIntOf(greater.sign, addLimbs(greater.limbs, lesser.limbs, left.sign * right.sign));
}

export function bigIntNot(value: BigInteger): BigInteger {
  return sum(bigIntNegate(value), bigIntOf(-1, [1]));
}

function divide(left: BigInteger, right: BigInteger): LuaMultiReturn<[quotient: Limbs, remainder: Limbs]> {
  if (right.sign === 0) throwRangeError("Division by zero");
  return divideLimbs(left.limbs, right.limbs);
}

function raiseTo(base: BigInteger, exponent: BigInteger): BigInteger {
  if (exponent.sign < 0) throwRangeError("Exponent must be non-negative");
  checkSize(((limbsBitLength(base.limbs) - 1) / 1) * bigIntToNumber(exponent));
  let limbs = [1];
  for (const bit of $range(limbsBitLength(exponent.limbs) - 1, 0, -1)) {
    limbs = productOfLimbs(limbs, limbs);
    if ((shiftLimbs(exponent.limbs, -bit)[0] & 1) === 1) limbs = productOfLimbs(limbs, base.limbs);
  }
  return bigIntOf(((exponent.limbs[0] ?? 0) & 1) === 1 ? base.sign : 1, limbs);
}

function shift(value: BigInteger, bits: number): BigInteger {
  if (value.sign === 0) return value;
  checkSize(bits);
  if (value.sign < 0 && bits < 0) return bigIntNot(shift(bigIntNot(value), bits));
  return bigIntOf(value.sign, shiftLimbs(value.limbs, math.max(bits, -MOST_BITS)));
}

/** In two's complement, a negative number has the inverted bits of `~number`. */
function bitwise(left: BigInteger, right: BigInteger, combine: (left: number, right: number) => number): BigInteger {
  const leftFill = left.sign < 0 ? LIMB_MASK : 0;
  const rightFill = right.sign < 0 ? LIMB_MASK : 0;
  const leftLimbs = (left.sign < 0 ? bigIntNot(left) : left).limbs;
  const rightLimbs = (right.sign < 0 ? bigIntNot(right) : right).limbs;
  const fill = combine(leftFill, rightFill);
  const limbs: Limbs = [];
  for (const index of $range(0, math.max(leftLimbs.length, rightLimbs.length) - 1)) {
    limbs[index] = combine((leftLimbs[index] ?? 0) ^ leftFill, (rightLimbs[index] ?? 0) ^ rightFill) ^ fill;
  }
  const result = bigIntOf(1, trimLimbs(limbs));
  return fill === 0 ? result : bigIntNot(result);
}

const OPERATIONS: Record<string, ((left: BigInteger, right: BigInteger) => BigInteger) | undefined> = {
  "+": sum,
  "-": (left, right) => sum(left, bigIntNegate(right)),
  "*": (left, right) => bigIntOf(left.sign * right.sign, productOfLimbs(left.limbs, right.limbs)),
  "/": (left, right) => bigIntOf(left.sign * right.sign, divide(left, right)[0]),
  "%": (left, right) => bigIntOf(left.sign, divide(left, right)[1]),
  "**": raiseTo,
  "&": (left, right) => bitwise(left, right, (a, b) => a & b),
  "|": (left, right) => bitwise(left, right, (a, b) => a | b),
  "^": (left, right) => bitwise(left, right, (a, b) => a ^ b),
  "<<": (left, right) => shift(left, bigIntToNumber(right)),
  ">>": (left, right) => shift(left, -bigIntToNumber(right)),
};

export function bigIntOperate(operator: string, left: BigInteger, right: BigInteger): BigInteger {
  const operation = OPERATIONS[operator];
  if (operation === undefined) throwTypeError("BigInts have no unsigned right shift, use >> instead");
  return operation(left, right);
}

/** The value modulo two to the power of `bits`; if `isSigned`, the upper half of that range is negative. */
export function wrapBigInt(value: BigInteger, bits: number, isSigned: boolean): BigInteger {
  if (bits > (value.limbs.length + 1) * LIMB_BITS && (isSigned || value.sign >= 0)) return value;
  const modulus = shift(bigIntOf(1, [1]), bits);
  const wrapped = bigIntOperate("&", value, sum(modulus, bigIntOf(-1, [1])));
  return isSigned && bits > 0 && limbsBitLength(wrapped.limbs) === bits ? sum(wrapped, bigIntNegate(modulus)) : wrapped;
}
