import { toInteger } from "../core/convert";
import { binaryParts } from "./digits";
import { numberIsFinite } from "./statics";
import { numberToText } from "./text";

function digitText(digit: number): string {
  return string.sub("0123456789abcdefghijklmnopqrstuvwxyz", digit + 1, digit + 1);
}

function wholeText(whole: number, radix: number): string {
  let text = "";
  // As in Node, the digits beyond a float's precision are zeros.
  while (whole / radix >= 2 ** 53) {
    whole /= radix;
    text += "0";
  }
  do {
    const digit = math.fmod(whole, radix);
    text = digitText(math.floor(digit)) + text;
    whole = (whole - digit) / radix;
  } while (whole > 0);
  return text;
}

/** As many digits of the fraction as tell `value` from the floats beside it, and whether to round the last one up. */
function fractionDigits(value: number, radix: number): LuaMultiReturn<[number[], boolean]> {
  const digits: number[] = [];
  let fraction = value % 1;
  if (fraction === 0) return $multi(digits, false);
  const [, exponent] = binaryParts(value);
  let tolerance = 2 ** math.max(exponent - 1, -1074);
  while (fraction >= tolerance) {
    fraction *= radix;
    tolerance *= radix;
    const digit = math.floor(fraction);
    digits[digits.length] = digit;
    fraction -= digit;
    const isNearerNext = fraction > 0.5 || (fraction === 0.5 && digit % 2 === 1);
    if (isNearerNext && fraction + tolerance > 1) return $multi(digits, true);
  }
  return $multi(digits, false);
}

/** @builtin Number.prototype.toString */
export function numberToRadixText(value: number, base?: number): string {
  const radix = base === undefined ? 10 : toInteger(base);
  if (radix < 2 || radix > 36) throw new RangeError("toString() radix argument must be between 2 and 36");
  if (radix === 10 || value === 0 || !numberIsFinite(value)) return numberToText(value);
  if (value < 0) return `-${numberToRadixText(-value, radix)}`;
  const [digits, roundsUp] = fractionDigits(value, radix);
  let whole = (value - (value % 1)) / 1;
  let count = digits.length;
  if (roundsUp) {
    while (count > 0 && digits[count - 1] === radix - 1) count--;
    if (count === 0) whole++;
    else digits[count - 1]++;
  }
  let text = wholeText(whole, radix) + (count > 0 ? "." : "");
  for (const index of $range(0, count - 1)) text += digitText(digits[index]);
  return text;
}
