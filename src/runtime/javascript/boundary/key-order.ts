import type { Table } from "../../core/lua";
import { objectKeys } from "../../object/keys";
import { pairsOfOuter } from "./pairs";

/** For an object literal of the author's, its keys and the objects that it spreads, as they are written. */
const literals: LuaTable<object, unknown[] | undefined> = setmetatable(new LuaTable(), { __mode: "k" });
/** The author's array literals that have a `null`. */
export const nullsInLiteral: LuaTable<object, true | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

export function withOrder(object: Table, parts: unknown[]): Table {
  literals.set(object, parts);
  return object;
}

export function withNulls(array: unknown[]): unknown[] {
  nullsInLiteral.set(array, true);
  return array;
}

/** `keys`, with those that `order` lists first. */
export function reordered(keys: string[], order: string[]): string[] {
  const left: Table = {};
  const result: string[] = [];
  for (const key of keys) left[key] = true;
  for (const list of [order, keys]) {
    for (const key of list) {
      if (left[key] === true) result[result.length] = key;
      left[key] = undefined;
    }
  }
  return result;
}

/** The keys of an object of the author's in the order in which a package should see them. */
export function keysInOrder(object: Table): string[] {
  const order: string[] = [];
  for (const part of pairsOfOuter.get(object)?.order ?? literals.get(object) ?? []) {
    if (type(part) === "string") order[order.length] = part as string;
    else if (type(part) === "table") for (const key of keysInOrder(part as Table)) order[order.length] = key;
  }
  return reordered(objectKeys(object), order);
}
