import type { Class } from "./classes";
import type { Callable, Table } from "./lua";
import { refuse } from "./refuse";
import { shortText } from "./value-names";

interface Accessor {
  get?: (owner: unknown) => unknown;
  set?: (owner: unknown, value: unknown) => void;
}

export function accessorOf(meta: Table, key: string): Accessor | undefined {
  return type(key) === "string" ? (meta[`#accessor ${key}`] as Accessor | undefined) : undefined;
}

export function readThroughAccessors(owner: object, key: string): unknown {
  const meta = getmetatable(owner) as Table;
  const accessor = accessorOf(meta, key);
  return accessor === undefined ? meta[key] : accessor.get?.(owner);
}

export function refuseGetterOnly(owner: unknown, key: string): never {
  return refuse(`Cannot set property ${key} of ${shortText(owner)} which has only a getter`);
}

export function writeThroughAccessors(owner: Table, key: string, value: unknown): void {
  writeThrough(accessorOf(getmetatable(owner) as Table, key), owner, key, value);
}

export function writeThrough(accessor: Accessor | undefined, owner: Table, key: string, value: unknown): void {
  if (accessor === undefined) rawset(owner, key, value);
  else if (accessor.set === undefined) refuseGetterOnly(owner, key);
  else accessor.set(owner, value);
}

/** Gives a getter or a setter to the objects that have `meta` as their metatable. */
export function defineAccessor(meta: Table, key: string, role: "get" | "set", method: Callable): void {
  const accessor = (rawget(meta, `#accessor ${key}`) ?? {}) as Accessor;
  accessor[role] = method;
  meta[`#accessor ${key}`] = accessor;
  meta.__index = readThroughAccessors;
  meta.__newindex = writeThroughAccessors;
}

/** The metatable that holds a class's static accessors. */
export function staticsOf(owner: Class): object {
  const meta = getmetatable(owner) as Table | undefined;
  if (meta?.__newindex !== undefined) return meta;
  const statics = setmetatable({ "#inheritsFunctions": true }, { __index: owner.__base });
  setmetatable(owner, statics as object);
  return statics;
}
