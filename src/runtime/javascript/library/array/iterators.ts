import { toObject } from "../../objects/create";
import type { JsObject, Value } from "../../values/types";
import { createBuiltinIterator, pairOf } from "../common/iterators";
import { arrayLike } from "./elements";

/** @js %ArrayIterator.prototype @extends %Iterator.prototype */
export const arrayIteratorPrototype: JsObject = {};
/** @js %ArrayIterator.prototype[Symbol.toStringTag] */
export const arrayIteratorTag = "Array Iterator";

function overIndices(self: Value, read: (object: JsObject, index: number) => Value): Value {
  const object = toObject(self);
  let index = -1;
  return createBuiltinIterator(arrayIteratorPrototype, () => {
    index++;
    const [, length] = arrayLike(object);
    if (index < length) return $multi(true, read(object, index));
    index = Infinity;
    return $multi(false);
  });
}

/**
 * @js Array.prototype.values @js Array.prototype[Symbol.iterator]
 * @js %TypedArray.prototype.values @js %TypedArray.prototype[Symbol.iterator]
 */
export function arrayValues(self: Value): Value {
  return overIndices(self, (object, index) => object[index]);
}

/** @js Array.prototype.keys @js %TypedArray.prototype.keys */
export function arrayKeys(self: Value): Value {
  return overIndices(self, (_object, index) => index);
}

/** @js Array.prototype.entries @js %TypedArray.prototype.entries */
export function arrayEntries(self: Value): Value {
  return overIndices(self, (object, index) => pairOf(index, object[index]));
}
