import { isAccessor } from "../object/empty-keys";
import type { Class } from "./classes";
import type { Callable, Table } from "./lua";
import { refuse } from "./refuse";

// A method takes its object first. Wherever one must be a plain function, another stands in for it.

/** The method behind each stand-in. A method that is not yet tied to its object stands for itself. */
export const methodBehind: LuaTable<Callable, Callable | undefined> = setmetatable(new LuaTable(), { __mode: "k" });
const detached: LuaTable<Callable, Callable | undefined> = setmetatable(new LuaTable(), { __mode: "k" });

function standIn(method: Callable, owner: unknown): Callable {
  const plain: Callable = (...values) => method(owner, ...values);
  methodBehind.set(plain, method);
  return plain;
}

/** Tags an object literal's method, or a static one, for `tieMethods`. */
export function asMethod(method: Callable): Callable {
  methodBehind.set(method, method);
  return method;
}

/** Lets an object's own methods be called as plain functions, which is how pandoc calls them. */
export function tieMethods(owner: Table): Table {
  for (const [key, member] of pairs(owner)) {
    if (methodBehind.get(member as Callable) === member) owner[key] = standIn(member as Callable, owner);
  }
  return owner;
}

/** A member as a copy of its object holds it: a method's `this` is the copy. */
export function memberOfCopy(member: unknown, copy: object): unknown {
  const method = methodBehind.get(member as Callable);
  return method === undefined || method === member ? member : standIn(method, copy);
}

/** Gives a subclass the static methods of its base, with itself as their `this`. */
export function inheritStatics(subclass: Class): Class {
  for (const [key, member] of pairs(subclass.__base as unknown as Table)) {
    const method = methodBehind.get(member as Callable);
    if (method !== undefined) rawset(subclass as unknown as Table, key, standIn(method, subclass));
  }
  return subclass;
}

/** A method as a value, which has no `this` until `call`, `apply` or `bind` gives it one. */
export function detach(method: Callable): Callable {
  const plain = detached.get(method) ?? standIn(method, undefined);
  detached.set(method, plain);
  return plain;
}

/** Whether a function is inherited from a class or from one of the host's types, and so takes its object first. */
function takesOwner(owner: unknown, key: unknown): boolean {
  if (type(owner) !== "table") return true;
  if (rawget(owner as Table, key as string) !== undefined) return false;
  const meta = getmetatable(owner) as Table | undefined;
  if (meta === undefined || meta["#inheritsFunctions"] === true) return false;
  return meta.__newindex === undefined || !isAccessor(owner as object, key as string);
}

/** Calls a member that may be a plain function or a method. */
export function invoke(owner: unknown, key: unknown, ...values: unknown[]): unknown {
  // In a string, Lua would find functions of its own.
  const member = (typeof owner === "string" ? undefined : (owner as Table)[key as string]) as Callable;
  if (member === undefined) refuse(`${tostring(key)} is not a function`);
  const method = takesOwner(owner, key) ? member : methodBehind.get(member);
  return method === undefined ? member(...values) : method(owner, ...values);
}

/** What was read from `owner[key]`, made fit to be called apart from its owner. */
export function asValue(owner: unknown, key: unknown, member: unknown): unknown {
  if (type(member) !== "function") return member;
  const isPrototype =
    type(owner) === "table" &&
    rawget(owner as Table, "__index") !== undefined &&
    type(rawget(owner as Table, "constructor")) === "table";
  const method = methodBehind.get(member as Callable);
  if (method !== undefined) return detach(method);
  return isPrototype || takesOwner(owner, key) ? detach(member as Callable) : member;
}
