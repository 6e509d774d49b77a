import type { Table } from "../../../core/lua";
import { arrayMeta, asArray, isDenseArray, toObject } from "../../objects/create";
import { defineValue, deleteProperty } from "../../objects/define";
import { construct } from "../../objects/functions";
import { metaOf } from "../../objects/metatables";
import { hasProperty } from "../../objects/own";
import { set } from "../../objects/set";
import { lengthOfArrayLike } from "../../values/convert";
import { throwRangeError, throwTypeError } from "../../values/errors";
import { arrayPrototype } from "../../values/prototypes";
import type { JsArray, JsObject, Value } from "../../values/types";
import { speciesOf } from "../common/species";

/** The receiver of an array method, and its length. */
export function arrayLike(self: Value): LuaMultiReturn<[JsObject, number]> {
  if (getmetatable(self) === arrayMeta) return $multi(self as JsObject, (self as JsArray).length);
  const object = toObject(self);
  return $multi(object, lengthOfArrayLike(object));
}

/** `Array.isArray`, which looks through proxies. */
export function isArrayOrProxy(value: Value): value is JsObject {
  if (type(value) !== "table") return false;
  if (metaOf(value as JsObject).isArray) return rawget(value as JsObject, "#arguments") === undefined;
  if (value === arrayPrototype) return true;
  const proxy = rawget(value as JsObject, "#proxy") as { target: Value } | undefined;
  return proxy !== undefined && isArrayOrProxy(proxy.target);
}

/** Stands for a hole among the elements from which `derivedArray` makes an array. */
export const HOLE = {};

/** An array of holes. */
export function sparseArray(length: number): JsArray {
  if (length > 0xffffffff) throwRangeError("Invalid array length");
  return asArray(length === 0 ? {} : { "#present": {} }, length);
}

/** Gives an object the elements of a table that counts from 0, and their number as its length. */
export function fillWith(target: JsObject, elements: Table, length: number): JsObject {
  for (const index of $range(0, length - 1)) if (elements[index] !== HOLE) defineValue(target, index, elements[index]);
  set(target, "length", length);
  return target;
}

/** The result of a method such as `map`, which is of the same class as its `source`. */
export function derivedArray(source: JsObject, elements: Table, length: number, hasHoles?: boolean): Value {
  const isPlain = getmetatable(source) === arrayMeta && rawget(source, "constructor") === undefined;
  const species = isPlain || !isArrayOrProxy(source) ? undefined : speciesOf(source, arrayPrototype);
  if (species !== undefined) return fillWith(construct(species, species, length) as JsObject, elements, length);
  return hasHoles ? fillWith(sparseArray(length), elements, length) : asArray(elements, length);
}

/** Copies `count` elements to a plain table, and tells whether there is a `HOLE` among them. */
export function copyElements(source: JsObject, start: number, count: number, elements: Table, place: number): boolean {
  if (isDenseArray(source)) {
    table.move(source as unknown as Value[], start, start + count - 1, place, elements as unknown as Value[]);
    return false;
  }
  if (count > 0xffffffff) throwRangeError("Invalid array length");
  let hasHoles = false;
  for (const step of $range(0, count - 1)) {
    const value = source[start + step];
    const isHole = value === undefined && !hasProperty(source, start + step);
    elements[place + step] = isHole ? HOLE : value;
    if (isHole) hasHoles = true;
  }
  return hasHoles;
}

/** The elements in a plain table, with undefined for a hole. */
export function readElements(source: JsObject, length: number): Table {
  if (length > 0xffffffff) throwRangeError("Invalid array length");
  const elements: Table = {};
  for (const index of $range(0, length - 1)) elements[index] = source[index];
  return elements;
}

export function deleteElement(object: JsObject, index: number): void {
  if (!deleteProperty(object, index)) throwTypeError(`Cannot delete property '${tostring(index)}' of [object Array]`);
}

/** Moves `count` elements within an object, holes included. */
export function moveElements(object: JsObject, from: number, to: number, count: number): void {
  for (const turn of $range(0, count - 1)) {
    const step = from < to ? count - 1 - turn : turn;
    const value = object[from + step];
    if (value !== undefined || hasProperty(object, from + step)) set(object, to + step, value);
    else deleteElement(object, to + step);
  }
}
