import { byteLength } from "../core/lua";

declare const floorDivide: LuaFloorDivision<number, number, number>;

const LIMB = 1000000000;

/** Splits a positive, finite number into an integer of up to 53 bits and the power of two that scales it. */
export function binaryParts(value: number): LuaMultiReturn<[number, number]> {
  const [bits] = string.unpack("<i8", string.pack("<d", value)) as LuaMultiReturn<[number]>;
  const exponent = bits >>> 52;
  const fraction = bits & ((1 << 52) - 1);
  if (exponent === 0) return $multi(fraction, -1074);
  return $multi(fraction | (1 << 52), exponent - 1075);
}

function multiplyLimbs(limbs: number[], factor: number): void {
  let carry = 0;
  for (const index of $range(0, limbs.length - 1)) {
    const product = limbs[index] * factor + carry;
    limbs[index] = product % LIMB;
    carry = floorDivide(product, LIMB);
  }
  if (carry > 0) limbs[limbs.length] = carry;
}

/** Every decimal digit of a positive, finite number, and how many of them come before the point. */
export function exactDigits(value: number): LuaMultiReturn<[string, number]> {
  const [mantissa, exponent] = binaryParts(value);
  const limbs = [mantissa % LIMB, floorDivide(mantissa, LIMB)];
  // Halving is multiplying by five and moving the point.
  const base = exponent < 0 ? 5 : 2;
  for (const remaining of $range(math.abs(exponent), 1, -12)) {
    multiplyLimbs(limbs, math.tointeger(base ** math.min(remaining, 12)));
  }
  let padded = "";
  for (const limb of limbs) padded = string.format("%09d", limb) + padded;
  const [digits] = string.match(padded, "[1-9].*");
  return $multi(digits, byteLength(digits) + math.min(exponent, 0));
}

/** The first `count` digits, with a half rounded up. Rounding 999 up gives one digit more. */
export function roundDigits(digits: string, count: number): string {
  if (count < 0) return "";
  const kept = string.sub(digits, 1, count) + string.rep("0", count - byteLength(digits));
  if (string.sub(digits, count + 1, count + 1) < "5") return kept;
  const [head, digit, nines] = string.match(kept, "^(.*)([0-8])(9*)$");
  if ((head as string | undefined) === undefined) return `1${string.rep("0", count)}`;
  return head + string.char(string.byte(digit) + 1) + string.rep("0", byteLength(nines));
}
