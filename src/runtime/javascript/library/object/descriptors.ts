import { plainObject, toObject } from "../../objects/create";
import { defineOrThrow, defineValue } from "../../objects/define";
import { isAccessor, type Descriptor } from "../../objects/descriptors";
import { getOwnProperty, hasProperty, isEnumerable, ownKeys } from "../../objects/own";
import { toKey } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { isCallable, isObject, toBoolean } from "../../values/types";
import type { JsFunction, JsObject, Key, Value } from "../../values/types";

function accessorField(source: JsObject, name: string, role: string): JsFunction | undefined {
  const value = source[name];
  if (value === undefined || isCallable(value)) return value;
  return throwTypeError(`${role} must be a function: ${describe(value)}`);
}

function flagField(source: JsObject, name: string): boolean | undefined {
  return hasProperty(source, name) ? toBoolean(source[name]) : undefined;
}

/** Reads the object with which a program describes a property. */
export function toDescriptor(source: Value): Descriptor {
  if (!isObject(source)) throwTypeError(`Property description must be an object: ${describe(source)}`);
  const descriptor: Descriptor = {
    enumerable: flagField(source, "enumerable"),
    configurable: flagField(source, "configurable"),
    hasValue: hasProperty(source, "value"),
    value: source.value,
    writable: flagField(source, "writable"),
    hasGet: hasProperty(source, "get"),
    get: accessorField(source, "get", "Getter"),
    hasSet: hasProperty(source, "set"),
    set: accessorField(source, "set", "Setter"),
  };
  if (isAccessor(descriptor) && (descriptor.hasValue || descriptor.writable !== undefined)) {
    throwTypeError("Invalid property descriptor. Cannot both specify accessors and a value or writable attribute");
  }
  return descriptor;
}

export function fromDescriptor(descriptor: Descriptor | undefined): Value {
  if (descriptor === undefined) return undefined;
  const object = plainObject();
  if (descriptor.hasValue) defineValue(object, "value", descriptor.value);
  if (descriptor.writable !== undefined) defineValue(object, "writable", descriptor.writable);
  if (descriptor.hasGet) defineValue(object, "get", descriptor.get);
  if (descriptor.hasSet) defineValue(object, "set", descriptor.set);
  if (descriptor.enumerable !== undefined) defineValue(object, "enumerable", descriptor.enumerable);
  if (descriptor.configurable !== undefined) defineValue(object, "configurable", descriptor.configurable);
  return object;
}

export function requireObject(value: Value, caller: string): JsObject {
  return isObject(value) ? value : throwTypeError(`${caller} called on non-object`);
}

/** @js Object.defineProperty/3 */
export function objectDefineProperty(_self: Value, target: Value, key: Value, description: Value): Value {
  defineOrThrow(requireObject(target, "Object.defineProperty"), toKey(key), toDescriptor(description));
  return target;
}

/** @js Object.defineProperties/2 */
export function objectDefineProperties(_self: Value, target: Value, descriptions: Value): Value {
  const object = requireObject(target, "Object.defineProperties");
  const source = toObject(descriptions);
  const wanted: [Key, Descriptor][] = [];
  for (const key of ownKeys(source)) {
    if (isEnumerable(source, key)) wanted[wanted.length] = [key, toDescriptor(source[key])];
  }
  for (const [key, descriptor] of wanted) defineOrThrow(object, key, descriptor);
  return object;
}

/** @js Object.getOwnPropertyDescriptor/2 */
export function objectGetOwnPropertyDescriptor(_self: Value, target: Value, key: Value): Value {
  return fromDescriptor(getOwnProperty(toObject(target), toKey(key)));
}

/** @js Object.getOwnPropertyDescriptors/1 */
export function objectGetOwnPropertyDescriptors(_self: Value, target: Value): Value {
  const object = toObject(target);
  const descriptions = plainObject();
  for (const key of ownKeys(object)) {
    const description = fromDescriptor(getOwnProperty(object, key));
    if (description !== undefined) defineValue(descriptions, key, description);
  }
  return descriptions;
}
