import { arrayOf, createObject, prototypeFor } from "../../objects/create";
import { construct } from "../../objects/functions";
import { describe, throwRangeError, throwTypeError } from "../../values/errors";
import { isObject, slotOf, type JsArray, type JsObject, type Value } from "../../values/types";
import { arrayFrom } from "../array/construct";
import { arrayLike, readElements } from "../array/elements";
import { checkedIndex } from "../common/positions";
import { MOST_BYTES } from "./buffer";
import type { ElementKind } from "./elements";
import { createStorage, type Storage } from "./storage";
import { setViewElement, typedArrayMethods, type View } from "./view";

/** @js %TypedArray.prototype */
export const typedArrayPrototype: JsObject = {};

/** @js %TypedArray @js new %TypedArray */
export function refuseAbstractArray(): Value {
  return throwTypeError("Abstract class TypedArray not directly constructable");
}

function rangeInBuffer(
  kind: ElementKind,
  storage: Storage,
  offset: Value,
  length: Value,
): LuaMultiReturn<[number, number]> {
  const multiple = `of ${kind.name}Array should be a multiple of ${tostring(kind.size)}`;
  const start = checkedIndex(
    offset,
    storage.byteLength,
    `Start offset ${describe(offset)} is outside the bounds of the buffer`,
  );
  if (start % kind.size !== 0) throwRangeError(`start offset ${multiple}`);
  if (length === undefined && storage.byteLength % kind.size !== 0) throwRangeError(`byte length ${multiple}`);
  const room = math.floor((storage.byteLength - start) / kind.size);
  return $multi(start, checkedIndex(length ?? room, room, `Invalid typed array length: ${describe(length)}`));
}

/** `builtin` is the prototype of the kind's class. The other arguments are those of its constructor. */
export function buildTypedArray(
  kind: ElementKind,
  builtin: JsObject,
  newTarget: Value,
  source: Value,
  offset?: Value,
  count?: Value,
): JsObject {
  let storage = slotOf(source, "#buffer") as Storage | undefined;
  const values =
    storage === undefined && isObject(source)
      ? (arrayFrom(undefined, source, undefined, undefined) as JsArray)
      : undefined;
  let byteOffset = 0;
  let length: number;
  if (storage !== undefined) [byteOffset, length] = rangeInBuffer(kind, storage, offset, count);
  else {
    length = checkedIndex(values?.length ?? source, MOST_BYTES, `Invalid typed array length: ${describe(source)}`);
    storage = createStorage(length * kind.size, kind.format);
  }
  if (next(storage.cells)[0] === undefined) storage.format = kind.format;
  const firstCell = math.floor(byteOffset / kind.size);
  const view: View = { kind, builtin, storage, byteOffset, byteLength: length * kind.size, length, firstCell };
  if (values !== undefined) for (const index of $range(0, length - 1)) setViewElement(view, index, values[index]);
  const array = createObject(prototypeFor(newTarget, builtin), typedArrayMethods);
  rawset(array, "#typedArray", view);
  return array;
}

export function requireView(self: Value): View {
  return (slotOf(self, "#typedArray") as View | undefined) ?? throwTypeError("this is not a typed array.");
}

/** Copies the elements of what is like an array into a typed array, from `start` on. */
export function copyIntoView(array: Value, start: number, source: Value): Value {
  const view = requireView(array);
  const [object, length] = arrayLike(source);
  if (start < 0 || start + length > view.length) throwRangeError("offset is out of bounds");
  // The two may share a buffer.
  const elements = readElements(object, length);
  for (const index of $range(0, length - 1)) setViewElement(view, start + index, elements[index]);
  return array;
}

/** @js %TypedArray.from/1 */
export function typedArrayFrom(self: Value, source: Value, mapper: Value, receiver: Value): Value {
  const values = arrayFrom(undefined, source, mapper, receiver) as JsArray;
  return copyIntoView(construct(self, self, values.length), 0, values);
}

/** @js %TypedArray.of */
export function typedArrayOf(self: Value, ...values: Value[]): Value {
  return copyIntoView(construct(self, self, select("#", ...values)), 0, arrayOf(...values));
}
