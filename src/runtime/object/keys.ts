import { hasElement } from "../array/length";
import { toIndex } from "../core/dynamic";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { stringLength } from "../string/characters";
import { isHidden, metaOf } from "./empty-keys";

function isIndexKey(key: string): boolean {
  return string.byte(key) !== undefined && string.byte(key) <= 57 && (toIndex(key) ?? Infinity) < 2 ** 32 - 1;
}

function indexKeys(count: number, array?: unknown[]): string[] {
  const keys: string[] = [];
  for (const index of $range(0, count - 1))
    if (array === undefined || hasElement(array, index)) keys.push(tostring(index));
  return keys;
}

/**
 * Whole numbers in rising order, as in JavaScript, then the other keys by code point. Pandoc's attributes keep their order.
 * @builtin Object.keys @builtin Object.getOwnPropertyNames
 */
export function objectKeys(object: unknown): string[] {
  if (typeof object === "string") return indexKeys(stringLength(object));
  if (typeof object === "number" || typeof object === "boolean") return [];
  if (isArray(object)) return indexKeys(object.length, object);
  const meta = metaOf(object);
  const isOrdered = type(object) === "userdata";
  const keys: string[] = [];
  const indices: string[] = [];
  const add = (key: unknown): void => {
    if (typeof key !== "string" || isHidden(key, meta)) return;
    table.insert(!isOrdered && isIndexKey(key) ? indices : keys, key);
  };
  for (const [key, value] of pairs(object as Table)) if (!isOrdered || type(value) !== "function") add(key);
  for (const [key] of pairs(meta?.["#empty"] ?? {})) if (rawget(object as Table, key) === undefined) add(key);
  if (isOrdered) return keys;
  table.sort(keys);
  table.sort(indices, (left, right) => tonumber(left)! < tonumber(right)!);
  return table.move(keys, 1, keys.length, indices.length + 1, indices);
}
