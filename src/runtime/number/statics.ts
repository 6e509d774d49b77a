import { toNumber } from "../core/convert";

/** @builtin Number.EPSILON */
export const NUMBER_EPSILON = 2.220446049250313e-16;
/** @builtin Number.MAX_SAFE_INTEGER */
export const NUMBER_MAX_SAFE_INTEGER = 2 ** 53 - 1;
/** @builtin Number.MIN_SAFE_INTEGER */
export const NUMBER_MIN_SAFE_INTEGER = 1 - 2 ** 53;
/** @builtin Number.MAX_VALUE */
export const NUMBER_MAX_VALUE = 1.7976931348623157e308;
/** @builtin Number.MIN_VALUE */
export const NUMBER_MIN_VALUE = 5e-324;
/** @builtin Number.NaN */
export const NUMBER_NAN = NaN;
/** @builtin Number.POSITIVE_INFINITY */
export const NUMBER_POSITIVE_INFINITY = Infinity;
/** @builtin Number.NEGATIVE_INFINITY */
export const NUMBER_NEGATIVE_INFINITY = -Infinity;

/** @builtin Number.isNaN */
export function numberIsNaN(value: unknown): boolean {
  return value !== value;
}

/** @builtin Number.isFinite */
export function numberIsFinite(value: unknown): boolean {
  return typeof value === "number" && value - value === 0;
}

/** @builtin Number.isInteger */
export function numberIsInteger(value: unknown): boolean {
  return typeof value === "number" && value % 1 === 0;
}

/** @builtin Number.isSafeInteger */
export function numberIsSafeInteger(value: unknown): boolean {
  return numberIsInteger(value) && math.abs(value as number) <= NUMBER_MAX_SAFE_INTEGER;
}

/** @builtin isNaN */
export function globalIsNaN(value: unknown): boolean {
  return numberIsNaN(toNumber(value));
}

/** @builtin isFinite */
export function globalIsFinite(value: unknown): boolean {
  return numberIsFinite(toNumber(value));
}

/** @builtin Number.prototype.valueOf */
export function numberValueOf(value: number): number {
  return value;
}
