import type { Table } from "../../../core/lua";
import { toObject } from "../../objects/create";
import { hasProperty } from "../../objects/own";
import { toInteger } from "../../values/convert";
import { isConcatSpreadableSymbol } from "../../values/symbols";
import { isObject, listOf, toBoolean, type JsObject, type Value } from "../../values/types";
import { relativeIndex } from "../common/positions";
import { arrayLike, copyElements, derivedArray, isArrayOrProxy } from "./elements";
import { arrayMap } from "./visit";

/** @js Array.prototype.slice/2 */
export function arraySlice(self: Value, from: Value, to: Value): Value {
  const [object, length] = arrayLike(self);
  const start = relativeIndex(from, length, 0);
  const end = relativeIndex(to, length, length);
  const count = end > start ? end - start : 0;
  const elements: Table = {};
  return derivedArray(object, elements, count, copyElements(object, start, count, elements, 0));
}

function isSpreadable(value: Value): value is JsObject {
  if (!isObject(value)) return false;
  const choice = value[isConcatSpreadableSymbol];
  return choice === undefined ? isArrayOrProxy(value) : toBoolean(choice);
}

/** @js Array.prototype.concat/1 */
export function arrayConcat(self: Value, ...values: Value[]): Value {
  const object = toObject(self);
  const parts = listOf<Value>(object, ...values);
  const elements: Table = {};
  let count = 0;
  let hasHoles = false;
  for (const index of $range(0, select("#", ...values))) {
    const part = parts[index];
    if (isSpreadable(part)) {
      const [, length] = arrayLike(part);
      if (copyElements(part, 0, length, elements, count)) hasHoles = true;
      count += length;
    } else {
      elements[count] = part;
      count++;
    }
  }
  return derivedArray(object, elements, count, hasHoles);
}

/** Adds the elements of `source` after the first `count`, and gives the new count. */
function flattenInto(elements: Table, count: number, source: Value, depth: number): number {
  const [object, length] = arrayLike(source);
  for (const index of $range(0, length - 1)) {
    const value = object[index];
    if (depth > 0 && isArrayOrProxy(value)) count = flattenInto(elements, count, value, depth - 1);
    else if (value !== undefined || hasProperty(object, index)) {
      elements[count] = value;
      count++;
    }
  }
  return count;
}

/** @js Array.prototype.flat */
export function arrayFlat(self: Value, depth: Value): Value {
  const object = toObject(self);
  const elements: Table = {};
  return derivedArray(object, elements, flattenInto(elements, 0, object, depth === undefined ? 1 : toInteger(depth)));
}

/** @js Array.prototype.flatMap/1 */
export function arrayFlatMap(self: Value, callback: Value, receiver: Value): Value {
  return arrayFlat(arrayMap(self, callback, receiver), 1);
}
