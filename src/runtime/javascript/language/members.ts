import type { Table } from "../../core/lua";
import { createObject, plainObject, toObject } from "../objects/create";
import { allowHoles, defineOrThrow, defineValue, deleteProperty, putOwn } from "../objects/define";
import { holderOf, holders } from "../objects/functions";
import { enumerableKeys, hasOwnProperty, hasProperty, isEnumerable, ownKeys } from "../objects/own";
import { getPrototypeOf, inheritsFrom, preventExtensions, setPrototypeOf } from "../objects/prototypes";
import { set } from "../objects/set";
import { ENUMERABLE, ORDINARY, ownShape } from "../objects/shapes";
import { keyToValue, toKey } from "../values/convert";
import { describe, throwError, throwTypeError } from "../values/errors";
import { globalObject, objectPrototype, referenceErrorPrototype } from "../values/prototypes";
import { hasInstanceSymbol } from "../values/symbols";
import { isCallable, isNullish, isObject, NULL, toBoolean } from "../values/types";
import type { JsArray, JsFunction, JsObject, Key, Value } from "../values/types";
import type { Descriptor } from "../objects/descriptors";

/** The key under which an object literal has its shape. */
export const SHAPE = "#shape";

export function isIn(key: Value, owner: Value): boolean {
  if (!isObject(owner))
    throwTypeError(`Cannot use 'in' operator to search for '${describe(key)}' in ${describe(owner)}`);
  return hasProperty(owner, toKey(key));
}

export function instanceOf(value: Value, owner: Value): boolean {
  const known = holders.get(owner as object);
  if (known === undefined && !isObject(owner)) throwTypeError("Right-hand side of 'instanceof' is not an object");
  const holder = known ?? holderOf(owner as JsObject);
  const test = holder[hasInstanceSymbol];
  if (test !== undefined && test !== NULL) return toBoolean((test as JsFunction)(owner, value));
  if (known === undefined && !isCallable(owner)) throwTypeError("Right-hand side of 'instanceof' is not callable");
  const { prototype } = holder;
  const bound = prototype === undefined ? rawget(holder, "#boundTarget") : undefined;
  return bound === undefined ? isObject(value) && inheritsFrom(value, prototype as JsObject) : instanceOf(value, bound);
}

export function remove(owner: Value, key: Value, isStrict: boolean): boolean {
  const isRemoved = deleteProperty(toObject(owner), toKey(key));
  return isRemoved || (isStrict && throwTypeError(`Cannot delete property '${describe(key)}' of #<Object>`));
}

export function readGlobal(name: string): Value {
  return hasProperty(globalObject, name)
    ? globalObject[name]
    : throwError(referenceErrorPrototype, `${name} is not defined`);
}

export function writeGlobal(name: string, value: Value, isStrict: boolean): void {
  if (isStrict) readGlobal(name);
  globalObject[name] = value;
}

function hasProtoAccessor(owner: JsObject): boolean {
  return !hasProperty(owner, "__proto__") && inheritsFrom(owner, objectPrototype);
}

export function readProto(owner: Value): Value {
  const object = toObject(owner);
  return hasProtoAccessor(object) ? (getPrototypeOf(object) ?? NULL) : object["__proto__" as Key];
}

export function writeProto(owner: Value, value: Value): void {
  if (!isObject(owner) || !hasProtoAccessor(owner)) set(owner, "__proto__", value);
  else if (isObject(value) || value === NULL) setPrototypeOf(owner, value === NULL ? undefined : (value as JsObject));
}

export function defineAccessor(
  owner: JsObject,
  key: Key,
  side: string,
  accessor: JsFunction,
  enumerable: boolean,
): void {
  const part: Descriptor = side === "get" ? { get: accessor, hasGet: true } : { set: accessor, hasSet: true };
  part.enumerable = enumerable;
  part.configurable = true;
  defineOrThrow(owner, key, part);
}

/** A large literal, from its keys and values in turn. */
export function objectFromPairs(parts: Value[], count: number): JsObject {
  const object = plainObject();
  const shape = ownShape(object);
  for (const place of $range(1, count)) {
    rawset(object, parts[2 * place - 2] as Key, parts[2 * place - 1]);
    shape.entries![parts[2 * place - 2] as Key] = place * 16 + ORDINARY;
  }
  shape.count = count;
  return object;
}

/** A spread in an object literal. */
export function copyProperties(target: JsObject, source: Value, excluded?: Table): JsObject {
  if (isNullish(source)) return target;
  const object = toObject(source);
  for (const key of ownKeys(object))
    if (excluded?.[key] === undefined && isEnumerable(object, key)) defineValue(target, key, object[key]);
  return target;
}

export function restOfObject(source: Value, taken: Key[]): JsObject {
  const excluded: Table = {};
  for (const key of taken) excluded[key] = true;
  return copyProperties(plainObject(), source, excluded);
}

/** Gives the keys of a `for…in`, one at each call, less those that are deleted before their turn. */
export function keysIn(source: Value): () => Value {
  const object = isNullish(source) ? createObject(undefined) : toObject(source);
  let keys = enumerableKeys(object);
  for (let link = getPrototypeOf(object); link !== undefined; link = getPrototypeOf(link)) {
    for (const key of enumerableKeys(link)) {
      let holder = object;
      while (holder !== link && !hasOwnProperty(holder, key)) holder = getPrototypeOf(holder)!;
      if (holder === link) keys = table.move([key], 1, 1, keys.length + 1, table.move(keys, 1, keys.length, 1, []));
    }
  }
  let place = 0;
  return () => {
    while (place < keys.length && !hasProperty(object, keys[place])) place++;
    place++;
    return place > keys.length ? undefined : keyToValue(keys[place - 1]);
  };
}

export function withHoles(array: JsArray, holes: number[]): JsArray {
  const present = allowHoles(array);
  for (const index of holes) present[index] = undefined;
  return array;
}

function frozen(array: JsArray): JsArray {
  for (const index of $range(0, array.length - 1)) putOwn(array, index, array[index], ENUMERABLE);
  rawset(array as Table, "#fixedLength", true);
  preventExtensions(array);
  return array;
}

export function templateStrings(cooked: JsArray, source: JsArray): JsArray {
  putOwn(cooked, "raw", frozen(source), 0);
  return frozen(cooked);
}
