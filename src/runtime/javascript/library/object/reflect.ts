import { defineOwnProperty, deleteProperty } from "../../objects/define";
import { construct, isConstructor } from "../../objects/functions";
import { getFrom } from "../../objects/get";
import { getOwnProperty, hasProperty, ownKeys } from "../../objects/own";
import { getPrototypeOf, isExtensible, preventExtensions, setPrototypeOf } from "../../objects/prototypes";
import { setOn } from "../../objects/set";
import { toFunction, toKey } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { NULL, type JsObject, type Value } from "../../values/types";
import { arrayOfKeys, spreadArrayLike } from "../common/lists";
import { toPrototype } from "./construct";
import { fromDescriptor, requireObject, toDescriptor } from "./descriptors";

/** @js Reflect */
export const reflectObject: JsObject = {};
/** @js Reflect[Symbol.toStringTag] */
export const reflectTag = "Reflect";

/** @js Reflect.apply/3 */
export function reflectApply(_self: Value, target: Value, receiver: Value, list: Value): Value {
  return toFunction(target)(receiver, ...spreadArrayLike(list));
}

/** @js Reflect.construct/2 */
export function reflectConstruct(_self: Value, target: Value, list: Value, newTarget: Value = target): Value {
  if (!isConstructor(newTarget)) throwTypeError(`${describe(newTarget)} is not a constructor`);
  return construct(target, newTarget, ...spreadArrayLike(list));
}

/** @js Reflect.defineProperty/3 */
export function reflectDefineProperty(_self: Value, target: Value, key: Value, description: Value): Value {
  return defineOwnProperty(requireObject(target, "Reflect.defineProperty"), toKey(key), toDescriptor(description));
}

/** @js Reflect.deleteProperty/2 */
export function reflectDeleteProperty(_self: Value, target: Value, key: Value): Value {
  return deleteProperty(requireObject(target, "Reflect.deleteProperty"), toKey(key));
}

/** @js Reflect.get/2 */
export function reflectGet(_self: Value, target: Value, key: Value, receiver: Value = target): Value {
  return getFrom(requireObject(target, "Reflect.get"), toKey(key), receiver);
}

/** @js Reflect.set/3 */
export function reflectSet(_self: Value, target: Value, key: Value, value: Value, receiver: Value = target): Value {
  return setOn(requireObject(target, "Reflect.set"), toKey(key), value, receiver);
}

/** @js Reflect.has/2 */
export function reflectHas(_self: Value, target: Value, key: Value): Value {
  return hasProperty(requireObject(target, "Reflect.has"), toKey(key));
}

/** @js Reflect.ownKeys/1 */
export function reflectOwnKeys(_self: Value, target: Value): Value {
  return arrayOfKeys(ownKeys(requireObject(target, "Reflect.ownKeys")));
}

/** @js Reflect.getOwnPropertyDescriptor/2 */
export function reflectGetOwnPropertyDescriptor(_self: Value, target: Value, key: Value): Value {
  return fromDescriptor(getOwnProperty(requireObject(target, "Reflect.getOwnPropertyDescriptor"), toKey(key)));
}

/** @js Reflect.getPrototypeOf/1 */
export function reflectGetPrototypeOf(_self: Value, target: Value): Value {
  return getPrototypeOf(requireObject(target, "Reflect.getPrototypeOf")) ?? NULL;
}

/** @js Reflect.setPrototypeOf/2 */
export function reflectSetPrototypeOf(_self: Value, target: Value, prototype: Value): Value {
  return setPrototypeOf(requireObject(target, "Reflect.setPrototypeOf"), toPrototype(prototype));
}

/** @js Reflect.isExtensible/1 */
export function reflectIsExtensible(_self: Value, target: Value): Value {
  return isExtensible(requireObject(target, "Reflect.isExtensible"));
}

/** @js Reflect.preventExtensions/1 */
export function reflectPreventExtensions(_self: Value, target: Value): Value {
  return preventExtensions(requireObject(target, "Reflect.preventExtensions"));
}
