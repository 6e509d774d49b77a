import type { Class } from "./classes";
import { getProperty, readField } from "./dynamic";
import { functionCall } from "./functions";
import { isArray } from "./kinds";
import type { Callable, Table } from "./lua";
import { asValue, detach, invoke } from "./methods";

/** The receiver of a builtin method. Lua's own error keeps the Error classes out of a filter that has no `catch`. */
export function present(owner: unknown, name: string): unknown {
  if (owner === undefined) assert(false, `Cannot read properties of undefined (reading '${name}')`);
  return owner;
}

const primitiveFamilies: Table = { string: "String", number: "Number", boolean: "Boolean", function: "Function" };

export function familyOf(value: unknown, name: string): unknown {
  if (type(value) !== "table") return primitiveFamilies[type(value)];
  if (isArray(value)) return "Array";
  const object = value as Table;
  if (object[name] !== undefined) return undefined;
  if (object.lastIndex !== undefined) return "RegExp";
  let root = object.constructor as unknown as Class | undefined;
  while (root?.__base !== undefined) root = root.__base;
  return root?.name;
}

const weakFamilies: Table = { WeakMap: "Map", WeakSet: "Set" };

function builtinFor(
  builtins: Record<string, Callable | undefined>,
  name: string,
  owner: unknown,
): Callable | undefined {
  const family = familyOf(owner, name) as string;
  const isInherited = owner !== undefined && readField(owner, name) === undefined;
  return builtins[(weakFamilies[family] ?? family) as string] ?? (isInherited ? builtins.Object : undefined);
}

/** Calls the builtin method that fits the receiver, or else the receiver's own. */
export function dispatch(
  builtins: Record<string, Callable | undefined>,
  name: string,
  owner: unknown,
  ...values: unknown[]
): unknown {
  const builtin = builtinFor(builtins, name, owner);
  return builtin === undefined ? invoke(owner, name, ...values) : builtin(owner, ...values);
}

/** `owner[key](…)`, with the builtin methods that the key may name. */
export function dispatchByName(
  methods: Record<string, Record<string, Callable | undefined> | undefined>,
  owner: unknown,
  key: string,
  ...values: unknown[]
): unknown {
  if (methods[key] !== undefined) return dispatch(methods[key], key, owner, ...values);
  return functionCall(asValue(owner, key, getProperty(owner, key)) as Callable, owner, ...values);
}

/** A member of a value of unknown type, which may be a builtin method. */
export function builtinOrField(builtins: Record<string, Callable | undefined>, name: string, owner: unknown): unknown {
  const builtin = builtinFor(builtins, name, owner);
  return builtin === undefined ? asValue(owner, name, readField(owner, name)) : detach(builtin);
}

/** `value.constructor.name`. */
export function constructorName(value: unknown): unknown {
  const own = readField(value, "constructor");
  return own === undefined ? (familyOf(value, "#tag") ?? "Object") : (own as Table).name;
}

const builtinTags: Table = {
  Array: true,
  RegExp: true,
  Date: true,
  Error: true,
  Map: true,
  Set: true,
  WeakMap: true,
  WeakSet: true,
};

/** @builtin Object.prototype.toString.call */
export function typeTag(value: unknown): string {
  if (value === undefined) return "[object Undefined]";
  const family = familyOf(value, "#tag") as string | undefined;
  const isBuiltin = type(value) !== "table" || builtinTags[family ?? ""] === true;
  return `[object ${(isBuiltin ? family : undefined) ?? "Object"}]`;
}
