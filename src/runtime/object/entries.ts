import { setLength } from "../array/length";
import { toKey } from "../core/convert";
import { getProperty, readField } from "../core/dynamic";
import { holderOf } from "../core/function-fields";
import { forEachValue, partsOfEntry } from "../core/iterator";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { refuse } from "../core/refuse";
import { emptyKeysOf, tagObject, metaOf, setOptional } from "./empty-keys";
import { objectKeys } from "./keys";

function isSequence(value: unknown): boolean {
  return typeof value === "string" || isArray(value);
}

/** Whether a getter has deleted a key, which has no value, since the keys were listed. */
function isGone(object: Table, key: string): boolean {
  return !isSequence(object) && emptyKeysOf(holderOf(object))?.[key] === undefined;
}

/** @builtin Object.values */
export function objectValues(object: Table): unknown[] {
  const values: unknown[] = [];
  const isIndexed = isSequence(object);
  let count = 0;
  for (const key of objectKeys(object)) {
    const value = isIndexed ? getProperty(object, key) : readField(object, key);
    if (value !== undefined || !isGone(object, key)) values[count++] = value;
  }
  return setLength(values, count);
}

/** @builtin Object.entries */
export function objectEntries(object: Table): [string, unknown][] {
  const entries: [string, unknown][] = [];
  const isIndexed = isSequence(object);
  for (const key of objectKeys(object)) {
    const entry: [string, unknown] = [key, isIndexed ? getProperty(object, key) : readField(object, key)];
    if (entry[1] === undefined && isGone(object, key)) continue;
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
  if (entries === undefined) refuse("undefined is not iterable");
  const object = tagObject<Table>({});
  forEachValue(entries, (entry) => {
    const [key, value] = partsOfEntry(entry);
    setOptional(object, toKey(key) as string, value, holdNull || metaOf(entry)?.["#holdsNull"] === true);
  });
  return object;
}
