import { toKey } from "../core/convert";
import { familyOf, supplierOf } from "../core/dispatch";
import { getProperty } from "../core/dynamic";
import { described } from "../core/function-fields";
import { isObject } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { detach } from "../core/methods";
import { refuse } from "../core/refuse";
import { emptyKeysOf, isAccessor, tagObject, metaOf } from "./empty-keys";
import { hasProperty } from "./presence";

// A builtin method that the source names is bound when the filter is built. A computed key finds one here.

type Prototype = Record<string, Callable | undefined>;
type Prototypes = Record<string, Prototype | undefined>;

/**
 * A standard prototype. `names` has each method with its number of parameters, as in "at:1 pop:0". Those that the
 * filter cannot call with a receiver are not linked, and fail as they would without one.
 */
export function prototypeOf(family: string, create: Callable | undefined, names: string, linked: Prototype): Prototype {
  const failing =
    (name: string): Callable =>
    () =>
      refuse(`${family}.prototype.${name} called on null or undefined`);
  const prototype: Prototype = {};
  prototype["constructor" as string] = described(create ?? failing(family), family, 1);
  for (const [name, length] of string.gmatch(names, "(%w+):(%d)")) {
    const method = linked[name];
    prototype[name] = described(method === undefined ? failing(name) : detach(method), name, tonumber(length)!);
  }
  return prototype;
}

/**
 * `Object` as a value. There are no wrapper objects, so one that converts back stands in.
 * @builtin Object()
 */
export function objectConstructor(value?: unknown): unknown {
  if (value === undefined) return tagObject({});
  if (isObject(value)) return value;
  return setmetatable({}, {
    __index: { valueOf: () => value, toString: () => value },
    "#inheritsFunctions": true,
  } as object);
}

function inherits(owner: unknown, key: string): boolean {
  if (type(owner) !== "table") return type(owner) !== "userdata";
  return !metaOf(owner)?.["#bare"] && emptyKeysOf(owner)?.[key] === undefined && !isAccessor(owner as object, key);
}

const machinery: Table = { __index: true, __newindex: true, __construct: true };

/** What a class's prototype holds for Lua's sake. */
function isMachinery(owner: unknown, key: unknown): boolean {
  return (
    machinery[key as string] === true && type(owner) === "table" && rawget(owner as Table, key as string) === undefined
  );
}

/** `object[key]`. */
export function lookUpInObject(prototype: Prototype, object: Table, key: string): unknown {
  const own = isMachinery(object, key) ? undefined : object[key];
  return own === undefined && prototype[key] !== undefined && inherits(object, key) ? prototype[key] : own;
}

function inheritedBy(prototypes: Prototypes, owner: unknown, key: unknown): unknown {
  const name = (typeof key === "string" ? key : toKey(key)) as string;
  const member = prototypes[supplierOf(familyOf(owner, "#tag"), name)]?.[name] ?? prototypes.Object![name];
  return member !== undefined && inherits(owner, name) ? member : undefined;
}

/** The same for an owner that may be a builtin. */
export function lookUpInAny(prototypes: Prototypes, owner: unknown, key: unknown): unknown {
  const name = type(key) === "table" ? toKey(key) : key;
  const own = isMachinery(owner, name) ? undefined : getProperty(owner, name);
  return own === undefined ? inheritedBy(prototypes, owner, name) : own;
}

/** `key in object`. */
export function hasOrInherits(prototypes: Prototypes, key: unknown, object: Table): boolean {
  return (hasProperty(key, object) && !isMachinery(object, key)) || inheritedBy(prototypes, object, key) !== undefined;
}
