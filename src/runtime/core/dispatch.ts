import { isRegExp } from "../regexp/program";
import { classOf } from "./classes";
import { readField } from "./dynamic";
import { isArray, isBare, typeOf } from "./kinds";
import type { Callable, Table } from "./lua";
import { asValue, detach, invoke } from "./methods";
import { refuse } from "./refuse";

/** The owner of a member that is about to be read. */
export function present(owner: unknown, name: string, missing?: string): unknown {
  if (owner === undefined) refuse(`Cannot read properties of ${missing ?? "undefined"} (reading '${name}')`);
  return owner;
}

const primitiveFamilies: Table = { string: "String", number: "Number", boolean: "Boolean", function: "Function" };

export function familyOf(value: unknown, name: string): unknown {
  if (type(value) !== "table") return primitiveFamilies[type(value)];
  if (isArray(value)) return "Array";
  const object = value as Table;
  if (object[name] !== undefined) return undefined;
  if (object.lastIndex !== undefined && isRegExp(object)) return "RegExp";
  let root = classOf(object);
  while (root?.__base !== undefined) root = root.__base;
  return root?.name;
}

const weakFamilies: Table = { WeakMap: "Map", WeakSet: "Set" };
const weakMembers: Table = { get: true, set: true, has: true, add: true, delete: true };

/** The family that has the code of a builtin method. The weak collections share some of Map's and Set's. */
export function supplierOf(family: unknown, name: string): string {
  return ((weakMembers[name] && weakFamilies[family as string]) ?? family) as string;
}

function builtinFor(
  builtins: Record<string, Callable | undefined>,
  name: string,
  owner: unknown,
): Callable | undefined {
  const isInherited = owner !== undefined && readField(owner, name) === undefined;
  return builtins[supplierOf(familyOf(owner, name), name)] ?? (isInherited ? builtins.Object : undefined);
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

/** A member of a value of unknown type, which may be a builtin method. */
export function builtinOrField(builtins: Record<string, Callable | undefined>, name: string, owner: unknown): unknown {
  const builtin = builtinFor(builtins, name, owner);
  return builtin === undefined ? asValue(owner, name, readField(owner, name)) : detach(builtin);
}

/** `value.constructor.name`. */
export function constructorName(value: unknown): unknown {
  const own = readField(present(value, "constructor"), "constructor");
  if (own !== undefined || isBare(value)) return readField(present(own, "name"), "name");
  if (typeOf(value) === "function") return "Function";
  if (typeOf(value) === "symbol") return "Symbol";
  return iteratorKindOf(value) === "Generator" ? "" : (familyOf(value, "#tag") ?? "Object");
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

function iteratorKindOf(value: unknown): string | undefined {
  return type(value) === "table" ? ((getmetatable(value) as Table | undefined)?.["#kind"] as string) : undefined;
}

/** @builtin Object.prototype.toString.call */
export function typeTag(value: unknown): string {
  if (value === undefined) return "[object Undefined]";
  const kind =
    typeOf(value) === "symbol" ? "Symbol" : typeOf(value) === "function" ? "Function" : iteratorKindOf(value);
  if (kind !== undefined) return `[object ${kind}]`;
  const family = familyOf(value, "#tag") as string | undefined;
  const isBuiltin = type(value) !== "table" || builtinTags[family ?? ""] === true;
  return `[object ${(isBuiltin ? family : undefined) ?? "Object"}]`;
}
