import type { Class } from "../core/classes";
import { describeValue } from "../core/convert";
import { familyOf, present, supplierOf } from "../core/dispatch";
import { getProperty } from "../core/dynamic";
import { hasIterator, refuseIteration } from "../core/iterator";
import { isObject, typeOf } from "../core/kinds";
import type { Table } from "../core/lua";
import { isFactory } from "../core/operators";
import { refuse } from "../core/refuse";
import { primitiveText } from "../core/value-names";
import { isAccessor, metaOf } from "../object/empty-keys";

// Lua would fail at each of these too. They give Node's message to a filter that catches the error and may show it.

export function readable(owner: unknown, key: unknown, missing?: string): unknown {
  return owner ?? present(owner, primitiveText(key), missing);
}

/** Gives the value that is about to be stored. */
export function checkOwner(owner: unknown, key: unknown, missing: string, value?: unknown): unknown {
  if (owner === undefined) refuse(`Cannot set properties of ${missing} (setting '${describeValue(key)}')`);
  if (isObject(owner)) return value;
  const target = `${typeOf(owner)} '${describeValue(owner)}'`;
  return refuse(
    getProperty(owner, key) === undefined
      ? `Cannot create property '${describeValue(key)}' on ${target}`
      : `Cannot assign to read only property '${describeValue(key)}' of ${target}`,
  );
}

/** Lua can call some of the host's objects too. */
function isCallable(value: unknown): boolean {
  return (
    type(value) === "function" ||
    type(value) === "userdata" ||
    (metaOf(value) as Table | undefined)?.__call !== undefined
  );
}

/** The failure waits for the call, because the arguments are evaluated first. So it does in `constructible`. */
export function callable(value: unknown, source: string): unknown {
  if (isCallable(value)) return value;
  return () => refuse(typeOf(value) === "function" ? calledClass(value as Class) : `${source} is not a function`);
}

/**
 * What a builtin is to call in place of a class that it was given as a callback.
 * @onlyWith caught
 */
export function failingIfClass(callback: unknown): unknown {
  return callable(callback, "");
}

function calledClass({ name }: Class): string {
  const isCollection = string.find(" Map Set WeakMap WeakSet ", ` ${name} `, 1, true)[0] !== undefined;
  return isCollection
    ? `Constructor ${name} requires 'new'`
    : `Class constructor ${name} cannot be invoked without 'new'`;
}

/** The owner of a method, or else one whose methods all fail. `families` lists the builtins that have it, between spaces. */
export function withMethod(owner: unknown, key: unknown, source: string, families?: string): unknown {
  if (type(owner) === "userdata" || isAccessor(owner as object, key as string)) return owner;
  const family = families === undefined ? undefined : (familyOf(owner, key as string) as string | undefined);
  const isBuiltin =
    family !== undefined && string.find(families!, ` ${supplierOf(family, key as string)} `, 1, true)[0] !== undefined;
  const member = isBuiltin ? undefined : getProperty(owner, key);
  if (isBuiltin || isCallable(member)) return owner;
  const failing = callable(member, source);
  return setmetatable({}, { __index: () => failing } as object);
}

export function constructible(value: unknown, source: string): unknown {
  if (type(value) === "function" ? isFactory(value) : typeOf(value) === "function") return value;
  return { prototype: { __construct: () => refuse(`${source} is not a constructor`) } };
}

export function iterable(value: unknown, message?: string, missing?: string): unknown {
  if (hasIterator(value)) return value;
  return message === undefined ? refuseIteration(value, missing) : refuse(message);
}

export function presentOr(value: unknown, message: string): unknown {
  return value ?? refuse(message);
}
