import { construct } from "../../objects/functions";
import { toInteger } from "../../values/convert";
import { slotOf, type JsArray, type JsObject, type Value } from "../../values/types";
import { arraySlice } from "../array/copy";
import { arrayReverse, arrayWith } from "../array/rearrange";
import { arraySort } from "../array/sort";
import { arrayFilter, arrayMap } from "../array/visit";
import { relativeIndex } from "../common/positions";
import { speciesOf } from "../common/species";
import { bufferOf } from "./buffer";
import { buildTypedArray, copyIntoView, requireView } from "./construct";
import type { View } from "./view";

// The methods that make no new array are those of Array.prototype.

/** @js get %TypedArray.prototype.length */
export function typedArrayLength(self: Value): Value {
  return requireView(self).length;
}

/** @js get %TypedArray.prototype[Symbol.toStringTag] */
export function typedArrayTag(self: Value): Value {
  const view = slotOf(self, "#typedArray") as View | undefined;
  return view && `${view.kind.name}Array`;
}

/** A typed array of the same class. The other arguments are those of its constructor. */
function derivedView(self: Value, ...values: Value[]): Value {
  const { kind, builtin } = requireView(self);
  const species = speciesOf(self as JsObject, builtin);
  return species === undefined
    ? buildTypedArray(kind, builtin, undefined, ...(values as [Value]))
    : construct(species, species, ...values);
}

function derivedWith(self: Value, values: Value): Value {
  return copyIntoView(derivedView(self, (values as JsArray).length), 0, values);
}

function sameKindWith(self: Value, values: Value): JsObject {
  const { kind, builtin } = requireView(self);
  return buildTypedArray(kind, builtin, undefined, values);
}

/** @js %TypedArray.prototype.set/1 */
export function typedArraySet(self: Value, source: Value, offset: Value): Value {
  copyIntoView(self, toInteger(offset), source);
  return undefined;
}

/** @js %TypedArray.prototype.subarray/2 */
export function typedArraySubarray(self: Value, from: Value, to: Value): Value {
  const { storage, byteOffset, length, kind } = requireView(self);
  const start = relativeIndex(from, length, 0);
  const count = math.max(relativeIndex(to, length, length) - start, 0);
  return derivedView(self, bufferOf(storage), byteOffset + start * kind.size, count);
}

/** @js %TypedArray.prototype.slice/2 */
export function typedArraySlice(self: Value, from: Value, to: Value): Value {
  return derivedWith(self, arraySlice(self, from, to));
}

/** @js %TypedArray.prototype.map/1 */
export function typedArrayMap(self: Value, callback: Value, receiver: Value): Value {
  return derivedWith(self, arrayMap(self, callback, receiver));
}

/** @js %TypedArray.prototype.filter/1 */
export function typedArrayFilter(self: Value, callback: Value, receiver: Value): Value {
  return derivedWith(self, arrayFilter(self, callback, receiver));
}

/** @js %TypedArray.prototype.with/2 */
export function typedArrayWith(self: Value, position: Value, value: Value): Value {
  return sameKindWith(self, arrayWith(self, position, value));
}

/** @js %TypedArray.prototype.toReversed */
export function typedArrayToReversed(self: Value): Value {
  return arrayReverse(sameKindWith(self, self));
}

/** NaN comes last, and -0 before 0. */
function compareNumerically(_self: Value, left: Value, right: Value): Value {
  const [a, b] = [left as number, right as number];
  if (a === 0 && b === 0) return 1 / a < 1 / b ? -1 : 0;
  return a < b || (b !== b && a === a) ? -1 : 0;
}

/** @js %TypedArray.prototype.sort/1 */
export function typedArraySort(self: Value, comparator: Value): Value {
  requireView(self);
  return arraySort(self, comparator ?? compareNumerically);
}

/** @js %TypedArray.prototype.toSorted/1 */
export function typedArrayToSorted(self: Value, comparator: Value): Value {
  return typedArraySort(sameKindWith(self, self), comparator);
}
