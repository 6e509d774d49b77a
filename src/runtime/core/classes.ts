import type { Callable, Table } from "./lua";

export interface Class {
  name: string;
  prototype: Table;
  __base?: Class;
}

interface Accessor {
  get?: (owner: unknown) => unknown;
  set?: (owner: unknown, value: unknown) => void;
}

function doNothing(): void {}

/** A class is a table of statics. Its prototype is the metatable of its instances, and holds their methods. */
export function defineClass(name: string, base?: Class): Class {
  const prototype: Table = { __construct: base === undefined ? doNothing : undefined };
  const created: Class = { name, prototype, __base: base };
  prototype.constructor = created as never;
  prototype.__index = prototype;
  if (base === undefined) return created;
  if (base.prototype.__newindex !== undefined) {
    prototype.__index = base.prototype.__index;
    prototype.__newindex = base.prototype.__newindex;
  }
  setmetatable(prototype, { __index: base.prototype });
  return setmetatable(created, { __index: base });
}

export function construct(owner: Class, ...values: unknown[]): unknown {
  const instance = setmetatable({}, owner.prototype);
  return (owner.prototype.__construct as Callable)(instance, ...values) ?? instance;
}

export function instanceOf(value: unknown, owner: Class): boolean {
  const meta = type(value) === "table" ? (getmetatable(value) as Table | undefined) : undefined;
  let current = meta?.constructor as unknown as Class | undefined;
  while (current !== undefined && current !== owner) current = current.__base;
  return current !== undefined;
}

function readThroughAccessors(owner: object, key: string): unknown {
  const prototype = getmetatable(owner) as Table;
  const accessor = type(key) === "string" ? (prototype[`#accessor ${key}`] as Accessor | undefined) : undefined;
  return accessor === undefined ? prototype[key] : accessor.get?.(owner);
}

function writeThroughAccessors(owner: Table, key: string, value: unknown): void {
  const prototype = getmetatable(owner) as Table;
  const accessor = type(key) === "string" ? (prototype[`#accessor ${key}`] as Accessor | undefined) : undefined;
  if (accessor === undefined) rawset(owner, key, value);
  else accessor.set!(owner, value);
}

export function defineAccessor(prototype: Table, key: string, role: "get" | "set", method: Callable): void {
  const accessor = (rawget(prototype, `#accessor ${key}`) ?? {}) as Accessor;
  accessor[role] = method;
  prototype[`#accessor ${key}`] = accessor;
  prototype.__index = readThroughAccessors;
  prototype.__newindex = writeThroughAccessors;
}

/** Calls a member that may be a plain function or a method. A method is one that the object inherits. */
export function invoke(owner: unknown, key: unknown, ...values: unknown[]): unknown {
  const member = (owner as Table)[key as string] as Callable;
  const isOwn = type(owner) === "table" && rawget(owner as Table, key as string) !== undefined;
  return isOwn ? member(...values) : member(owner, ...values);
}

/** A method that is read without being called. */
export function bindMethod(owner: Table, key: string): Callable {
  const method = owner[key] as Callable;
  return (...values) => method(owner, ...values);
}
