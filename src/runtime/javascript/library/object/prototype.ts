import { objectMeta, toObject } from "../../objects/create";
import { defineOrThrow } from "../../objects/define";
import type { Descriptor } from "../../objects/descriptors";
import { getOwnProperty, hasOwnProperty, isEnumerable } from "../../objects/own";
import { getPrototypeOf, inheritsFrom } from "../../objects/prototypes";
import { toFunction, toKey } from "../../values/convert";
import { toStringTagSymbol } from "../../values/symbols";
import { isNullish, isObject, type JsObject, type Key, type Value } from "../../values/types";
import { isArrayOrProxy } from "../array/elements";

/** @js Object.prototype.hasOwnProperty/1 */
export function objectHasOwnProperty(self: Value, key: Value): Value {
  const canonical = toKey(key);
  return hasOwnProperty(getmetatable(self) === objectMeta ? (self as JsObject) : toObject(self), canonical);
}

/** @js Object.prototype.propertyIsEnumerable/1 */
export function objectPropertyIsEnumerable(self: Value, key: Value): Value {
  const canonical = toKey(key);
  return isEnumerable(toObject(self), canonical);
}

/** @js Object.prototype.isPrototypeOf/1 */
export function objectIsPrototypeOf(self: Value, value: Value): Value {
  return isObject(value) && inheritsFrom(value, toObject(self));
}

/** @js Object.prototype.valueOf @always */
export function objectValueOf(self: Value): Value {
  return toObject(self);
}

const PRIMITIVE_TAGS: Record<string, string | undefined> = { string: "String", number: "Number", boolean: "Boolean" };

function builtinTag(value: Value): string {
  if (type(value) !== "table") return PRIMITIVE_TAGS[type(value)] ?? "Function";
  const object = value as JsObject;
  if (isArrayOrProxy(value)) return "Array";
  if (rawget(object, "#error") !== undefined) return "Error";
  if (rawget(object, "#time") !== undefined) return "Date";
  if (rawget(object, "#regexp") !== undefined) return "RegExp";
  if (rawget(object, "#arguments") !== undefined) return "Arguments";
  return PRIMITIVE_TAGS[type(rawget(object, "#primitive"))] ?? "Object";
}

/** @js Object.prototype.toString @always */
export function objectToString(self: Value): Value {
  if (isNullish(self)) return self === undefined ? "[object Undefined]" : "[object Null]";
  const tag = (self as JsObject)[toStringTagSymbol];
  return `[object ${type(tag) === "string" ? (tag as string) : builtinTag(self)}]`;
}

/** @js Object.prototype.toLocaleString */
export function objectToLocaleString(self: Value): Value {
  return toFunction((self as JsObject)["toString" as Key])(self);
}

/** @js Object.prototype.__defineGetter__/2 */
export function objectDefineGetter(self: Value, key: Value, getter: Value): Value {
  const object = toObject(self);
  const descriptor = { get: toFunction(getter), hasGet: true, enumerable: true, configurable: true };
  return defineOrThrow(object, toKey(key), descriptor);
}

/** @js Object.prototype.__defineSetter__/2 */
export function objectDefineSetter(self: Value, key: Value, setter: Value): Value {
  const object = toObject(self);
  const descriptor = { set: toFunction(setter), hasSet: true, enumerable: true, configurable: true };
  return defineOrThrow(object, toKey(key), descriptor);
}

function findProperty(object: JsObject | undefined, key: Key): Descriptor | undefined {
  return object && (getOwnProperty(object, key) ?? findProperty(getPrototypeOf(object), key));
}

/** @js Object.prototype.__lookupGetter__/1 */
export function objectLookupGetter(self: Value, key: Value): Value {
  return findProperty(toObject(self), toKey(key))?.get;
}

/** @js Object.prototype.__lookupSetter__/1 */
export function objectLookupSetter(self: Value, key: Value): Value {
  return findProperty(toObject(self), toKey(key))?.set;
}
