import { items, setLength } from "../array/length";
import { toKey } from "../core/convert";
import { getProperty, readField } from "../core/dynamic";
import { holderOf } from "../core/function-fields";
import { forEachValue, partsOfEntry } from "../core/iterator";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { refuse } from "../core/refuse";
import { emptyKeysOf, tagObject, metaOf, setOptional } from "./empty-keys";
import { fieldKeys, objectKeys } from "./keys";

type Read = (object: Table, key: string) => unknown;

function readAny(object: Table, key: string): unknown {
  return typeof object === "string" || isArray(object) ? getProperty(object, key) : readField(object, key);
}

/** Whether a getter has deleted a key, which has no value, since the keys were listed. */
function isGone(object: unknown, key: string): boolean {
  return !isArray(object) && emptyKeysOf(object)?.[key] === undefined;
}

/** @builtin Object.values(object,undefined) */
export function fieldValues(object: Table, keys = fieldKeys(object), read?: Read): unknown[] {
  const values: unknown[] = [];
  let count = 0;
  for (const key of keys) {
    const value = read === undefined ? object[key] : read(object, key);
    if (value !== undefined || !isGone(object, key)) values[count++] = value;
  }
  return setLength(values, count);
}

/** @builtin Object.entries(object,undefined) */
export function fieldEntries(object: Table, keys = fieldKeys(object), read?: Read): [string, unknown][] {
  const entries: [string, unknown][] = [];
  for (const key of keys) {
    const entry: [string, unknown] = [key, read === undefined ? object[key] : read(object, key)];
    if (entry[1] === undefined && isGone(object, key)) continue;
    if (entry[1] === undefined && emptyKeysOf(object)?.[key] === true) metaOf(entry)!["#holdsNull"] = true;
    entries.push(entry);
  }
  return entries;
}

/** @builtin Object.values */
export function objectValues(object: Table): unknown[] {
  return fieldValues(holderOf(object) as Table, objectKeys(object), readAny);
}

/** @builtin Object.entries */
export function objectEntries(object: Table): [string, unknown][] {
  return fieldEntries(holderOf(object) as Table, objectKeys(object), readAny);
}

/** @builtin Object.fromEntries */
export function objectFromEntries(entries: Iterable<[unknown, unknown]>): Table {
  return collectEntries(entries, false);
}

/** @builtin Object.fromEntries(arrays) */
export function objectFromArray(entries: [unknown, unknown][]): Table {
  const object = tagObject<Table>({});
  for (const [, entry] of items(entries)) addEntry(object, entry[0], entry[1], entry, false);
  return object;
}

/** @builtin Object.fromEntries[null] */
export function objectFromNullableEntries(entries: Iterable<[unknown, unknown]>): Table {
  return collectEntries(entries, true);
}

function addEntry(object: Table, key: unknown, value: unknown, entry: object, holdsNull: boolean): void {
  setOptional(object, toKey(key) as string, value, holdsNull || metaOf(entry)?.["#holdsNull"] === true);
}

function collectEntries(entries: Iterable<[unknown, unknown]>, holdNull: boolean): Table {
  if (entries === undefined) refuse("undefined is not iterable");
  const object = tagObject<Table>({});
  forEachValue(entries, (entry) => {
    const [key, value] = partsOfEntry(entry);
    addEntry(object, key, value, entry, holdNull);
  });
  return object;
}
