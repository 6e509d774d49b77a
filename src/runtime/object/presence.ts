import { hasElement } from "../array/length";
import { toKey } from "../core/convert";
import { familyOf } from "../core/dispatch";
import { getProperty, toIndex } from "../core/dynamic";
import { fieldsOf } from "../core/function-fields";
import { isArray, isObject } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { refuse, shortText } from "../core/refuse";
import { emptyKeysOf, isAccessor, metaOf } from "./empty-keys";
import { fieldsOfArray, objectKeys } from "./keys";

/** `key in object`. */
export function hasProperty(key: unknown, object: Table): boolean {
  if (!isObject(object)) refuse(`Cannot use 'in' operator to search for '${shortText(key)}' in ${shortText(object)}`);
  if (type(object) === "function") {
    return (
      key === "name" || key === "length" || fieldsOf(object as unknown as Callable)[toKey(key) as string] !== undefined
    );
  }
  if (isArray(object)) {
    const index = toIndex(key) ?? -1;
    if (index >= 0 && index % 1 === 0 && index < 2 ** 32 - 1) return hasElement(object, index);
    return key === "length" || fieldsOfArray(object).includes(toKey(key) as string);
  }
  const name = (typeof key === "string" ? key : toKey(key)) as string;
  return emptyKeysOf(object)?.[name] !== undefined || isAccessor(object, name) || object[name] !== undefined;
}

/** The same for a key that these families of builtins inherit. */
export function hasMember(families: Table, key: unknown, object: Table): boolean {
  if (families[familyOf(object, "#tag") as string] === true) return true;
  if (families.Object === true && metaOf(object)?.["#bare"] === undefined) return true;
  return hasProperty(key, object);
}

/** @builtin Object.hasOwn @builtin Object.prototype.hasOwnProperty */
export function hasOwnProperty(object: Table, given: unknown): boolean {
  if (object === undefined) refuse("Cannot convert undefined or null to object");
  const key = typeof given === "string" ? given : toKey(given);
  if (typeof object === "string") return key === "length" || getProperty(object, key) !== undefined;
  if (typeof object === "number" || typeof object === "boolean") return false;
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
  if (prototype === undefined && isObject(object)) refuse("Cannot convert undefined or null to object");
  const meta = metaOf(object) as Table | undefined;
  const parent = meta !== undefined && rawget(meta, "constructor") === undefined ? meta.__index : meta;
  return type(parent) === "table" && (parent === prototype || isPrototypeOf(prototype, parent));
}
