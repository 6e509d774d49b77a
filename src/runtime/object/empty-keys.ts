import { isArray } from "../core/kinds";
import type { Table } from "../core/lua";

// A Lua table cannot hold nil, so an object's metatable lists the keys that exist without a value.

/** For each such key, whether it is null (and so is written as JSON) or undefined. */
type EmptyKeys = Record<string, boolean | undefined>;

export interface ObjectMeta {
  "#empty"?: EmptyKeys;
  /** Keys of a builtin class that are not enumerable. */
  "#hidden"?: Record<string, true | undefined>;
  /** Set in a class's prototype, which all its instances share. */
  constructor?: unknown;
}

const objectMeta = {};

/** Tells an object from an array even when it is empty. */
export function markObject<T extends object>(object: T): T {
  return setmetatable(object, objectMeta) as T;
}

/** For a pandoc object, `getmetatable` gives `true`. */
export function metaOf(object: unknown): ObjectMeta | undefined {
  return type(object) === "table" ? (getmetatable(object) as ObjectMeta) : undefined;
}

export function emptyKeysOf(object: unknown): EmptyKeys | undefined {
  return metaOf(object)?.["#empty"];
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

/** The object's own list, which is made when it is first needed. Instances and pandoc's objects have none. */
function ownEmptyKeys(object: object): EmptyKeys | undefined {
  if (type(object) !== "table") return undefined;
  const meta = metaOf(object);
  if (meta === undefined || meta === objectMeta) return emptyKeysOf(setmetatable(object, { "#empty": {} } as object));
  return meta.constructor === undefined ? meta["#empty"] : undefined;
}

/** `object[key] = value`, where the value may be null or undefined. */
export function setOptional(object: object, key: string, value: unknown, isNull: boolean): void {
  const keys = value === undefined && !isArray(object) ? ownEmptyKeys(object) : undefined;
  if (keys !== undefined) keys[key] = isNull;
  (object as Table)[key] = value;
}

/** Makes a key exist for an accessor to serve, and gives the metatable to define it in. */
export function reserveKey(object: object, key: string): ObjectMeta {
  ownEmptyKeys(object)![key] = false;
  rawset(object as Table, key, undefined);
  return metaOf(object)!;
}

export function deleteProperty(object: object, key: string): boolean {
  (object as Table)[key] = undefined;
  const meta = metaOf(object);
  if (getmetatable(object) === undefined) markObject(object);
  else if (meta?.["#empty"] !== undefined && meta.constructor === undefined) meta["#empty"][key] = undefined;
  return true;
}

/** Whether a key is a private field, or part of how a builtin class works. */
export function isHidden(key: unknown, meta: ObjectMeta | undefined): boolean {
  if (meta?.constructor === undefined || typeof key !== "string") return false;
  return string.byte(key) === 35 || meta["#hidden"]?.[key] === true;
}
