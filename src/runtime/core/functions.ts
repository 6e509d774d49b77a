import { arrayAppend, arrayOf } from "../array/build";
import { objectAssign } from "../object/helpers";
import type { Callable, Table } from "./lua";

// A plain function has no `this`, so these drop the receiver; `borrowMethod` serves the methods that need one.

/** @builtin Function.prototype.call */
export function functionCall(target: Callable, _receiver: unknown, ...values: unknown[]): unknown {
  return target(...values);
}

/** @builtin Function.prototype.apply */
export function functionApply(target: Callable, _receiver: unknown, values: unknown[] = []): unknown {
  return target(...values);
}

/** @builtin Function.prototype.bind */
export function functionBind(target: Callable, _receiver: unknown, ...leading: unknown[]): Callable {
  const first = arrayOf(...leading);
  if (first.length === 0) return target;
  return (...values) => target(...arrayAppend(arrayAppend([], first), arrayOf(...values)));
}

/** `call`, `apply` or `bind` on a class's method. */
export function borrowMethod(use: Callable, method: Callable, receiver: unknown, ...rest: unknown[]): unknown {
  return use((...values: unknown[]) => method(receiver, ...values), receiver, ...rest);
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
