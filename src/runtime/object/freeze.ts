import { classOf } from "../core/classes";
import { toText } from "../core/convert";
import { isArray, isObject } from "../core/kinds";
import type { Table } from "../core/lua";
import { isAccessor } from "./empty-keys";
import { objectAssign } from "./assign";
import { hasOwnProperty } from "./presence";
import { objectKeys } from "./keys";

// A frozen object stays a plain table, which pandoc can read. A program that freezes one checks before each change.

const frozen: LuaTable<object, true | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

/** @builtin Object.freeze */
export function objectFreeze<T>(object: T): T {
  if (isObject(object)) frozen.set(object as object, true);
  return object;
}

/** @builtin Object.isFrozen */
export function isFrozen(value: unknown): boolean {
  return !isObject(value) || frozen.has(value as object);
}

function describeOwner(owner: object): string {
  return isArray(owner) ? "[object Array]" : `#<${classOf(owner)?.name ?? "Object"}>`;
}

/** Gives the value that is about to be stored in `owner[key]`, or throws. */
export function checkStore<T>(owner: object, key: unknown, value?: T): T | undefined {
  if (!frozen.has(owner) || isAccessor(owner, key as string)) return value;
  throw new TypeError(
    hasOwnProperty(owner as Table, key)
      ? `Cannot assign to read only property '${toText(key)}' of object '${describeOwner(owner)}'`
      : `Cannot add property ${toText(key)}, object is not extensible`,
  );
}

export function checkDelete(owner: object, key: unknown): object {
  if (!frozen.has(owner) || !hasOwnProperty(owner as Table, key)) return owner;
  throw new TypeError(`Cannot delete property '${toText(key)}' of ${describeOwner(owner)}`);
}

/** Gives the receiver of an Array method that changes it, or throws. */
export function checkArrayChange(array: unknown, method: string): unknown {
  if (!frozen.has(array as object) || !isArray(array)) return array;
  if (method === "push" || method === "splice") checkStore(array, array.length);
  if (method === "pop") checkDelete(array, array.length - 1);
  const resizes = method === "pop" || method === "shift" || method === "unshift";
  if (array.length > (method === "sort" || method === "reverse" ? 1 : 0)) checkStore(array, 0);
  if (resizes) checkStore(array, "length");
  return array;
}

export function assignUnlessFrozen(target: Table, ...sources: unknown[]): Table {
  for (const index of $range(0, select("#", ...sources) - 1)) {
    if (frozen.has(target)) for (const key of objectKeys(sources[index] ?? {})) checkStore(target, key);
  }
  return objectAssign(target, ...sources);
}
