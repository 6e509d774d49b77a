import { arrayResize, arraySet } from "../array/length";
import { emptySlot } from "../array/slots";
import { deleteProperty, setOptional } from "../object/empty-keys";
import { stringIndex, stringLength } from "../string/characters";
import type { Class } from "./classes";
import { toKey } from "./convert";
import { functionCall } from "./functions";
import { isArray } from "./kinds";
import type { Callable, Table } from "./lua";
import { asValue, detach, invoke } from "./methods";

// Operations on values whose static type does not tell what they are.

export function lengthOf(value: unknown): unknown {
  if (typeof value === "string") return stringLength(value);
  if (isArray(value)) return value.length;
  return typeof value === "number" || typeof value === "boolean" ? undefined : (value as Table)["length" as string];
}

/** The array index that a key spells, if it does. */
export function toIndex(key: unknown): number | undefined {
  if (typeof key === "number") return key;
  return typeof key === "string" && (key === "0" || string.find(key, "^[1-9]%d*$")[0] !== undefined)
    ? tonumber(key)
    : undefined;
}

export function getProperty(owner: unknown, key: unknown): unknown {
  if (key === "length") return lengthOf(owner);
  const index = typeof owner === "string" || isArray(owner) ? toIndex(key) : undefined;
  if (index === undefined) return readField(owner, (typeof key === "string" ? key : toKey(key)) as string);
  return typeof owner === "string" ? stringIndex(owner, index) : (owner as unknown[])[index];
}

/** `owner.key`, where the owner may be a value that has no fields. */
export function readField(owner: unknown, key: string): unknown {
  const kind = type(owner);
  return kind === "table" || kind === "userdata" || kind === "nil" ? (owner as Table)[key] : undefined;
}

/** The receiver of a builtin method. Lua's own error keeps the Error classes out of a filter that has no `catch`. */
export function present(owner: unknown, name: string): unknown {
  if (owner === undefined) assert(false, `Cannot read properties of undefined (reading '${name}')`);
  return owner;
}

export function setProperty(owner: unknown, key: unknown, value: unknown, isNull = false): void {
  const index = isArray(owner) ? toIndex(key) : undefined;
  if (key === "length" && isArray(owner)) arrayResize(owner, value as number);
  else if (index !== undefined) arraySet(owner as unknown[], index, value);
  else setOptional(owner as Table, toKey(key) as string, value, isNull);
}

export function deleteMember(owner: object, key: string): boolean {
  if (!isArray(owner)) return deleteProperty(owner, key);
  const index = toIndex(key);
  if (index === undefined) (owner as unknown as Table)[key] = undefined;
  return index === undefined || emptySlot(owner, index);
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
