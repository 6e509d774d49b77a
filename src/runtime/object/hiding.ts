import { defineField } from "../core/classes";
import type { Callable, Table } from "../core/lua";
import { addEmptyKey, emptyKeysOf, isAccessor, ownEmptyKeys } from "./empty-keys";

/**
 * Lets a key that has no value hide the member of that name that its object inherits.
 * @onlyWith defineClass
 */
export function hideInherited(object: object, key: string): void {
  if (emptyKeysOf(object)?.[key] === undefined || isAccessor(object, key) || (object as Table)[key] === undefined)
    return;
  const meta = getmetatable(object) as Table;
  const [keys, inherited] = [ownEmptyKeys(object)!, meta.__index];
  const read = (owner: object, key: string): unknown => {
    if (keys[key] !== undefined && !isAccessor(object, key)) return undefined;
    return type(inherited) === "function" ? (inherited as Callable)(owner, key) : (inherited as Table)[key];
  };
  const parent = meta["#parent"] ?? (meta["constructor" as string] as Table | undefined)?.prototype;
  const cover = { __index: read, __newindex: meta.__newindex, "#parent": parent };
  setmetatable(object, setmetatable(cover, { __index: meta }) as object);
}

/** Gives an instance a field that hides an inherited member whenever it has no value. */
export function defineHidingField(instance: Table, key: string, isNull: boolean, value: unknown): void {
  defineField(instance, key, undefined);
  addEmptyKey(instance, key, isNull);
  hideInherited(instance, key);
  rawset(instance, key, value);
}
