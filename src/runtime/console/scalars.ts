import { numberToText } from "../number/text";
import type { Hint } from "./hints";

/** A string, number, boolean or nil as an argument of `console.log`. Unlike `String`, it shows the sign of -0. */
export function showScalar(value: unknown, hint?: Hint): string {
  if (value === undefined) return hint?.isNull === true ? "null" : "undefined";
  if (typeof value !== "number") return tostring(value);
  return value === 0 && 1 / value < 0 ? "-0" : numberToText(value);
}

/** What ends a list or a text that is cut short. */
export function moreText(count: number, noun: string): string {
  return string.format("... %d more %s%s", count, noun, count === 1 ? "" : "s");
}
