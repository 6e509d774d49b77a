import type { Table } from "../../../core/lua";
import { hasProperty } from "../../objects/own";
import { toFunction } from "../../values/convert";
import { throwRangeError, throwTypeError } from "../../values/errors";
import { toBoolean, type Value } from "../../values/types";
import { arrayLike, derivedArray, HOLE } from "./elements";

/** @js Array.prototype.forEach/1 @js %TypedArray.prototype.forEach/1 */
export function arrayForEach(self: Value, callback: Value, receiver: Value): Value {
  const [object, length] = arrayLike(self);
  const visit = toFunction(callback);
  for (const index of $range(0, length - 1)) {
    const value = object[index];
    if (value !== undefined || hasProperty(object, index)) visit(receiver, value, index, object);
  }
  return undefined;
}

/** @js Array.prototype.map/1 */
export function arrayMap(self: Value, callback: Value, receiver: Value): Value {
  const [object, length] = arrayLike(self);
  const map = toFunction(callback);
  if (length > 0xffffffff) throwRangeError("Invalid array length");
  const elements: Table = {};
  let hasHoles = false;
  for (const index of $range(0, length - 1)) {
    const value = object[index];
    if (value !== undefined || hasProperty(object, index)) elements[index] = map(receiver, value, index, object);
    else {
      elements[index] = HOLE;
      hasHoles = true;
    }
  }
  return derivedArray(object, elements, length, hasHoles);
}

/** @js Array.prototype.filter/1 */
export function arrayFilter(self: Value, callback: Value, receiver: Value): Value {
  const [object, length] = arrayLike(self);
  const keeps = toFunction(callback);
  const elements: Table = {};
  let count = 0;
  for (const index of $range(0, length - 1)) {
    const value = object[index];
    if ((value !== undefined || hasProperty(object, index)) && toBoolean(keeps(receiver, value, index, object))) {
      elements[count] = value;
      count++;
    }
  }
  return derivedArray(object, elements, count);
}

function anyGives(wanted: boolean, self: Value, callback: Value, receiver: Value): boolean {
  const [object, length] = arrayLike(self);
  const test = toFunction(callback);
  for (const index of $range(0, length - 1)) {
    const value = object[index];
    if (value === undefined && !hasProperty(object, index)) continue;
    if (toBoolean(test(receiver, value, index, object)) === wanted) return true;
  }
  return false;
}

/** @js Array.prototype.some/1 @js %TypedArray.prototype.some/1 */
export function arraySome(self: Value, callback: Value, receiver: Value): Value {
  return anyGives(true, self, callback, receiver);
}

/** @js Array.prototype.every/1 @js %TypedArray.prototype.every/1 */
export function arrayEvery(self: Value, callback: Value, receiver: Value): Value {
  return !anyGives(false, self, callback, receiver);
}

function fold(isBackward: boolean, self: Value, ...values: Value[]): Value {
  const [object, length] = arrayLike(self);
  const [callback, initial] = select(1, ...values);
  const combine = toFunction(callback);
  let hasResult = select("#", ...values) > 1;
  let result = initial;
  for (const turn of $range(0, length - 1)) {
    const index = isBackward ? length - 1 - turn : turn;
    const value = object[index];
    if (value === undefined && !hasProperty(object, index)) continue;
    result = hasResult ? combine(undefined, result, value, index, object) : value;
    hasResult = true;
  }
  return hasResult ? result : throwTypeError("Reduce of empty array with no initial value");
}

/** @js Array.prototype.reduce/1 @js %TypedArray.prototype.reduce/1 */
export function arrayReduce(self: Value, ...values: Value[]): Value {
  return fold(false, self, ...values);
}

/** @js Array.prototype.reduceRight/1 @js %TypedArray.prototype.reduceRight/1 */
export function arrayReduceRight(self: Value, ...values: Value[]): Value {
  return fold(true, self, ...values);
}
