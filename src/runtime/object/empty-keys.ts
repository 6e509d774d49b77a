import { isSparse } from "../array/length";
import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";
import { hideInherited } from "./hiding";

// A Lua table cannot hold nil, so an object's metatable lists the keys that exist without a value. An instance shares
// its class's list until it needs one of its own.

/** For each such key, whether it is null (and so is written as JSON) or undefined. */
type EmptyKeys = Record<string, boolean | undefined>;

export interface ObjectMeta {
  "#empty"?: EmptyKeys;
  /** Set for an array whose missing elements are null: one from JSON, or a pair from `Object.entries`. */
  "#holdsNull"?: true;
  /** Set for an object with no prototype. */
  "#bare"?: true;
  /** The prototype that `Object.setPrototypeOf` gave. */
  "#parent"?: Table;
  /** Keys of a builtin that are not enumerable. A word says whose the key is, where its place in Lua does not. */
  "#hidden"?: Record<string, true | "own" | "inherited" | undefined>;
  /** Set in a class's prototype, which all its instances share. */
  constructor?: unknown;
}

const objectMeta = {};
export const bareMeta: ObjectMeta = { "#bare": true };
const keysOfInstances: LuaTable<object, EmptyKeys | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

/** Tells an object from an array even when it is empty. */
export function tagObject<T extends object>(object: T): T {
  return setmetatable(object, objectMeta) as T;
}

/** For a pandoc object, `getmetatable` gives `true`. */
export function metaOf(object: unknown): ObjectMeta | undefined {
  return type(object) === "table" ? (getmetatable(object) as ObjectMeta) : undefined;
}

export function emptyKeysOf(object: unknown): EmptyKeys | undefined {
  return keysOfInstances.get(object as object) ?? metaOf(object)?.["#empty"];
}

/** An object literal in which these keys may have no value. */
export function withEmptyKeys(object: Table, keys: EmptyKeys): Table {
  for (const [key] of pairs(keys)) {
    if (object[key] === undefined) return setmetatable(object, { "#empty": keys } as object);
  }
  return object;
}

/** The fields of a class that may have no value. */
export function declareEmptyFields(prototype: ObjectMeta, keys: EmptyKeys): void {
  for (const [key, isNull] of pairs(prototype["#empty"] ?? {})) keys[key] ??= isNull;
  prototype["#empty"] = keys;
}

/** The object's own list, which is made when it is first needed. Pandoc's objects have none. */
export function ownEmptyKeys(object: object): EmptyKeys | undefined {
  if (type(object) !== "table") return undefined;
  const meta = metaOf(object);
  if (meta === undefined || meta === objectMeta || meta === bareMeta) {
    return emptyKeysOf(setmetatable(object, { "#empty": {}, "#bare": meta?.["#bare"] } as object));
  }
  // Of the other metatables, only pandoc's have no place for a list.
  if (
    (meta.constructor ?? meta["#hidden"] ?? (meta as Table).sparseLength ?? (meta as Table)["#inheritsFunctions"]) ===
    undefined
  )
    return meta["#empty"];
  if (!keysOfInstances.has(object)) {
    const keys: EmptyKeys = {};
    for (const [key, isNull] of pairs(meta["#empty"] ?? {})) keys[key] = isNull;
    keysOfInstances.set(object, keys);
  }
  return keysOfInstances.get(object);
}

export function addEmptyKey(object: object, key: string, isNull: boolean): void {
  const keys = ownEmptyKeys(object);
  if (keys !== undefined) keys[key] = isNull;
}

export function isAccessor(object: object, key: string): boolean {
  return (metaOf(object) as Table | undefined)?.[`#accessor ${tostring(key)}`] !== undefined;
}

/** `object[key] = value`, where the value may be null or undefined. */
export function setOptional(object: object, key: string, value: unknown, isNull: boolean): void {
  const isNew = value === undefined && (!isArray(object) || isSparse(object)) && emptyKeysOf(object)?.[key] !== isNull;
  if (isNew && !isAccessor(object, key)) addEmptyKey(object, key, isNull);
  (object as Table)[key] = value;
  if (value === undefined) hideInherited(object, key);
}

/** Makes a key exist for an accessor to serve, and gives the metatable to define it in. */
export function reserveKey(object: object, key: string): ObjectMeta {
  addEmptyKey(object, key, false);
  rawset(object as Table, key, undefined);
  return metaOf(object)!;
}

export function deleteProperty(object: object, key: string): boolean {
  const meta = metaOf(object);
  if (!isAccessor(object, key)) (object as Table)[key] = undefined;
  else if (meta!.constructor === undefined) (meta as Table)[`#accessor ${key}`] = undefined;
  if (getmetatable(object) === undefined) tagObject(object);
  else if (emptyKeysOf(object)?.[key] !== undefined) ownEmptyKeys(object)![key] = undefined;
  return true;
}
