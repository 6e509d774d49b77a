import type { Compare } from "../../../array/merge";
import { timSort } from "../../../array/timsort";
import { asArray, isDenseArray } from "../../objects/create";
import { hasProperty } from "../../objects/own";
import { set } from "../../objects/set";
import { toNumber, toText } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { isCallable, type Value } from "../../values/types";
import { arrayLike, deleteElement, readElements } from "./elements";

function compareTexts(left: Value, right: Value): number {
  return toText(left) < toText(right) ? -1 : 0;
}

function comparatorOf(given: Value): Compare<Value> {
  if (given === undefined) return compareTexts;
  if (!isCallable(given)) throwTypeError("The comparison function must be either a function or undefined");
  return (left, right) => toNumber(given(undefined, left, right));
}

/** Puts the defined elements in order, then the undefined ones, and the holes last. */
function sortElements(self: Value, compare: Compare<Value>): Value {
  const [object, length] = arrayLike(self);
  const values: Value[] = [];
  let count = 0;
  let present = 0;
  let areTexts = compare === compareTexts;
  for (const index of $range(0, length - 1)) {
    const value = object[index];
    if (value !== undefined || hasProperty(object, index)) present++;
    if (value === undefined) continue;
    values[count] = value;
    count++;
    areTexts &&= type(value) === "string";
  }
  if (areTexts) table.sort(values);
  else timSort(values, count, compare);
  const store = (isDenseArray(object) && object.length === length ? rawset : set) as typeof set;
  for (const index of $range(0, present - 1)) store(object, index, values[index]);
  for (const index of $range(present, length - 1)) deleteElement(object, index);
  return object;
}

/** @js Array.prototype.sort/1 */
export function arraySort(self: Value, comparator: Value): Value {
  return sortElements(self, comparatorOf(comparator));
}

/** @js Array.prototype.toSorted/1 */
export function arrayToSorted(self: Value, comparator: Value): Value {
  const compare = comparatorOf(comparator);
  const [object, length] = arrayLike(self);
  return sortElements(asArray(readElements(object, length), length), compare);
}
