import { accessorOf, readThroughAccessors, writeThrough, writeThroughAccessors } from "../core/accessors";
import { isBare, isObject, typeOf } from "../core/kinds";
import type { Table } from "../core/lua";
import { refuse } from "../core/refuse";
import { primitiveText } from "../core/value-names";
import { addEmptyKey, emptyKeysOf, metaOf } from "./empty-keys";

// The compiler lets only plain objects inherit from each other, and only those and instances get a class's prototype.

/** The prototype that an object has from a class, or was given. */
export function parentOf(object: unknown): Table | undefined {
  const meta = metaOf(object) as Table | undefined;
  return (meta && (isOfClass(meta) ? meta : rawget(meta, "#parent"))) as Table | undefined;
}

function isOfClass(prototype: Table): boolean {
  return rawget(prototype, "__index") !== undefined && typeOf(rawget(prototype, "constructor")) === "function";
}

export function hasPrototype(object: object, prototype: Table | undefined): boolean {
  return prototype === undefined ? isBare(object) : parentOf(object) === prototype;
}

/** The nearest of an object and its prototypes that has a key, with or without a value. */
function holderOfKey(object: Table | undefined, key: string): Table | undefined {
  if (object === undefined || rawget(object, key) !== undefined || emptyKeysOf(object)?.[key] !== undefined)
    return object;
  return holderOfKey(parentOf(object), key);
}

function readInherited(object: Table, key: string): unknown {
  const holder = holderOfKey(object, key);
  const accessor = accessorOf((metaOf(holder) ?? {}) as Table, key);
  return accessor === undefined ? holder && rawget(holder, key) : accessor.get?.(object);
}

function writeInherited(object: Table, key: string, value: unknown): void {
  writeThrough(accessorOf((metaOf(holderOfKey(object, key)) ?? {}) as Table, key), object, key, value);
}

/** The accessors that an object literal has in its metatable, or nothing if it has none. */
function ownAccessors(object: object): Table | undefined {
  const meta = metaOf(object) as Table | undefined;
  const accessors: Table = {};
  for (const [key, accessor] of pairs(meta === undefined || isOfClass(meta) ? {} : meta)) {
    if (string.find(key as string, "#accessor ")[0] === 1) accessors[key] = accessor;
  }
  return next(accessors)[0] === undefined ? undefined : accessors;
}

function metatableFor(object: object, prototype: Table | undefined): Table {
  const accessors = ownAccessors(object);
  const isForClass = prototype !== undefined && isOfClass(prototype);
  if (isForClass && accessors === undefined) return prototype;
  const meta = accessors ?? {};
  meta["#parent"] = prototype;
  meta["#empty"] = {};
  meta.__index = isForClass ? readThroughAccessors : readInherited;
  meta.__newindex = isForClass ? writeThroughAccessors : writeInherited;
  if (isForClass) return setmetatable(meta, { __index: prototype });
  meta["#inheritsFunctions"] = true;
  meta["#bare"] = prototype === undefined || metaOf(prototype)?.["#bare"];
  return meta;
}

/** @builtin Object.setPrototypeOf */
export function setPrototypeOf(object: object, prototype: Table | undefined): object {
  if (object === undefined) refuse("Object.setPrototypeOf called on null or undefined");
  if (prototype !== undefined && !isObject(prototype))
    refuse(`Object prototype may only be an Object or null: ${primitiveText(prototype)}`);
  if (!isObject(object) || hasPrototype(object, prototype)) return object;
  for (let parent = prototype; parent !== undefined; parent = parentOf(parent)) {
    if (parent === object) refuse("Cyclic __proto__ value");
  }
  const emptyKeys = emptyKeysOf(object) ?? {};
  setmetatable(object, metatableFor(object, prototype) as object);
  for (const [key, isNull] of pairs(emptyKeys))
    if (rawget(object as Table, key) === undefined) addEmptyKey(object, key, isNull!);
  return object;
}
