// The C library under Lua rounds differently from system to system, and from Node. The functions in this folder use
// the methods that Node 20 has from fdlibm, so their coefficients, their limits between ranges and the order of their
// operations all decide the last bit. A "head" and a "tail" are two floats whose sum is more precise than either.

export function floatBits(value: number): number {
  const [bits] = string.unpack("<i8", string.pack("<d", value)) as LuaMultiReturn<[number]>;
  return bits;
}

export function floatFromBits(bits: number): number {
  const [value] = string.unpack("<d", string.pack("<i8", bits)) as LuaMultiReturn<[number]>;
  return value;
}

/** The first 21 bits of a number. The product of two such heads is exact. */
export function headOf(value: number): number {
  return floatFromBits(floatBits(value) & (-1 << 32));
}

/** `value * 2 ** exponent`, also where that power alone is too large or too small for a float. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  const half = math.floor(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}

/** The whole part of the base-2 logarithm of a number's size. It is -1023 for all below the normal range. */
export function binaryExponent(value: number): number {
  return ((floatBits(value) >>> 52) & 0x7ff) - 1023;
}

/** A positive, finite number as a significand from 1 up to 2, and the power of two that scales it. */
export function normalForm(value: number): LuaMultiReturn<[number, number]> {
  const exponent = value < 2 ** -1022 ? binaryExponent(value * 2 ** 54) - 54 : binaryExponent(value);
  return $multi(timesPowerOfTwo(value, -exponent), exponent);
}

/** The polynomial whose coefficients are given from the constant one up, by Horner's rule. */
export function polynomial(x: number, coefficients: number[]): number {
  let sum = 0;
  for (const index of $range(coefficients.length - 1, 0, -1)) sum = coefficients[index] + x * sum;
  return sum;
}
