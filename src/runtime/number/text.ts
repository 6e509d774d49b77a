import { byteLength } from "../core/lua";

/** The fewest digits that read back as the positive, finite `value`, and how many of them come before the point. */
export function shortestDigits(value: number): LuaMultiReturn<[string, number]> {
  // Any 15 digits survive a trip through a float, except among the subnormal numbers.
  let decimals = value < 1e-307 ? 0 : 14;
  while (true) {
    const [first, rest, exponent] = string.match(string.format(`%.${tostring(decimals)}e`, value), "(.)%.?(.*)e(.*)");
    const point = tonumber(exponent)! + 1;
    const scale = `e${tostring(point - 1 - decimals)}`;
    let digits = first + rest;
    // Floats are twice as far apart above a power of two as below it, so there the nearest digits may miss and the next hit.
    if (tonumber(digits + scale)! < value) digits = tostring(tonumber(digits)! + 1);
    if (tonumber(digits + scale) === value) return $multi(string.match(digits, "^(.-)0*$")[0], point);
    decimals++;
  }
}

/** `digits` as in 1.25e+3. */
export function exponentialText(digits: string, point: number): string {
  const fraction = byteLength(digits) > 1 ? `.${string.sub(digits, 2)}` : "";
  return string.format("%s%se%+d", string.sub(digits, 1, 1), fraction, point - 1);
}

/** `digits` as in 1250, 12.5 or 0.0125. */
export function decimalText(digits: string, point: number): string {
  if (point <= 0) return `0.${string.rep("0", -point)}${digits}`;
  if (point >= byteLength(digits)) return digits + string.rep("0", point - byteLength(digits));
  return `${string.sub(digits, 1, point)}.${string.sub(digits, point + 1)}`;
}

/**
 * A number as JavaScript writes it.
 * @builtin Number.prototype.toString(undefined)
 */
export function numberToText(value: number): string {
  if (math.type(value) === "integer") return tostring(value);
  if (value !== value) return "NaN";
  if (value === 0) return "0";
  if (value < 0) return `-${numberToText(-value)}`;
  if (value === Infinity) return "Infinity";
  const [digits, point] = shortestDigits(value);
  return point > 21 || point < -5 ? exponentialText(digits, point) : decimalText(digits, point);
}

export function stringOrNumberToText(value: string | number): string {
  return typeof value === "string" ? value : numberToText(value);
}
