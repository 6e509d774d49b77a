import { toInteger } from "../core/convert";
import { byteLength } from "../core/lua";
import { exactDigits, roundDigits } from "./digits";
import { numberIsFinite } from "./statics";
import { decimalText, exponentialText, numberToText, shortestDigits } from "./text";

function checkedCount(count: number | undefined, least: number, subject: string): number {
  const whole = toInteger(count);
  if (whole < least || whole > 100) throw new RangeError(`${subject} must be between ${least} and 100`);
  return whole;
}

/** The first `count` significant digits of a finite number that is not negative, and the place of the point. */
function significantDigits(value: number, count: number): LuaMultiReturn<[string, number]> {
  if (value === 0) return $multi(string.rep("0", count), 1);
  const [digits, point] = exactDigits(value);
  const rounded = roundDigits(digits, count);
  return $multi(string.sub(rounded, 1, count), point + byteLength(rounded) - count);
}

/** @builtin Number.prototype.toFixed */
export function numberToFixed(value: number, fractionDigits?: number): string {
  const count = checkedCount(fractionDigits, 0, "toFixed() digits argument");
  const size = math.abs(value);
  if (!(size < 1e21)) return numberToText(value);
  const sign = value < 0 ? "-" : "";
  // C agrees with JavaScript, except that it rounds an exact half to even. Lua lets it print up to 99 places.
  const isHalfway = (size * 2 ** count) % 1 === 0.5;
  if (!isHalfway && count < 100) return sign + string.format(`%.${tostring(count)}f`, size);
  if (size === 0) return decimalText("", -count);
  const [digits, point] = exactDigits(size);
  const rounded = roundDigits(digits, point + count);
  return sign + decimalText(rounded, byteLength(rounded) - count);
}

/** @builtin Number.prototype.toExponential */
export function numberToExponential(value: number, fractionDigits?: number): string {
  if (!numberIsFinite(value)) return numberToText(value);
  if (value < 0) return `-${numberToExponential(-value, fractionDigits)}`;
  if (fractionDigits === undefined && value !== 0) {
    const [digits, point] = shortestDigits(value / 1);
    return exponentialText(digits, point);
  }
  const [digits, point] = significantDigits(value, checkedCount(fractionDigits, 0, "toExponential() argument") + 1);
  return exponentialText(digits, point);
}

/** @builtin Number.prototype.toPrecision */
export function numberToPrecision(value: number, precision?: number): string {
  if (precision === undefined || !numberIsFinite(value)) return numberToText(value);
  if (value < 0) return `-${numberToPrecision(-value, precision)}`;
  const count = checkedCount(precision, 1, "toPrecision() argument");
  const [digits, point] = significantDigits(value, count);
  return point < -5 || point > count ? exponentialText(digits, point) : decimalText(digits, point);
}
