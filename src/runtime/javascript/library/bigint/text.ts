import { stringTrim } from "../../../string/trim";
import { addLimbs, divideLimbs, productOfLimbs, type Limbs } from "./limbs";
import { bigIntOf, type BigInteger } from "./value";

declare const floorDivide: LuaFloorDivision<number, number, number>;

/** So many digits of any radix fit in a limb. */
const GROUP = 5;

const PREFIXES: Record<string, number | undefined> = { "0x": 16, "0o": 8, "0b": 2 };

/** `BigInt(text)`, or undefined if that is no whole number. */
export function bigIntFromText(text: string): BigInteger | undefined {
  const trimmed = stringTrim(text);
  const prefixed = PREFIXES[string.lower(string.sub(trimmed, 1, 2))];
  const [sign, digits] = string.match(trimmed, prefixed === undefined ? "^([+-]?)(%w+)$" : "^(..)(%w+)$");
  if ((digits as string | undefined) === undefined) return trimmed === "" ? bigIntOf(0, []) : undefined;
  const radix = prefixed ?? 10;
  let limbs: Limbs = [];
  for (const start of $range(1, string.len(digits), GROUP)) {
    const group = string.sub(digits, start, start + GROUP - 1);
    const value = tonumber(group, radix);
    if (value === undefined) return undefined;
    limbs = addLimbs(productOfLimbs(limbs, [math.tointeger(radix ** string.len(group))]), [value], 1);
  }
  return bigIntOf(sign === "-" ? -1 : 1, limbs);
}

export function bigIntToText({ sign, limbs }: BigInteger, radix = 10): string {
  const divisor = [math.tointeger(radix ** GROUP)];
  const digits: string[] = [];
  while (limbs.length > 0) {
    const [quotient, remainder] = divideLimbs(limbs, divisor);
    let group = remainder[0] ?? 0;
    for (let count = 0; count < GROUP && (group > 0 || quotient.length > 0); count++) {
      const digit = group % radix;
      digits[digits.length] = string.char(digit + (digit < 10 ? 0x30 : 0x57));
      group = floorDivide(group, radix);
    }
    limbs = quotient;
  }
  return sign === 0 ? "0" : (sign < 0 ? "-" : "") + string.reverse(table.concat(digits));
}
