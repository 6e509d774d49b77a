import { setLength } from "../array/length";
import { toKey } from "../core/convert";
import { getProperty, toIndex } from "../core/dynamic";
import { iterate } from "../core/iterator";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { deleteProperty, markObject, nullsOf, objectKeys, setNull } from "./keys";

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
  for (const key of objectKeys(object)) entries.push([key, isIndexed ? getProperty(object, key) : object[key]]);
  return entries;
}

/** @builtin Object.fromEntries */
export function objectFromEntries(entries: Iterable<[unknown, unknown]>): Table {
  const object = markObject<Table>({});
  for (const [, entry] of iterate(entries)) object[toKey(entry[0]) as string] = entry[1];
  return object;
}

/** @builtin Object.assign */
export function objectAssign(target: Table, ...sources: unknown[]): Table {
  for (const index of $range(0, select("#", ...sources) - 1)) {
    const source = sources[index] as Table;
    const kind = type(source);
    if (kind !== "table" && kind !== "userdata") continue;
    for (const [key] of pairs(nullsOf(source) ?? {})) setNull(target, key);
    for (const [key, value] of pairs(source)) {
      if (kind === "table" || type(value) !== "function")
        target[typeof key === "number" ? tostring(key - 1) : key] = value;
    }
  }
  return target;
}

/** The rest in an object pattern. */
export function objectWithout(object: Table, ...keys: string[]): Table {
  const rest = objectAssign(markObject({}), object);
  for (const key of keys) deleteProperty(rest, key);
  return rest;
}

/** `key in object`. */
export function hasProperty(key: unknown, object: Table): boolean {
  if (isArray(object)) return key === "length" || hasIndex(object, key);
  const name = typeof key === "number" ? (toKey(key) as string) : (key as string);
  return object[name] !== undefined || nullsOf(object)?.[name] === true;
}

function hasIndex(array: unknown[], key: unknown): boolean {
  const index = toIndex(key) ?? -1;
  return index >= 0 && index < array.length && index % 1 === 0;
}

/** @builtin Object.hasOwn @builtin Object.prototype.hasOwnProperty */
export function hasOwnProperty(object: Table, key: unknown): boolean {
  const isInherited = type(object) === "table" && typeof key === "string" && object[key] !== rawget(object, key);
  return (isArray(object) || !isInherited) && hasProperty(key, object);
}

/**
 * The types already forbid changes to the result.
 * @builtin Object.freeze
 */
export function objectFreeze<T>(object: T): T {
  return object;
}

/** @builtin Object.create(null) @builtin new Object(undefined) */
export function createObject(): Table {
  return markObject({});
}
