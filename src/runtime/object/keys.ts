import { toIndex } from "../core/dynamic";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { stringLength } from "../string/characters";

interface ObjectMeta {
  /** Keys whose value is null, which a Lua table cannot hold. */
  "#nulls"?: Record<string, true | undefined>;
  /** Keys of a builtin class that are not enumerable. */
  "#hidden"?: Record<string, true | undefined>;
}

const objectMeta: ObjectMeta = {};

/** Tells an object from an array even when it is empty. */
export function markObject<T extends object>(object: T): T {
  return setmetatable(object, objectMeta as object) as T;
}

/** For a pandoc object, `getmetatable` gives `true`. */
function metaOf(object: unknown): (ObjectMeta & Table) | undefined {
  return type(object) === "table" ? (getmetatable(object) as ObjectMeta & Table) : undefined;
}

export function nullsOf(object: unknown): ObjectMeta["#nulls"] {
  return metaOf(object)?.["#nulls"];
}

/** `object[key] = null`. */
export function setNull(object: object, key: string): void {
  (object as Table)[key] = undefined;
  const meta = getmetatable(object);
  if (meta === undefined || meta === objectMeta) setmetatable(object, { "#nulls": {} } as object);
  const nulls = nullsOf(object);
  if (nulls !== undefined) nulls[key] = true;
}

export function deleteProperty(object: object, key: string): boolean {
  (object as Table)[key] = undefined;
  const nulls = nullsOf(object);
  if (nulls !== undefined) nulls[key] = undefined;
  else if (getmetatable(object) === undefined) markObject(object);
  return true;
}

function isIndexKey(key: string): boolean {
  return string.byte(key) !== undefined && string.byte(key) <= 57 && (toIndex(key) ?? Infinity) < 2 ** 32 - 1;
}

function indexKeys(count: number): string[] {
  const keys: string[] = [];
  for (const index of $range(0, count - 1)) keys[index] = tostring(index);
  return keys;
}

/**
 * Whole numbers in rising order, as in JavaScript, then the other keys by code point. Pandoc's attributes keep their order.
 * @builtin Object.keys @builtin Object.getOwnPropertyNames
 */
export function objectKeys(object: unknown): string[] {
  if (typeof object === "string") return indexKeys(stringLength(object));
  if (typeof object === "number" || typeof object === "boolean") return [];
  if (isArray(object)) return indexKeys(object.length);
  const meta = metaOf(object);
  const isOrdered = type(object) === "userdata";
  const keys: string[] = [];
  const indices: string[] = [];
  const add = (key: unknown): void => {
    if (typeof key !== "string" || meta?.["#hidden"]?.[key]) return;
    if (string.byte(key) === 35 && (meta?.constructor !== undefined || key === "#step")) return;
    table.insert(!isOrdered && isIndexKey(key) ? indices : keys, key);
  };
  for (const [key, value] of pairs(object as Table)) if (!isOrdered || type(value) !== "function") add(key);
  for (const [key] of pairs(meta?.["#nulls"] ?? {})) if ((object as Table)[key] === undefined) add(key);
  if (isOrdered) return keys;
  table.sort(keys);
  table.sort(indices, (left, right) => tonumber(left)! < tonumber(right)!);
  return table.move(keys, 1, keys.length, indices.length + 1, indices);
}
