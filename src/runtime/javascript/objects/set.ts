import type { Table } from "../../core/lua";
import { isSloppyCaller } from "../language/function-table";
import { knownKeys, toKey } from "../values/convert";
import { describe, throwTypeError } from "../values/errors";
import { isNullish, isObject, NULL, typeOf, type JsArray, type JsObject, type Key, type Value } from "../values/types";
import { arrayMeta, prototypeOfPrimitive } from "./create";
import { defineOwnProperty, guardedKeys, putOwn } from "./define";
import { dataDescriptor, isAccessor, type Descriptor } from "./descriptors";
import { holderOf } from "./functions";
import { makeSpecial, metaOf } from "./metatables";
import { flagsOf, getOwnProperty, hasProperty } from "./own";
import { isExtensible } from "./prototypes";
import { ACCESSOR, exoticShape, ORDINARY, shapeOf, WRITABLE, type Shape } from "./shapes";

/** JavaScript's [[Set]]. Tells whether it succeeded. */
export function setOn(start: JsObject | undefined, key: Key, value: Value, receiver: Value): boolean {
  let found: Descriptor | undefined;
  for (let target = start; target !== undefined && found === undefined;) {
    const object = holderOf(target);
    const { exotic, prototype } = metaOf(object);
    if (exotic?.set !== undefined) return exotic.set(object, key, value, receiver);
    found = getOwnProperty(object, key);
    target = prototype;
  }
  if (found !== undefined && isAccessor(found)) {
    if (found.set !== undefined) found.set(receiver, value);
    return found.set !== undefined;
  }
  if (found?.writable === false || !isObject(receiver)) return false;
  const own = getOwnProperty(receiver, key);
  if (own === undefined) return defineOwnProperty(receiver, key, dataDescriptor(value));
  return own.writable === true && defineOwnProperty(receiver, key, { value, hasValue: true });
}

function refusal(target: Value, key: Key): string {
  const name = describe(key);
  if (!isObject(target)) return `Cannot create property '${name}' on ${typeOf(target)} '${describe(target)}'`;
  if (!hasProperty(target, key) && !isExtensible(target))
    return `Cannot add property ${name}, object is not extensible`;
  if (getOwnProperty(target, key)?.hasGet) return `Cannot set property ${name} of #<Object> which has only a getter`;
  return `Cannot assign to read only property '${name}' of object '${metaOf(holderOf(target)).isArray ? "[object Array]" : "#<Object>"}'`;
}

/** `target[key] = value` for any target, key and value. A failure throws, unless sloppy code asked. */
export function assignOrFail(target: Value, key: Value, value: Value): void {
  if (isNullish(target)) throwTypeError(`Cannot set properties of ${describe(target)} (setting '${describe(key)}')`);
  const canonical = toKey(key);
  const start = isObject(target) ? target : prototypeOfPrimitive(target);
  if (!setOn(start, canonical, value, target) && !isSloppyCaller()) throwTypeError(refusal(target, canonical));
}

/** `__newindex` of an object that inherits no setter and nothing read-only. */
export function addProperty(object: JsObject, key: Value, value: Value): void {
  const next = (object["#shape"] as Shape).next[key as Key];
  if (next !== undefined) {
    object["#shape"] = next;
    rawset(object, key as Key, value);
    return;
  }
  const canonical = toKey(key);
  putOwn(object, canonical, value, flagsOf(object, canonical) ?? ORDINARY);
}

export function addGuardedProperty(object: JsObject, key: Value, value: Value): void {
  if (guardedKeys[key as Key] === undefined && guardedKeys["#all"] === undefined) addProperty(object, key, value);
  else assignOrFail(object, key, value);
}

/** `__newindex` of an array. */
export function addElement(array: JsArray, key: Value, value: Value): void {
  const { length } = array;
  if (key === length) array.length = length + 1;
  else if (type(key) !== "number") {
    const next = shapeOf(array).next[key as Key];
    if (next === undefined || (guardedKeys[key as Key] ?? guardedKeys["#all"])) return assignOrFail(array, key, value);
    rawset(array as Table, "#shape", next);
  } else if (!((key as number) < length && (key as number) >= 0 && (key as number) % 1 === 0)) {
    return assignOrFail(array, key, value);
  }
  rawset(array as Table, key as Key, value);
}

/** Follows a store of `undefined`, after which Lua sees no key: it must not become a hole, or show what is inherited. */
function keepUndefined(target: Value, key: Value): void {
  const object = target as JsObject;
  if (object["#shape"] === exoticShape) return;
  if (knownKeys.get(key as object) === key && guardedKeys[key as Key] === undefined && object[key as Key] === undefined)
    return;
  if (type(target) !== "table") return;
  const meta = metaOf(object);
  if (meta.exotic !== undefined || meta.isPrimitive) return;
  const canonical = toKey(key);
  if (meta.isArray && type(canonical) === "number") {
    const present = rawget(object, "#present") as Table | undefined;
    if (present !== undefined && (canonical as number) < (object as JsArray).length) present[canonical] = true;
    return;
  }
  if (meta.isComputed ? !hasProperty(meta.prototype, canonical) : object[canonical] === undefined) return;
  const flags = flagsOf(object, canonical);
  if (flags !== undefined && (flags & (ACCESSOR | WRITABLE)) === WRITABLE) makeSpecial(object);
}

/** `target[key] = undefined`. Mostly the key is new, and only the shape changes. */
export function storeUndefined(target: JsObject, key: Key): void {
  if (target !== undefined && target !== NULL && guardedKeys[key] === undefined) {
    const shape = target["#shape"] as Shape | undefined;
    const next = shape === undefined || shape === exoticShape ? undefined : shape.next[key];
    if (next !== undefined && target[key] === undefined) {
      target["#shape"] = next;
      return;
    }
  }
  set(target, key, undefined);
}

/** `target[key] = value`, as strict code does it. */
export function set(target: Value, key: Value, value: Value): void {
  if (key === "length") return setLength(target, value);
  (target as JsObject)[key as Key] = value;
  if (value === undefined) keepUndefined(target, key);
}

/** `target.length = value`. An array has its length in its table, so Lua's own store would tell nobody. */
export function setLength(target: Value, value: Value): void {
  if (getmetatable(target) === arrayMeta && value === (target as JsArray).length) return;
  if (type(target) === "table" && !metaOf(target as JsObject).isArray) (target as JsObject).length = value;
  else assignOrFail(target, "length", value);
}
