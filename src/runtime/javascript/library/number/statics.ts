import {
  NUMBER_EPSILON,
  NUMBER_MAX_SAFE_INTEGER,
  NUMBER_MAX_VALUE,
  NUMBER_MIN_SAFE_INTEGER,
  NUMBER_MIN_VALUE,
  numberIsFinite,
  numberIsInteger,
  numberIsNaN,
  numberIsSafeInteger,
} from "../../../number/statics";
import { toNumber } from "../../values/convert";
import type { Value } from "../../values/types";

/** @js Number.EPSILON */
export const epsilon = NUMBER_EPSILON;
/** @js Number.MAX_SAFE_INTEGER */
export const maxSafeInteger = NUMBER_MAX_SAFE_INTEGER;
/** @js Number.MIN_SAFE_INTEGER */
export const minSafeInteger = NUMBER_MIN_SAFE_INTEGER;
/** @js Number.MAX_VALUE */
export const maxValue = NUMBER_MAX_VALUE;
/** @js Number.MIN_VALUE */
export const minValue = NUMBER_MIN_VALUE;
/** @js Number.NaN @js NaN */
export const notANumber = NaN;
/** @js Number.POSITIVE_INFINITY @js Infinity */
export const positiveInfinity = Infinity;
/** @js Number.NEGATIVE_INFINITY */
export const negativeInfinity = -Infinity;

/** @js Number.isNaN/1 */
export function valueIsNaN(_self: Value, value: Value): Value {
  return value !== value;
}

/** @js Number.isFinite/1 */
export function valueIsFinite(_self: Value, value: Value): Value {
  return numberIsFinite(value);
}

/** @js Number.isInteger/1 */
export function valueIsInteger(_self: Value, value: Value): Value {
  return numberIsInteger(value);
}

/** @js Number.isSafeInteger/1 */
export function valueIsSafeInteger(_self: Value, value: Value): Value {
  return numberIsSafeInteger(value);
}

/** @js isNaN/1 */
export function convertsToNaN(_self: Value, value: Value): Value {
  return numberIsNaN(toNumber(value));
}

/** @js isFinite/1 */
export function convertsToFinite(_self: Value, value: Value): Value {
  return numberIsFinite(toNumber(value));
}
