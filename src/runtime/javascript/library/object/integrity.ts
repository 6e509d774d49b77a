import { defineOrThrow } from "../../objects/define";
import { getOwnProperty, ownKeys } from "../../objects/own";
import { isExtensible, preventExtensions } from "../../objects/prototypes";
import { throwTypeError } from "../../values/errors";
import { isObject, type Value } from "../../values/types";

/** @js Object.preventExtensions/1 */
export function objectPreventExtensions(_self: Value, value: Value): Value {
  if (isObject(value) && !preventExtensions(value)) throwTypeError("Cannot prevent extensions");
  return value;
}

/** @js Object.isExtensible/1 */
export function objectIsExtensible(_self: Value, value: Value): Value {
  return isObject(value) && isExtensible(value);
}

function lock(value: Value, freezes: boolean): Value {
  if (!isObject(value)) return value;
  objectPreventExtensions(undefined, value);
  for (const key of ownKeys(value)) {
    const fixesValue = freezes && getOwnProperty(value, key)?.writable === true;
    defineOrThrow(value, key, { configurable: false, writable: fixesValue ? false : undefined });
  }
  return value;
}

function isLocked(value: Value, isFrozen: boolean): boolean {
  if (!isObject(value)) return true;
  if (isExtensible(value)) return false;
  for (const key of ownKeys(value)) {
    const { configurable, writable } = getOwnProperty(value, key) ?? {};
    if (configurable || (isFrozen && writable)) return false;
  }
  return true;
}

/** @js Object.seal/1 */
export function objectSeal(_self: Value, value: Value): Value {
  return lock(value, false);
}

/** @js Object.freeze/1 */
export function objectFreeze(_self: Value, value: Value): Value {
  return lock(value, true);
}

/** @js Object.isSealed/1 */
export function objectIsSealed(_self: Value, value: Value): Value {
  return isLocked(value, false);
}

/** @js Object.isFrozen/1 */
export function objectIsFrozen(_self: Value, value: Value): Value {
  return isLocked(value, true);
}
