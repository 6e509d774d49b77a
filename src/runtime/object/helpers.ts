import { allowEmptySlots, hasElement, setLength } from "../array/length";
import { toKey } from "../core/convert";
import { familyOf, getProperty, toIndex } from "../core/dynamic";
import { fieldsOf } from "../core/function-fields";
import { iterate } from "../core/iterator";
import { isArray } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { memberOfCopy } from "../core/methods";
import { stringCharacters } from "../string/characters";
import { deleteProperty, markObject, emptyKeysOf, isAccessor, isHidden, metaOf, setOptional } from "./empty-keys";
import { fieldsOfArray, objectKeys } from "./keys";

function isSequence(value: unknown): boolean {
  return typeof value === "string" || isArray(value);
}

/** @builtin Object.values */
export function objectValues(object: Table): unknown[] {
  const keys = objectKeys(object);
  const values: unknown[] = [];
  const isIndexed = isSequence(object);
  for (const [position, key] of ipairs(keys)) values[position - 1] = isIndexed ? getProperty(object, key) : object[key];
  return setLength(values, keys.length);
}

/** @builtin Object.entries */
export function objectEntries(object: Table): [string, unknown][] {
  const entries: [string, unknown][] = [];
  const isIndexed = isSequence(object);
  for (const key of objectKeys(object)) {
    const entry: [string, unknown] = [key, isIndexed ? getProperty(object, key) : object[key]];
    if (entry[1] === undefined && emptyKeysOf(object)?.[key] === true) metaOf(entry)!["#holdsNull"] = true;
    entries.push(entry);
  }
  return entries;
}

/** @builtin Object.fromEntries */
export function objectFromEntries(entries: Iterable<[unknown, unknown]>): Table {
  return collectEntries(entries, false);
}

/** @builtin Object.fromEntries[null] */
export function objectFromNullableEntries(entries: Iterable<[unknown, unknown]>): Table {
  return collectEntries(entries, true);
}

function collectEntries(entries: Iterable<[unknown, unknown]>, holdNull: boolean): Table {
  const object = markObject<Table>({});
  for (const [, entry] of iterate(entries)) {
    setOptional(object, toKey(entry[0]) as string, entry[1], holdNull || metaOf(entry)?.["#holdsNull"] === true);
  }
  return object;
}

/** @builtin Object.assign */
export function objectAssign(target: Table, ...sources: unknown[]): Table {
  for (const index of $range(0, select("#", ...sources) - 1)) {
    const source = sources[index] as Table;
    const kind = type(source);
    if (kind !== "table" && kind !== "userdata") continue;
    const emptyKeys = emptyKeysOf(source);
    if (emptyKeys !== undefined && getmetatable(target) === undefined) markObject(target);
    for (const [key, isNull] of pairs(emptyKeys ?? {})) setOptional(target, key, source[key], isNull!);
    for (const [key, value] of pairs(source)) {
      if (kind === "table" ? isHidden(key, source) : type(value) === "function") continue;
      target[typeof key === "number" ? tostring(key - 1) : key] = memberOfCopy(value, target);
    }
  }
  return target;
}

/**
 * An empty array with fields would pass for an object.
 * @builtin Object.assign(array)
 */
export function assignToArray(target: unknown[], ...sources: unknown[]): Table {
  if (target.length === 0 && getmetatable(target) === undefined) allowEmptySlots(target);
  return objectAssign(target as unknown as Table, ...sources);
}

/** What a spread copies from a value that may be a string. */
export function spreadable(value: unknown): unknown {
  return typeof value === "string" ? stringCharacters(value) : value;
}

/** The rest in an object pattern. */
export function objectWithout(object: Table, ...keys: string[]): Table {
  const rest = objectAssign(markObject({}), object);
  for (const key of keys) deleteProperty(rest, key);
  return rest;
}

/** `key in object`. */
export function hasProperty(key: unknown, object: Table): boolean {
  if (typeof object === "string") assert(false, "attempt to use `in` on a string");
  if (type(object) === "function") return fieldsOf(object as unknown as Callable)[key as string] !== undefined;
  if (isArray(object)) {
    const isField = typeof key === "string" && toIndex(key) === undefined;
    return isField ? key === "length" || fieldsOfArray(object).includes(key) : hasIndex(object, key);
  }
  const name = typeof key === "number" ? (toKey(key) as string) : (key as string);
  return emptyKeysOf(object)?.[name] !== undefined || isAccessor(object, name) || object[name] !== undefined;
}

/** The same for a key that these families of builtins inherit. */
export function hasMember(families: Table, key: unknown, object: Table): boolean {
  if (families[familyOf(object, "#tag") as string] === true) return true;
  if (families.Object === true && metaOf(object)?.["#bare"] === undefined) return true;
  return hasProperty(key, object);
}

function hasIndex(array: unknown[], key: unknown): boolean {
  const index = toIndex(key) ?? -1;
  return index >= 0 && index % 1 === 0 && hasElement(array, index);
}

/** @builtin Object.hasOwn @builtin Object.prototype.hasOwnProperty */
export function hasOwnProperty(object: Table, key: unknown): boolean {
  if (typeof object === "string") return key === "length" || getProperty(object, key) !== undefined;
  if (typeof object === "number" || typeof object === "boolean") return false;
  const isInherited = type(object) === "table" && typeof key === "string" && rawget(object, key) === undefined;
  const isOwn = isArray(object) || !isInherited || emptyKeysOf(object)?.[key as string] !== undefined;
  return isOwn && hasProperty(key, object);
}

/** @builtin Object.create(null) */
export function createBareObject(): Table {
  return setmetatable({}, { "#empty": {}, "#bare": true } as object);
}

/** @builtin new Object(undefined) */
export function createObject(): Table {
  return markObject({});
}

/** @builtin Object.setPrototypeOf */
export function setPrototypeOf(object: object, prototype: Table | undefined): object {
  if (prototype === undefined) return markObject(object);
  const isOfClass = rawget(prototype, "__index") !== undefined;
  return setmetatable(object, isOfClass ? prototype : { __index: prototype, "#inheritsFunctions": true });
}
