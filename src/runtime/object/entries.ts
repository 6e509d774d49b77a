import { setLength } from "../array/length";
import { toKey } from "../core/convert";
import { getProperty } from "../core/dynamic";
import { iterate } from "../core/iterator";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { emptyKeysOf, markObject, metaOf, setOptional } from "./empty-keys";
import { objectKeys } from "./keys";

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
