import type { Table } from "./lua";

/**
 * Whether JavaScript counts a value as true.
 * @builtin Boolean()
 */
export function truthy(value: unknown): boolean {
  return value !== undefined && value !== false && value !== "" && value !== 0 && value === value;
}

/** The value if JavaScript counts it as true, so that Lua's `or` can stand for `||`. */
export function ifTruthy(value: unknown): unknown {
  return value !== "" && value !== 0 && value === value && value;
}

/**
 * An empty table is an array unless a metatable tags it. Pandoc's lists are known by their `..` operator.
 * @builtin Array.isArray @builtin instanceof Array
 */
export function isArray(value: unknown): value is unknown[] {
  if (type(value) !== "table") return false;
  const meta = getmetatable(value) as Table | undefined;
  if (meta === undefined) return (value as Table)[1] !== undefined || next(value as Table)[0] === undefined;
  // A writer's variables have that operator too, and pandoc 2's lists of extensions lack it.
  if (meta.__concat !== undefined) return meta.__name !== "pandoc Context";
  return meta.__len !== undefined || meta.__name === "HsLua JSON array";
}

export const symbolMeta: object = { "#hidden": { description: "inherited" } };

export function typeOf(value: unknown, missing = "undefined"): string {
  const kind = type(value);
  if (kind !== "table") return kind === "nil" ? missing : kind === "userdata" ? "object" : kind;
  const prototype = rawget(value as Table, "prototype");
  if (type(prototype) === "table" && (prototype as Table).constructor === value) return "function";
  return getmetatable(value) === symbolMeta ? "symbol" : "object";
}

export function isObject(value: unknown): boolean {
  return typeOf(value) === "object" || typeOf(value) === "function";
}

/** Whether a value is an object with no prototype. */
export function isBare(value: unknown): boolean {
  return type(value) === "table" && (getmetatable(value) as Table | undefined)?.["#bare"] === true;
}

/** @builtin instanceof Object */
export function inheritsFromObject(value: unknown): boolean {
  return isObject(value) && !isBare(value);
}

/** @builtin instanceof Function */
export function isFunction(value: unknown): boolean {
  return typeOf(value) === "function";
}
