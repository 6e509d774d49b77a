import { hasElement } from "../array/length";
import { toKey } from "../core/convert";
import { familyOf } from "../core/dispatch";
import { getProperty, toIndex } from "../core/dynamic";
import { fieldsOf, wasDeleted } from "../core/function-fields";
import { isArray, isFunction, isObject } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { NO_OBJECT, refuse } from "../core/refuse";
import { primitiveText } from "../core/value-names";
import { emptyKeysOf, isAccessor, metaOf } from "./empty-keys";
import { parentOf } from "./inheritance";
import { fieldsOfArray, objectKeys } from "./keys";

/** `key in object`. */
export function hasProperty(key: unknown, object: Table): boolean {
  if (!isObject(object))
    refuse(`Cannot use 'in' operator to search for '${primitiveText(toKey(key))}' in ${primitiveText(object)}`);
  if ((key === "name" || key === "length") && isFunction(object)) return true;
  if (type(object) === "function") return hasProperty(key, fieldsOf(object as unknown as Callable));
  if (isArray(object)) {
    const index = toIndex(key) ?? -1;
    if (index >= 0 && index % 1 === 0 && index < 2 ** 32 - 1) return hasElement(object, index);
    return key === "length" || fieldsOfArray(object).includes(toKey(key) as string);
  }
  const name = (typeof key === "string" ? key : toKey(key)) as string;
  if (emptyKeysOf(object)?.[name] !== undefined || isAccessor(object, name)) return true;
  const parent = metaOf(object)?.["#parent"];
  return parent === undefined
    ? object[name] !== undefined
    : rawget(object, name) !== undefined || hasProperty(name, parent);
}

/** The same for a key that these families of builtins inherit. */
export function hasMember(families: Table, key: unknown, object: Table): boolean {
  if (families[familyOf(object, "#tag") as string] === true) return true;
  if (families.Object === true && metaOf(object)?.["#bare"] === undefined) return true;
  return hasProperty(key, object);
}

/** @builtin Object.hasOwn @builtin Object.prototype.hasOwnProperty */
export function hasOwnProperty(object: Table, given: unknown): boolean {
  if (object === undefined) refuse(NO_OBJECT);
  const key = typeof given === "string" ? given : toKey(given);
  if (typeof object === "string") return key === "length" || getProperty(object, key) !== undefined;
  if (!isObject(object)) return false;
  if ((key === "name" || key === "length") && isFunction(object)) return !wasDeleted(object, key);
  const listed = metaOf(object)?.["#hidden"]?.[key as string];
  if (listed === "own" || listed === "inherited") return listed === "own";
  if (type(object) === "table" && isFunction(object) && typeof key === "string") {
    // A subclass may hold copies of its base's static methods.
    if (object[`#method ${key}`] === true) return rawget(object, `#method ${key}`) === true;
    if (isAccessor(object, key)) return rawget(metaOf(object) as Table, `#accessor ${key}`) !== undefined;
  }
  const isInherited = type(object) === "table" && typeof key === "string" && rawget(object, key) === undefined;
  const isOwn = isArray(object) || !isInherited || emptyKeysOf(object)?.[key as string] !== undefined;
  return isOwn && hasProperty(key, object);
}

/** @builtin Object.prototype.propertyIsEnumerable */
export function propertyIsEnumerable(object: unknown, key: unknown): boolean {
  const name = toKey(key);
  return typeof name === "string" ? objectKeys(object).includes(name) : hasOwnProperty(object as Table, name);
}

/** @builtin Object.prototype.isPrototypeOf */
export function isPrototypeOf(prototype: unknown, object: unknown): boolean {
  if (prototype === undefined && isObject(object)) refuse(NO_OBJECT);
  const meta = metaOf(object) as Table | undefined;
  const parent = parentOf(object) ?? meta?.__index;
  return type(parent) === "table" && (parent === prototype || isPrototypeOf(prototype, parent));
}
