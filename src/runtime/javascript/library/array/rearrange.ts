import type { Table } from "../../../core/lua";
import { arrayMeta, asArray, isDenseArray } from "../../objects/create";
import { set } from "../../objects/set";
import { toInteger, toText } from "../../values/convert";
import { throwRangeError } from "../../values/errors";
import type { JsObject, Value } from "../../values/types";
import { relativeIndex } from "../common/positions";
import { arrayLike, copyElements, deleteElement, HOLE, moveElements, readElements } from "./elements";

/** @js Array.prototype.fill/1 @js %TypedArray.prototype.fill/1 */
export function arrayFill(self: Value, value: Value, from: Value, to: Value): Value {
  const [object, length] = arrayLike(self);
  const start = relativeIndex(from, length, 0);
  const end = relativeIndex(to, length, length);
  // This is how `new Array(n)` is mostly used, and it leaves no hole.
  if (end - start === length && getmetatable(object) === arrayMeta) rawset(object, "#present", undefined);
  const store = (isDenseArray(object) ? rawset : set) as typeof set;
  for (const index of $range(start, end - 1)) store(object, index, value);
  return object;
}

/** @js Array.prototype.copyWithin/2 @js %TypedArray.prototype.copyWithin/2 */
export function arrayCopyWithin(self: Value, place: Value, from: Value, to: Value): Value {
  const [object, length] = arrayLike(self);
  const target = relativeIndex(place, length, 0);
  const start = relativeIndex(from, length, 0);
  moveElements(object, start, target, math.min(relativeIndex(to, length, length) - start, length - target));
  return object;
}

function putElement(object: JsObject, index: number, value: Value): void {
  if (value === HOLE) deleteElement(object, index);
  else set(object, index, value);
}

/** @js Array.prototype.reverse @js %TypedArray.prototype.reverse */
export function arrayReverse(self: Value): Value {
  const [object, length] = arrayLike(self);
  const elements: Table = {};
  copyElements(object, 0, length, elements, 0);
  const store = (isDenseArray(object) ? rawset : putElement) as typeof putElement;
  for (const index of $range(0, length - 1)) store(object, index, elements[length - 1 - index]);
  return object;
}

/** @js Array.prototype.toReversed */
export function arrayToReversed(self: Value): Value {
  const [object, length] = arrayLike(self);
  return arrayReverse(asArray(readElements(object, length), length));
}

/** @js Array.prototype.with/2 */
export function arrayWith(self: Value, position: Value, value: Value): Value {
  const [object, length] = arrayLike(self);
  const given = toInteger(position);
  const index = given < 0 ? length + given : given;
  if (index < 0 || index >= length) throwRangeError(`Invalid index : ${toText(given)}`);
  const elements = readElements(object, length);
  elements[index] = value;
  return asArray(elements, length);
}
