import { binaryExponent, timesPowerOfTwo } from "./floats";

// Payne and Hanek's reduction: multiply the angle by 2/pi as long numbers, in digits of 24 bits, and keep the fraction.

declare const floorDivide: LuaFloorDivision<number, number, number>;

/** A count of quarter turns, which is right modulo 4, and the angle that remains. */
export type ReducedAngle = LuaMultiReturn<[quarters: number, head: number, tail: number]>;

const BASE = 0x1000000;

/** How many digits of the fraction are computed after its first that is not zero. */
const FURTHER_DIGITS = 4;

/** In hexadecimal, after twelve zeros that leave the product room to carry into. */
const TWO_OVER_PI =
  "000000000000A2F9836E4E441529FC2757D1F534DDC0DB6295993C439041FE5163ABDEBBC561B7246E3A424DD2E006492EEA09D1921C" +
  "FE1DEB1CB129A73EE88235F52EBB4484E99C7026B45F7E413991D639835339F49C845F8BBDF9283B1FF897FFDE05980FEF2F118B5A0A" +
  "6D1F6D367ECF27CB09B74F463F669E5FEA2D7527BAC7EBE5F17B3D0739F78A5292EA6BFB5FB11F8D5D0856033046FC7B6BABF0CFBC20";

/** Pi/2, in pieces of a digit's size. */
const QUARTER_TURN = [
  1.570796251296997, 7.549789415861596e-8, 5.390302529957765e-15, 3.282003415807913e-22, 1.270655753080676e-29,
];

function digitOfTwoOverPi(place: number): number {
  return place < 0 ? 0 : tonumber(string.sub(TWO_OVER_PI, 6 * place + 1, 6 * place + 6), 16)!;
}

/** The digits of `factor * 2/pi`, from place `first` to `last`. A negative factor gives their complement. */
function productDigits(factor: number[], first: number, last: number): LuaTable<number, number> {
  const digits = new LuaTable<number, number>();
  let carry = 0;
  for (const place of $range(last, first, -1)) {
    for (const index of $range(0, 2)) carry += factor[index] * digitOfTwoOverPi(place - index);
    digits.set(place, carry % BASE);
    carry = floorDivide(carry, BASE);
  }
  return digits;
}

/** A fraction of a quarter turn, given as its digits' values in falling order, in radians. */
function toRadians(parts: number[]): LuaMultiReturn<[head: number, tail: number]> {
  const terms: number[] = [];
  for (const place of $range(0, parts.length - 1)) {
    terms[place] = 0;
    for (const piece of $range(0, math.min(place, 4))) terms[place] += QUARTER_TURN[piece] * parts[place - piece];
  }
  let head = 0;
  for (const place of $range(terms.length - 1, 0, -1)) head += terms[place];
  let tail = -head;
  for (const term of terms) tail += term;
  return $multi(head, tail);
}

/** The three digits of a number from 2^23 up to 2^24, of which the first is its whole part. */
function digitsOf(scaled: number, sign: number): number[] {
  return [
    sign * math.floor(scaled),
    sign * math.floor((scaled * BASE) % BASE),
    sign * math.floor((scaled * BASE * BASE) % BASE),
  ];
}

export function reduceHugeAngle(size: number): ReducedAngle {
  const scale = binaryExponent(size) - 23;
  const scaled = timesPowerOfTwo(size, -scale);
  // The binary point falls in this place of the product, and leaves that digit so many bits of the fraction.
  const point = floorDivide(scale, 24) + 2;
  const fractionBits = 24 - (scale % 24);
  let expectedLead = math.max(point, 2);
  while (true) {
    const last = expectedLead + FURTHER_DIGITS;
    let digits = productDigits(digitsOf(scaled, 1), point - 1, last);
    const eighths = (digits.get(point - 1) * BASE + digits.get(point)) >>> (fractionBits - 1);
    // In the second half of a quarter, the angle is measured back from the next one.
    const sign = eighths % 2 === 0 ? 1 : -1;
    if (sign < 0) digits = productDigits(digitsOf(scaled, -1), point, last);
    digits.set(point, digits.get(point) % (1 << fractionBits));
    let lead = point;
    while (digits.get(lead) === 0) lead++;
    if (lead <= expectedLead) {
      const parts: number[] = [];
      for (const place of $range(lead, last)) parts[place - lead] = digits.get(place) * 2 ** (scale - 24 * (place - 1));
      const [head, tail] = toRadians(parts);
      return $multi((eighths + 1) >>> 1, sign * head, sign * tail);
    }
    expectedLead = lead;
  }
}
