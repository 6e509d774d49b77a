import { toInteger } from "../../values/convert";
import { throwRangeError } from "../../values/errors";
import { bigIntMeta, type Value } from "../../values/types";
import { thisPrimitive } from "../common/receivers";
import { requireDefaultLocale, withThousands } from "../number/locale";

/** @js BigInt.prototype[Symbol.toStringTag] */
export const bigIntTag = "BigInt";

/** @js BigInt.prototype.valueOf @always */
export function bigIntValueOf(self: Value): Value {
  return thisPrimitive(self, "bigint", "BigInt");
}

/** @js BigInt.prototype.toString @always */
export function bigIntToString(self: Value, base?: Value): Value {
  const value = bigIntValueOf(self);
  const radix = base === undefined ? 10 : toInteger(base);
  if (radix < 2 || radix > 36) throwRangeError("toString() radix must be between 2 and 36");
  return (bigIntMeta.toText as (value: Value, radix: number) => string)(value, radix);
}

/** @js BigInt.prototype.toLocaleString */
export function bigIntToLocaleString(self: Value, locales: Value, options: Value): Value {
  requireDefaultLocale("toLocaleString", locales, options);
  return withThousands(bigIntToString(self) as string);
}
