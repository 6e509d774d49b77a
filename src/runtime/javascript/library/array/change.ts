import type { Table } from "../../../core/lua";
import { arrayMeta, asArray, isDenseArray } from "../../objects/create";
import { set } from "../../objects/set";
import { throwTypeError } from "../../values/errors";
import { listOf, type JsArray, type JsObject, type Value } from "../../values/types";
import { clampedIndex, relativeIndex } from "../common/positions";
import { arrayLike, copyElements, deleteElement, derivedArray, moveElements, readElements } from "./elements";

/** Puts values in the place of `removed` elements, and gives the new length. */
function replaceElements(object: JsObject, length: number, start: number, removed: number, ...values: Value[]): number {
  const added = select("#", ...values);
  const newLength = length - removed + added;
  if (isDenseArray(object)) {
    // Without its metatable, the array is a table that Lua moves at the speed of C.
    const elements = setmetatable(object, undefined) as unknown as Value[];
    if (added !== removed)
      table.move(elements, start + removed, math.max(length, length + removed - added) - 1, start + added);
    if (added > 0) table.move(listOf(...values), 1, added, start, elements);
    asArray(object, newLength);
    return newLength;
  }
  if (newLength > 2 ** 53 - 1) throwTypeError("Invalid array length");
  if (added !== removed) moveElements(object, start + removed, start + added, length - start - removed);
  for (const index of $range(length - 1, newLength, -1)) deleteElement(object, index);
  const list = listOf(...values);
  for (const index of $range(0, added - 1)) set(object, start + index, list[index]);
  set(object, "length", newLength);
  return newLength;
}

/** @js Array.prototype.push/1 */
export function arrayPush(self: Value, ...values: Value[]): Value {
  if (getmetatable(self) === arrayMeta && select("#", ...values) === 1) {
    const [value] = select(1, ...values);
    const array = self as JsArray;
    const length = array.length;
    if (value !== undefined || array["#present"] === undefined) {
      rawset(array as Table, length, value);
      array.length = length + 1;
      return length + 1;
    }
  }
  const [object, length] = arrayLike(self);
  return replaceElements(object, length, length, 0, ...values);
}

/** @js Array.prototype.pop */
export function arrayPop(self: Value): Value {
  const [object, length] = arrayLike(self);
  const last = length === 0 ? undefined : object[length - 1];
  if (last !== undefined && isDenseArray(object)) {
    object[length - 1] = undefined;
    object.length = length - 1;
  } else if (length === 0) set(object, "length", 0);
  else replaceElements(object, length, length - 1, 1);
  return last;
}

/** @js Array.prototype.shift */
export function arrayShift(self: Value): Value {
  const [object, length] = arrayLike(self);
  const first = length === 0 ? undefined : object[0];
  replaceElements(object, length, 0, length === 0 ? 0 : 1);
  return first;
}

/** @js Array.prototype.unshift/1 */
export function arrayUnshift(self: Value, ...values: Value[]): Value {
  const [object, length] = arrayLike(self);
  return replaceElements(object, length, 0, 0, ...values);
}

/** Where a splice starts and how many elements it removes, given its arguments. */
function splicedRange(length: number, ...values: Value[]): LuaMultiReturn<[start: number, removed: number]> {
  const given = select("#", ...values);
  if (given === 0) return $multi(0, 0);
  const [position, count] = select(1, ...values);
  const start = relativeIndex(position, length, 0);
  return $multi(start, given === 1 ? length - start : math.min(clampedIndex(count), length - start));
}

/** @js Array.prototype.splice/2 */
export function arraySplice(self: Value, ...values: Value[]): Value {
  const [object, length] = arrayLike(self);
  const [start, removed] = splicedRange(length, ...values);
  const elements: Table = {};
  const result = derivedArray(object, elements, removed, copyElements(object, start, removed, elements, 0));
  replaceElements(object, length, start, removed, ...select(3, ...values));
  return result;
}

/** @js Array.prototype.toSpliced/2 */
export function arrayToSpliced(self: Value, ...values: Value[]): Value {
  const [object, length] = arrayLike(self);
  const [start, removed] = splicedRange(length, ...values);
  const copy = asArray(readElements(object, length), length);
  replaceElements(copy, length, start, removed, ...select(3, ...values));
  return copy;
}
