import {
  stringTrim as trimText,
  stringTrimEnd as trimTextEnd,
  stringTrimStart as trimTextStart,
} from "../../../string/trim";
import { toInteger, toText } from "../../values/convert";
import { fromUtf8, hasSurrogates, joinPairs, toUtf8 } from "../../values/encoding";
import { describe, throwRangeError } from "../../values/errors";
import type { Value } from "../../values/types";
import { sliceUnits, unitCount } from "../../values/units";
import { thisText } from "./construct";

/** Node's limit, which turns a runaway count into an error that can be caught. */
const MOST_UNITS = 536870888;

/** @js String.prototype.repeat/1 */
export function stringRepeat(self: Value, count: Value): Value {
  const text = thisText(self);
  const times = toInteger(count);
  if (times < 0 || times === Infinity) throwRangeError(`Invalid count value: ${describe(count)}`);
  if (text === "") return "";
  return times > MOST_UNITS / unitCount(text) ? throwRangeError("Invalid string length") : string.rep(text, times);
}

function padding(text: string, length: Value, fill: Value): string {
  const missing = toInteger(length) - unitCount(text);
  const filler = missing <= 0 ? "" : fill === undefined ? " " : toText(fill);
  if (filler === "") return "";
  return sliceUnits(stringRepeat(filler, math.min(missing / unitCount(filler), MOST_UNITS) + 1) as string, 0, missing);
}

/** @js String.prototype.padStart/1 */
export function stringPadStart(self: Value, length: Value, fill: Value): Value {
  const text = thisText(self);
  return padding(text, length, fill) + text;
}

/** @js String.prototype.padEnd/1 */
export function stringPadEnd(self: Value, length: Value, fill: Value): Value {
  const text = thisText(self);
  return text + padding(text, length, fill);
}

/** @js String.prototype.trim */
export function stringTrim(self: Value): Value {
  return trimText(thisText(self));
}

/** @js String.prototype.trimStart @js String.prototype.trimLeft */
export function stringTrimStart(self: Value): Value {
  return trimTextStart(thisText(self));
}

/** @js String.prototype.trimEnd @js String.prototype.trimRight */
export function stringTrimEnd(self: Value): Value {
  return trimTextEnd(thisText(self));
}

/** @js String.prototype.toWellFormed */
export function stringToWellFormed(self: Value): string {
  return fromUtf8(toUtf8(thisText(self)));
}

/** @js String.prototype.isWellFormed */
export function stringIsWellFormed(self: Value): Value {
  return !hasSurrogates(joinPairs(thisText(self)));
}
