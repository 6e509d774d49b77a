import type { Callable, Table } from "./lua";

const functionFields: LuaTable<Callable, Table | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

/** The properties of a function, which Lua cannot keep on the function itself. */
export function fieldsOf(owner: Callable): Table {
  const fields = functionFields.get(owner) ?? {};
  functionFields.set(owner, fields);
  return fields;
}
