import type { Table } from "../../../core/lua";
import { forEachOf } from "../../language/iteration";
import { arrayMeta, arrayOf, asArray, prototypeFor } from "../../objects/create";
import { construct, isConstructor } from "../../objects/functions";
import { changePrototype } from "../../objects/metatables";
import { toFunction, toInteger } from "../../values/convert";
import { describe, throwRangeError, throwTypeError } from "../../values/errors";
import { arrayPrototype } from "../../values/prototypes";
import { iteratorSymbol } from "../../values/symbols";
import { isNullish, type JsObject, type Value } from "../../values/types";
import { arrayLike, fillWith, isArrayOrProxy, readElements, sparseArray } from "./elements";

/** @js new Array/1 */
export function newArray(newTarget: Value, ...values: Value[]): Value {
  const [length] = select(1, ...values);
  const isLength = select("#", ...values) === 1 && type(length) === "number";
  if (isLength && !((length as number) >= 0 && (length as number) % 1 === 0)) throwRangeError("Invalid array length");
  const array = isLength ? sparseArray(toInteger(length)) : arrayOf(...values);
  const prototype = prototypeFor(newTarget, arrayPrototype);
  if (prototype !== arrayPrototype) changePrototype(array, prototype);
  return array;
}

/** @js Array/1 */
export function callArray(_self: Value, ...values: Value[]): Value {
  return newArray(undefined, ...values);
}

/** @js Array.isArray/1 */
export function arrayIsArray(_self: Value, value: Value): Value {
  return getmetatable(value) === arrayMeta || isArrayOrProxy(value);
}

function arrayOfClass(maker: Value, elements: Table, length: number, ...values: Value[]): Value {
  if (!isConstructor(maker) || (maker as JsObject).prototype === arrayPrototype) return asArray(elements, length);
  return fillWith(construct(maker, maker, ...values) as JsObject, elements, length);
}

/** @js Array.of */
export function arrayOfValues(self: Value, ...values: Value[]): Value {
  const length = select("#", ...values);
  return arrayOfClass(self, readElements(arrayOf(...values), length), length, length);
}

/** @js Array.from/1 */
export function arrayFrom(self: Value, source: Value, mapper: Value, receiver: Value): Value {
  const map = mapper === undefined ? undefined : toFunction(mapper);
  if (isNullish(source)) throwTypeError(`${describe(source)} is not iterable`);
  const elements: Table = {};
  let count = 0;
  const add = (value: Value): void => {
    elements[count] = map === undefined ? value : map(receiver, value, count);
    count++;
  };
  if (!isNullish((source as JsObject)[iteratorSymbol])) {
    forEachOf(source, add);
    return arrayOfClass(self, elements, count);
  }
  const [object, length] = arrayLike(source);
  if (length > 0xffffffff) throwRangeError("Invalid array length");
  for (const index of $range(0, length - 1)) add(object[index]);
  return arrayOfClass(self, elements, length, length);
}
