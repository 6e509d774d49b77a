import { doNothing, type Callable, type Table } from "./lua";

export interface Class {
  name: string;
  prototype: Table;
  __base?: Class;
}

/** A class is a table of statics. Its prototype is the metatable of its instances, and holds their methods. */
export function defineClass(name: string, base?: Class): Class {
  const prototype: Table = { __construct: base === undefined ? doNothing : undefined };
  const created: Class = { name, prototype, __base: base };
  prototype.constructor = created as never;
  prototype.__index = prototype;
  if (base === undefined) return created;
  inherit(prototype, base.prototype, base.prototype);
  const statics: Table = { __index: base, "#inheritsFunctions": true };
  inherit(statics, base, getmetatable(base) as Table | undefined);
  return setmetatable(created, statics);
}

/** Lets a metatable find the members of `base`, and use its accessors if it has any. */
function inherit(meta: Table, base: object, baseMeta: Table | undefined): void {
  if (baseMeta?.__newindex !== undefined) {
    meta.__index = baseMeta.__index;
    meta.__newindex = baseMeta.__newindex;
  }
  setmetatable(meta, { __index: base });
}

const primitiveTypes: Table = { string: true, number: true, boolean: true };

export function construct(owner: Class, ...values: unknown[]): unknown {
  const instance = setmetatable({}, owner.prototype);
  const result = (owner.prototype.__construct as Callable)(instance, ...values);
  return result === undefined || primitiveTypes[type(result)] ? instance : result;
}

/** A key of the object's own that is called "constructor" does not count. */
export function classOf(value: unknown): Class | undefined {
  const meta = type(value) === "table" ? (getmetatable(value) as Table | undefined) : undefined;
  return meta?.constructor as unknown as Class | undefined;
}

export function instanceOf(value: unknown, owner: Class): boolean {
  let current = classOf(value);
  while (current !== undefined && current !== owner) current = current.__base;
  return current !== undefined;
}

/** Gives an instance a field that is listed among its keys, whatever its prototypes have under that name. */
export function defineField(instance: Table, key: string, value: unknown): void {
  rawset(instance, key, value);
  const hidden = rawget(instance, "#[hidden]") as Table | undefined;
  if (hidden !== undefined) hidden[key] = false;
}
