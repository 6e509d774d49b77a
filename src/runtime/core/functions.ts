import { arrayAppend, arrayOf } from "../array/build";
import { objectAssign } from "../object/helpers";
import type { Callable, Table } from "./lua";
import { methodBehind } from "./methods";

/** @builtin Function.prototype.call */
export function functionCall(target: Callable, receiver: unknown, ...values: unknown[]): unknown {
  const method = methodBehind.get(target);
  return method === undefined ? target(...values) : method(receiver, ...values);
}

/** @builtin Function.prototype.apply */
export function functionApply(target: Callable, receiver: unknown, values: unknown[] = []): unknown {
  return functionCall(target, receiver, ...values);
}

/** @builtin Function.prototype.bind */
export function functionBind(target: Callable, receiver: unknown, ...leading: unknown[]): Callable {
  const first = arrayOf(...leading);
  if (first.length === 0) return (...values) => functionCall(target, receiver, ...values);
  return (...values) => functionCall(target, receiver, ...arrayAppend(arrayAppend([], first), arrayOf(...values)));
}

const functionFields: LuaTable<Callable, Table | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

/** The properties of a function, which Lua cannot keep on the function itself. */
export function fieldsOf(owner: Callable): Table {
  const fields = functionFields.get(owner) ?? {};
  functionFields.set(owner, fields);
  return fields;
}

/** @builtin Object.assign(function) */
export function assignToFunction(target: Callable, ...sources: unknown[]): Callable {
  objectAssign(fieldsOf(target), ...sources);
  return target;
}
