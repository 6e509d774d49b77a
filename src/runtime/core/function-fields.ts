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
  const description = descriptionOf(owner);
  if (!wasDeleted(owner, "name")) description.name = name;
  if (!wasDeleted(owner, "length")) description.length = length;
  return owner;
}

/** `delete owner.name` or `length`, after which a function or a class shows what it inherits. */
export function deleteDescription(owner: unknown, key: string): void {
  const inherited = type(owner) === "table" ? ((owner as Table).__base as Table | undefined)?.[key] : undefined;
  const holder = descriptionOf(owner);
  holder[key] = inherited ?? (key === "name" ? "" : 0);
  holder[`#lacks ${key}`] = true;
}

export function wasDeleted(owner: unknown, key: string): boolean {
  return rawget(descriptionOf(owner), `#lacks ${key}`) === true;
}

function descriptionOf(owner: unknown): Table {
  if (type(owner) === "table") return owner as Table;
  return (getmetatable(fieldsOf(owner as Callable))!.__index ??= {}) as Table;
}

export function distinctFunction(shared: Callable): Callable {
  return (...values) => shared(...values);
}
