import type { Table } from "../../core/lua";
import { putOwn } from "../objects/define";
import { createFunction, holderOf } from "../objects/functions";
import { changePrototype } from "../objects/metatables";
import { contentOf } from "../objects/own";
import { ACCESSOR, CONFIGURABLE, WRITABLE } from "../objects/shapes";
import { throwTypeError } from "../values/errors";
import type { Construct, JsFunction, JsObject, Key, Value } from "../values/types";

// The linker writes calls of these for what the library's `@js` tags declare.

/** The name and length of builtins that have not been asked for either. */
export const builtinRows: LuaTable<object, string | undefined> = new LuaTable();

/** `members` has three items for each: its key, its function, and its length with its name if that is not the key. */
export function installMethods(owner: JsObject, members: Value[]): void {
  for (const place of $range(0, members.length - 1, 3)) {
    const [key, method, row] = [members[place], members[place + 1], members[place + 2]];
    if (!builtinRows.has(method as object))
      builtinRows.set(method as object, type(row) === "string" ? (row as string) : `${tostring(row)} ${key as string}`);
    putOwn(holderOf(owner), key as Key, method, WRITABLE + CONFIGURABLE);
  }
}

export function installValue(owner: JsObject, key: Key, value: Value, flags: number): void {
  putOwn(holderOf(owner), key, value, flags);
}

export function installAccessor(owner: JsObject, key: Key, side: string, accessor: JsFunction, row: string): void {
  const pair = (contentOf(holderOf(owner), key) ?? {}) as Table;
  pair[side] = accessor;
  builtinRows.set(accessor, row);
  putOwn(holderOf(owner), key, pair, ACCESSOR + CONFIGURABLE);
}

export function createBuiltin(
  name: string,
  length: number,
  call?: JsFunction,
  construct?: Construct,
  prototype?: JsObject,
  base?: JsObject,
): JsFunction {
  const callable: JsFunction = (self, ...values) =>
    call === undefined ? throwTypeError(`Constructor ${name} requires 'new'`) : call(self, ...values);
  const holder = holderOf(createFunction(callable, name, length, construct) as unknown as JsObject);
  if (base !== undefined) changePrototype(holder, base);
  if (prototype === undefined) return callable;
  putOwn(holder, "prototype", prototype, 0);
  putOwn(prototype, "constructor", callable, WRITABLE + CONFIGURABLE);
  return callable;
}
