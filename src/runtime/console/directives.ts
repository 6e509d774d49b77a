import { toNumber } from "../core/convert";
import { typeOf } from "../core/kinds";
import { jsonStringify } from "../json/stringify";
import { numberParseFloat, numberParseInt } from "../number/parse";
import type { Hint } from "./hints";
import { holdsText } from "./quote";
import { showScalar } from "./scalars";

// The directives that need no inspector, whatever their argument.

/** `%d`. */
export function showAsNumber(value: unknown, hint?: Hint): string {
  if (value === undefined && hint?.isNull === true) return "0";
  return typeOf(value) === "symbol" ? "NaN" : showScalar(toNumber(value));
}

/** `%i`. */
export function showAsInteger(value: unknown): string {
  return typeOf(value) === "symbol" ? "NaN" : showScalar(numberParseInt(value));
}

/** `%f`. */
export function showAsFloat(value: unknown): string {
  return typeOf(value) === "symbol" ? "NaN" : showScalar(numberParseFloat(value));
}

/** `%j`. */
export function showAsJson(value: unknown, hint?: Hint): string {
  if (value === undefined) return showScalar(value, hint);
  try {
    return jsonStringify(value) ?? "undefined";
  } catch (error) {
    if (error instanceof TypeError && holdsText(error.message, "circular structure")) return "[Circular]";
    throw error;
  }
}

/** `%c`, whose argument is a style for a browser. */
export function showNothing(): string {
  return "";
}
