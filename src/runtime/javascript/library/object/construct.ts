import { createObject, objectMeta, plainObject, prototypeFor, toObject } from "../../objects/create";
import { defineValue } from "../../objects/define";
import { isEnumerable, ownKeys } from "../../objects/own";
import { getPrototypeOf, isExtensible, setPrototypeOf } from "../../objects/prototypes";
import { set } from "../../objects/set";
import { shapeOf } from "../../objects/shapes";
import { toKey } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { objectPrototype } from "../../values/prototypes";
import { isNullish, isObject, listOf, NULL, sameValue, type JsObject, type Value } from "../../values/types";
import { forEachEntry } from "../common/iterators";
import { objectDefineProperties } from "./descriptors";

/** @js Object/1 */
export function callObject(_self: Value, value: Value): Value {
  return isNullish(value) ? plainObject() : toObject(value);
}

/** @js new Object/1 */
export function newObject(newTarget: Value, value: Value): Value {
  const prototype = prototypeFor(newTarget, objectPrototype);
  return prototype === objectPrototype ? callObject(undefined, value) : createObject(prototype);
}

/** The core has undefined for a prototype that is `null`. */
export function toPrototype(value: Value): JsObject | undefined {
  if (value === NULL) return undefined;
  return isObject(value) ? value : throwTypeError(`Object prototype may only be an Object or null: ${describe(value)}`);
}

/** @js Object.create/2 */
export function objectCreate(_self: Value, prototype: Value, descriptions: Value): Value {
  const object = createObject(toPrototype(prototype));
  return descriptions === undefined ? object : objectDefineProperties(undefined, object, descriptions);
}

/** @js Object.getPrototypeOf/1 */
export function objectGetPrototypeOf(_self: Value, value: Value): Value {
  return getPrototypeOf(toObject(value)) ?? NULL;
}

/** @js Object.setPrototypeOf/2 */
export function objectSetPrototypeOf(_self: Value, target: Value, value: Value): Value {
  if (isNullish(target)) throwTypeError("Object.setPrototypeOf called on null or undefined");
  const prototype = toPrototype(value);
  if (!isObject(target) || setPrototypeOf(target, prototype)) return target;
  return throwTypeError(isExtensible(target) ? "Cyclic __proto__ value" : `${describe(target)} is not extensible`);
}

/** @js Object.is/2 */
export function objectIs(_self: Value, left: Value, right: Value): Value {
  return sameValue(left, right);
}

/** @js Object.assign/2 */
export function objectAssign(_self: Value, target: Value, ...values: Value[]): Value {
  const object = toObject(target);
  const sources = listOf(...values);
  for (const index of $range(0, select("#", ...values) - 1)) {
    if (isNullish(sources[index])) continue;
    const source = toObject(sources[index]);
    const isOrdinary = getmetatable(source) === objectMeta && !shapeOf(source).isOwn;
    for (const key of ownKeys(source)) if (isOrdinary || isEnumerable(source, key)) set(object, key, source[key]);
  }
  return object;
}

/** @js Object.fromEntries/1 */
export function objectFromEntries(_self: Value, entries: Value): Value {
  const object = plainObject();
  forEachEntry(entries, (key, value) => defineValue(object, toKey(key), value));
  return object;
}
