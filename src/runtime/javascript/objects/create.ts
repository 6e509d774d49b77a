import type { Table } from "../../core/lua";
import {
  booleanPrototype,
  bigIntPrototype,
  numberPrototype,
  stringPrototype,
  symbolPrototype,
} from "../values/prototypes";
import { throwTypeError } from "../values/errors";
import {
  isNullish,
  isObject,
  isSymbol,
  listOf,
  type JsArray,
  type JsObject,
  type Key,
  type Value,
} from "../values/types";
import { unitAt, unitCount } from "../values/units";
import { dataDescriptor, type Exotic } from "./descriptors";
import { metaFor, metaOf } from "./metatables";
import { ordinaryGetOwn, ordinaryOwnKeys } from "./own";
import { emptyShape, exoticShape } from "./shapes";

/** The metatables of `{}` and `[]`, which are completed when the bundle starts. */
export const objectMeta: Table = {};
export const arrayMeta: Table = {};

/** `{}` */
export function plainObject(): JsObject {
  return setmetatable({ "#shape": emptyShape }, objectMeta);
}

/** An object with a prototype, or with none. */
export function createObject(prototype: JsObject | undefined, exotic?: Exotic): JsObject {
  return setmetatable(
    { "#shape": exotic === undefined ? emptyShape : exoticShape },
    metaFor(prototype, exotic ?? "#object") as Table,
  );
}

/** The prototype of what a constructor makes for `newTarget`. */
export function prototypeFor(newTarget: Value, fallback: JsObject): JsObject {
  const prototype = newTarget === undefined ? undefined : (newTarget as JsObject).prototype;
  return isObject(prototype) ? prototype : fallback;
}

/** Makes an array of a table that has its elements from 0 on. Filling a table first is quicker than adding to an array. */
export function asArray(elements: Table, length: number): JsArray {
  elements.length = length;
  return setmetatable(elements, arrayMeta) as JsArray;
}

/** An array with the items of a Lua list, which counts from 1. */
export function arrayFromList(list: Value[], length = list.length): JsArray {
  return asArray(table.move(list, 1, length, 0, []) as unknown as Table, length);
}

export function arrayOf(...values: Value[]): JsArray {
  return arrayFromList(listOf(...values), select("#", ...values));
}

/** Whether a value is an array; a proxy of one is not. */
export function isArray(value: Value): value is JsArray {
  return (
    type(value) === "table" &&
    metaOf(value as JsObject).isArray === true &&
    rawget(value as Table, "#arguments") === undefined
  );
}

/** Whether `rawset` may change the elements and the length: the array has no holes, is no subclass's and is not frozen. */
export function isDenseArray(value: Value): value is JsArray {
  return getmetatable(value) === arrayMeta && (value as Table)["#present"] === undefined;
}

const stringObject: Exotic = {
  getOwn: (object, key) => {
    const text = rawget(object, "#primitive") as string;
    if (key === "length") return dataDescriptor(unitCount(text), false, false, false);
    const unit = type(key) === "number" ? unitAt(text, key as number) : undefined;
    return unit === undefined ? ordinaryGetOwn(object, key) : dataDescriptor(unit, false, true, false);
  },
  ownKeys: (object) => {
    const keys: Key[] = [];
    for (const index of $range(0, unitCount(rawget(object, "#primitive") as string) - 1)) keys[index] = index;
    keys[keys.length] = "length";
    for (const key of ordinaryOwnKeys(object)) keys[keys.length] = key;
    return keys;
  },
};

export function prototypeOfPrimitive(value: Value): JsObject {
  const kind = type(value);
  if (kind === "table") return isSymbol(value) ? symbolPrototype : bigIntPrototype;
  return kind === "string" ? stringPrototype : kind === "number" ? numberPrototype : booleanPrototype;
}

/** A wrapper object, which has the value in its slot "#primitive". */
export function wrapPrimitive(value: Value, prototype = prototypeOfPrimitive(value)): JsObject {
  const wrapper = createObject(prototype, type(value) === "string" ? stringObject : undefined);
  rawset(wrapper, "#primitive", value);
  return wrapper;
}

export function toObject(value: Value): JsObject {
  if (isObject(value)) return value;
  return isNullish(value) ? throwTypeError("Cannot convert undefined or null to object") : wrapPrimitive(value);
}
