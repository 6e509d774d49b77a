import { hasProperty } from "../../objects/own";
import { toFunction, toInteger } from "../../values/convert";
import { toBoolean, type Value } from "../../values/types";
import { relativeIndex } from "../common/positions";
import { arrayLike } from "./elements";

/** @js Array.prototype.at/1 @js %TypedArray.prototype.at/1 */
export function arrayAt(self: Value, position: Value): Value {
  const [object, length] = arrayLike(self);
  const given = toInteger(position);
  const index = given < 0 ? length + given : given;
  return index >= 0 && index < length ? object[index] : undefined;
}

/** @js Array.prototype.indexOf/1 @js %TypedArray.prototype.indexOf/1 */
export function arrayIndexOf(self: Value, wanted: Value, from: Value): Value {
  const [object, length] = arrayLike(self);
  for (const index of $range(from === undefined || length === 0 ? 0 : relativeIndex(from, length, 0), length - 1)) {
    if (object[index] === wanted && (wanted !== undefined || hasProperty(object, index))) return index;
  }
  return -1;
}

/** @js Array.prototype.lastIndexOf/1 @js %TypedArray.prototype.lastIndexOf/1 */
export function arrayLastIndexOf(self: Value, wanted: Value, ...values: Value[]): Value {
  const [object, length] = arrayLike(self);
  const from = select("#", ...values) === 0 || length === 0 ? -1 : toInteger(select(1, ...values)[0]);
  if (from < -length) return -1;
  for (const index of $range(from < 0 ? length + from : math.min(from, length - 1), 0, -1)) {
    if (object[index] === wanted && (wanted !== undefined || hasProperty(object, index))) return index;
  }
  return -1;
}

/** @js Array.prototype.includes/1 @js %TypedArray.prototype.includes/1 */
export function arrayIncludes(self: Value, wanted: Value, from: Value): Value {
  const [object, length] = arrayLike(self);
  const isNaN = wanted !== wanted;
  for (const index of $range(from === undefined || length === 0 ? 0 : relativeIndex(from, length, 0), length - 1)) {
    const value = object[index];
    if (value === wanted || (isNaN && value !== value)) return true;
  }
  return false;
}

function findElement(
  isBackward: boolean,
  self: Value,
  callback: Value,
  receiver: Value,
): LuaMultiReturn<[number, Value]> {
  const [object, length] = arrayLike(self);
  const test = toFunction(callback);
  for (const turn of $range(0, length - 1)) {
    const index = isBackward ? length - 1 - turn : turn;
    const value = object[index];
    const verdict = test(receiver, value, index, object);
    if (verdict !== false && toBoolean(verdict)) return $multi(index, value);
  }
  return $multi(-1, undefined);
}

/** @js Array.prototype.find/1 @js %TypedArray.prototype.find/1 */
export function arrayFind(self: Value, callback: Value, receiver: Value): Value {
  const [, value] = findElement(false, self, callback, receiver);
  return value;
}

/** @js Array.prototype.findIndex/1 @js %TypedArray.prototype.findIndex/1 */
export function arrayFindIndex(self: Value, callback: Value, receiver: Value): Value {
  return findElement(false, self, callback, receiver)[0];
}

/** @js Array.prototype.findLast/1 @js %TypedArray.prototype.findLast/1 */
export function arrayFindLast(self: Value, callback: Value, receiver: Value): Value {
  const [, value] = findElement(true, self, callback, receiver);
  return value;
}

/** @js Array.prototype.findLastIndex/1 @js %TypedArray.prototype.findLastIndex/1 */
export function arrayFindLastIndex(self: Value, callback: Value, receiver: Value): Value {
  return findElement(true, self, callback, receiver)[0];
}
