import { byteLength } from "../../../core/lua";
import { roundDigits } from "../../../number/digits";
import { decimalText, shortestDigits } from "../../../number/text";
import { throwRangeError } from "../../values/errors";
import type { Value } from "../../values/types";
import { thisNumber } from "./number";

/** Without Intl there is one locale, Node's default. To give its text for another would be wrong in silence. */
export function requireDefaultLocale(method: string, locales: Value, options: Value): void {
  if (options === undefined && (locales === undefined || locales === "en" || locales === "en-US")) return;
  throwRangeError(`${method} has only the locale en-US and takes no options, because there is no Intl.`);
}

export function withThousands(digits: string): string {
  const [grouped] = string.gsub(string.reverse(digits), "%d%d%d", "%0,");
  return string.gsub(string.reverse(grouped), "^(%-?),", "%1")[0];
}

/** @js Number.prototype.toLocaleString */
export function numberToLocaleString(self: Value, locales: Value, options: Value): Value {
  const value = thisNumber(self);
  requireDefaultLocale("toLocaleString", locales, options);
  if (value !== value) return "NaN";
  const sign = value < 0 || 1 / value < 0 ? "-" : "";
  if (value === 0 || math.abs(value) === Infinity) return sign + (value === 0 ? "0" : "∞");
  const [digits, point] = shortestDigits(math.abs(value) / 1);
  const rounded = roundDigits(digits, point + 3);
  const [whole, fraction] = string.match(decimalText(rounded, byteLength(rounded) - 3), "^(%d+)%.(%d-)0*$");
  return sign + withThousands(whole) + (fraction === "" ? "" : `.${fraction}`);
}
