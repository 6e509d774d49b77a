import type { Callable, Table } from "./lua";
import { methodBehind } from "./methods";

const functionFields: LuaTable<Callable, Table | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

/** The properties of a function, which Lua cannot keep on the function itself. */
export function fieldsOf(owner: Callable): Table {
  const key = methodBehind.get(owner) ?? owner;
  const fields = functionFields.get(key) ?? setmetatable({}, { "#empty": {} } as object);
  functionFields.set(key, fields);
  return fields;
}

/** Where a value keeps its properties. */
export function holderOf(value: unknown): unknown {
  return type(value) === "function" ? fieldsOf(value as Callable) : value;
}

/** A function's source is not in the filter, and the specification then asks for this text. */
export function functionText(owner: unknown): string {
  const fields = type(owner) === "table" ? (owner as Table) : fieldsOf(owner as Callable);
  return `function ${(fields.name ?? "") as string}() { [native code] }`;
}

export function textOfLookup(value: unknown): string {
  return typeof value === "string" ? value : functionText(value);
}

/** Gives a function a name and a length, which are not among its keys. A class has its name already. */
export function described<T>(owner: T, name: string, length: number): T {
  if (type(owner) !== "function") return owner;
  getmetatable(fieldsOf(owner as Callable))!.__index = { name, length };
  return owner;
}

export function distinctFunction(shared: Callable): Callable {
  return (...values) => shared(...values);
}
