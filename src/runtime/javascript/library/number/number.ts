import { exact } from "../../../number/arithmetic";
import { numberToExponential, numberToFixed, numberToPrecision } from "../../../number/format";
import { numberParseFloat, numberParseInt } from "../../../number/parse";
import { numberToRadixText } from "../../../number/radix";
import { prototypeFor, wrapPrimitive } from "../../objects/create";
import { toInteger, toNumeric, toText } from "../../values/convert";
import { numberPrototype } from "../../values/prototypes";
import { bigIntMeta, isBigInt, type Value } from "../../values/types";
import { thisPrimitive } from "../common/receivers";

function numberArgument(...values: Value[]): number {
  const value = select("#", ...values) === 0 ? 0 : toNumeric(select(1, ...values)[0]);
  return isBigInt(value) ? (bigIntMeta.toNumber as (value: Value) => number)(value) : (value as number);
}

/** @js Number/1 */
export function callNumber(_self: Value, ...values: Value[]): Value {
  return numberArgument(...values);
}

/** @js new Number/1 */
export function newNumber(newTarget: Value, ...values: Value[]): Value {
  return wrapPrimitive(numberArgument(...values), prototypeFor(newTarget, numberPrototype));
}

/** @js Number.prototype.valueOf @always */
export function thisNumber(self: Value): number {
  return self === numberPrototype ? 0 : exact(thisPrimitive(self, "number", "Number"));
}

/** @js Number.prototype.toString/1 @always */
export function numberToString(self: Value, radix: Value): Value {
  const value = thisNumber(self);
  if (radix === undefined) return toText(value);
  if (radix === 16 && math.type(value) === "integer" && value >= 0) return string.format("%x", value);
  return numberToRadixText(value, toInteger(radix));
}

function digitCount(count: Value): number | undefined {
  return count === undefined ? undefined : toInteger(count);
}

/** @js Number.prototype.toFixed/1 */
export function numberFixed(self: Value, count: Value): Value {
  return numberToFixed(thisNumber(self), digitCount(count));
}

/** @js Number.prototype.toExponential/1 */
export function numberExponential(self: Value, count: Value): Value {
  return numberToExponential(thisNumber(self), digitCount(count));
}

/** @js Number.prototype.toPrecision/1 */
export function numberPrecision(self: Value, count: Value): Value {
  return numberToPrecision(thisNumber(self), digitCount(count));
}

/** @js parseFloat/1 @js Number.parseFloat/1 */
export function globalParseFloat(_self: Value, text: Value): Value {
  return numberParseFloat(toText(text));
}

/** @js parseInt/2 @js Number.parseInt/2 */
export function globalParseInt(_self: Value, text: Value, radix: Value): Value {
  return numberParseInt(toText(text), toInteger(radix));
}
