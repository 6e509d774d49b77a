import type { Table } from "../../../core/lua";
import { isCompatible } from "../../objects/define";
import { dataDescriptor, isAccessor, type Descriptor } from "../../objects/descriptors";
import { getOwnProperty, hasOwnProperty, ownKeys } from "../../objects/own";
import { isExtensible } from "../../objects/prototypes";
import { toKey } from "../../values/convert";
import { describe, throwTypeError } from "../../values/errors";
import { isSymbol, sameValue, type JsObject, type Key, type Value } from "../../values/types";
import { arrayLike } from "../array/elements";
import { requireObject } from "./descriptors";

/** A trap may not hide or change what its target has fixed. */
export function checkTrap(holds: boolean, name: string): void {
  if (!holds) throwTypeError(`'${name}' on proxy: the trap's result does not agree with the proxy target`);
}

/** Whether a trap may report that the target lacks a key. */
export function mayLack(target: JsObject, key: Key): boolean {
  const actual = getOwnProperty(target, key);
  return actual === undefined || (actual.configurable === true && isExtensible(target));
}

export function mayHave(target: JsObject, key: Key, reported: Descriptor): boolean {
  const actual = getOwnProperty(target, key);
  if (actual === undefined) return reported.configurable !== false && isExtensible(target);
  if (actual.configurable) return reported.configurable !== false;
  return isCompatible(reported, actual) && !(actual.writable && reported.writable === false);
}

export function mayHold(target: JsObject, key: Key, value: Value, role: "get" | "set"): boolean {
  const actual = getOwnProperty(target, key);
  if (actual === undefined || actual.configurable || actual.writable) return true;
  if (!isAccessor(actual)) return sameValue(actual.value, value);
  return actual[role] !== undefined || (role === "get" && value === undefined);
}

export function trappedKeys(target: JsObject, list: Value): Key[] {
  const keys: Key[] = [];
  const listed: Table = {};
  const [object, length] = arrayLike(requireObject(list, "CreateListFromArrayLike"));
  for (const index of $range(0, length - 1)) {
    const name = object[index];
    if (type(name) !== "string" && !isSymbol(name)) throwTypeError(`${describe(name)} is not a valid property name`);
    keys[index] = toKey(name);
    checkTrap(
      listed[keys[index]] === undefined && (isExtensible(target) || hasOwnProperty(target, keys[index])),
      "ownKeys",
    );
    listed[keys[index]] = true;
  }
  for (const key of ownKeys(target)) checkTrap(listed[key] === true || mayLack(target, key), "ownKeys");
  return keys;
}

export function completedDescriptor(given: Descriptor): Descriptor {
  const { get, set, value, writable = false, enumerable = false, configurable = false } = given;
  if (isAccessor(given)) return { get, set, hasGet: true, hasSet: true, enumerable, configurable };
  return dataDescriptor(value, writable, enumerable, configurable);
}
